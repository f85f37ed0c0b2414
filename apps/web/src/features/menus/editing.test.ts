import { menuEntriesSchema, menuSchema, shownMenu } from '@hotdrop/core/menus';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeValue } from '../content/diff/describe-value';
import { draftMenu } from './draft';
import { gapsFor, nearest, nudged } from './tree/gaps';
import { cut, flatten, insert, nest } from './tree/outline';

const MAX_DEPTH = 3;

const entry = (label, ...entries) => ({ label, entries });
const linesOf = (entries) => flatten(entries).map((line, id) => ({ ...line, id }));
const drawn = (lines) => lines.map(({ depth, entry }) => '-'.repeat(depth) + entry.label).join(' ');

const entriesUpTo = (depth) =>
  fc.array(fc.record({ entries: depth > 1 ? entriesUpTo(depth - 1) : fc.constant([]) }), {
    maxLength: 3,
  });

test('no drag loses an entry, breaks up a submenu or nests too deep', () => {
  const trees = entriesUpTo(MAX_DEPTH).filter((entries) => entries.length > 0);
  const wanted = fc.record({ row: fc.integer({ min: -2, max: 30 }), depth: fc.nat(5) });
  fc.assert(
    fc.property(trees, fc.nat(), fc.array(fc.nat(20)), wanted, (entries, pick, folded, place) => {
      const lines = linesOf(entries).map((line) => ({ ...line, entry: entry(line.id) }));
      const id = pick % lines.length;
      const { branch, rest } = cut(lines, id);
      const gaps = gapsFor(lines, id, { folded: new Set(folded), maxDepth: MAX_DEPTH });
      const moved = insert(rest, branch, nearest(gaps, place));

      expect(drawn(flatten(nest(moved)))).toBe(drawn(moved));
      expect(drawn(cut(moved, id).rest)).toBe(drawn(rest));
      expect(cut(moved, id).branch).toHaveLength(branch.length);
      expect(Math.max(...moved.map(({ depth }) => depth))).toBeLessThan(MAX_DEPTH);
    }),
  );
});

test('arrows step over a folded submenu and into it, but never into a checkbox', () => {
  const checkbox = { ...entry('B'), control: { type: 'checkbox' } };
  const lines = linesOf([entry('A', entry('a')), checkbox, entry('C')]);
  const gaps = gapsFor(lines, 3, { folded: new Set([0]), maxDepth: MAX_DEPTH });
  const { branch, rest } = cut(lines, 3);
  const start = { row: 2, index: 3, depth: 0 };
  const after = (...keys) => {
    const to = keys.reduce((from, key) => nudged(gaps, from, `Arrow${key}`), start);
    return drawn(insert(rest, branch, to));
  };
  expect(after('Right')).toBe('A -a B C');
  expect(after('Up', 'Right', 'Right')).toBe('A -a -C B');
  expect(after('Up', 'Right', 'Right', 'Left')).toBe('A -a C B');
  expect(after('Up', 'Up', 'Up')).toBe('C A -a B');
});

test('a half-filled form previews whatever is usable', () => {
  const entries = [
    { label: ' ', icon: 'car', iconColor: '#f', image: 'http', actions: [{ type: 'give' }] },
    { label: 'Fuel', progress: 'x', control: { type: 'range', min: 9, max: 2 } },
    entry('More', { label: 'Paint', control: { type: 'list', choices: ['Red', ''] } }),
  ];
  expect(shownMenu(draftMenu({ position: 'top-left', entries }))).toMatchObject({
    title: 'No label yet',
    position: 'top-left',
    entries: [
      { label: 'No label yet', icon: { name: 'car', color: undefined }, panel: undefined },
      { label: 'Fuel', type: 'range', progress: undefined },
      { entries: [{ choices: [{ label: 'Red' }, { label: 'No label yet' }] }] },
    ],
  });
});

test('a diff has a line for each entry, without its defaults', () => {
  const fuel = {
    label: 'Fuel',
    control: { type: 'range', max: 60 },
    actions: [{ type: 'give', item: 'fuel' }],
  };
  const entries = menuEntriesSchema.parse([entry('Car', fuel)]);
  expect(describeValue(menuSchema, ['entries'], entries)).toEqual([
    'Car',
    'Car › Fuel · Actions (Give 1 × fuel) · What it is (Type: range · From: 1 · To: 60 · Step: 1 · It is a quantity: No)',
  ]);
});
