import { expect, test } from 'vitest';
import { parseMarkdown } from './markdown';
import { MenuRunner } from './runner';
import { cursorOf, pointedRow, rowsOf } from './state';

const entry = (id, more = {}) => ({ id, label: id, type: 'button', ...more });
const range = (value, min, max, step) => entry('range', { type: 'range', value, min, max, step });
const menuOf = (entries, more = {}) => ({ title: 'Menu', canClose: true, entries, ...more });
const [UP, DOWN] = [-1, 1].map((by) => ({ type: 'move', by }));
const [LEFT, RIGHT] = [-1, 1].map((by) => ({ type: 'adjust', by }));
const [CHOOSE, BACK] = ['choose', 'back'].map((type) => ({ type }));

function run(entries, more = {}) {
  const reports = [];
  const view = { menu: menuOf(entries, more) };
  const runner = new MenuRunner(view, (report) => reports.push(report));
  runner.receive(view);
  const cursor = () => cursorOf(runner.state).join('/');
  const value = () => pointedRow(runner.state).value;
  function after(read, inputs) {
    return inputs.map((input) => {
      runner.input(input);
      return read();
    });
  }
  return {
    runner,
    cursor,
    value,
    cursors: (...inputs) => after(cursor, inputs),
    values: (...inputs) => after(value, inputs),
    events: () => reports.splice(0).flatMap(({ events }) => events),
    update: (changed, view = {}) => runner.receive({ menu: menuOf(changed, more), ...view }),
  };
}

test('the cursor goes round, over headers and read-only rows, and cannot use a disabled one', () => {
  const { cursor, cursors, events } = run([
    entry('head', { type: 'header' }),
    entry('a'),
    entry('gauge', { state: 'readOnly' }),
    entry('off', { type: 'checkbox', value: false, state: 'disabled' }),
  ]);
  expect(cursor()).toBe('a');
  expect(cursors(DOWN, DOWN, UP, { type: 'move', by: 8 })).toEqual(['off', 'a', 'off', 'off']);
  events();
  cursors(CHOOSE, { type: 'set', value: true });
  expect(events()).toEqual([]);
});

test('a menu with nothing to stop on can still be closed, unless it forbids that', () => {
  for (const [canClose, expected] of [
    [true, [{ type: 'closed', reason: 'Backspace' }]],
    [false, []],
  ]) {
    const { cursors, events } = run([], { canClose });
    cursors(DOWN, RIGHT, CHOOSE, BACK);
    expect(events()).toEqual(expected);
  }
});

test('a submenu reports the way in and out, and a checkbox changes before it is chosen', () => {
  const box = entry('box', { type: 'checkbox', value: false });
  const { cursors, events } = run([entry('a'), entry('sub', { type: 'submenu', entries: [box] })]);
  cursors(DOWN);
  events();
  expect(cursors(CHOOSE, CHOOSE, BACK)).toEqual(['sub/box', 'sub/box', 'sub']);
  expect(events()).toEqual([
    { type: 'enter', path: ['sub'] },
    { type: 'hover', path: ['sub', 'box'], value: false },
    { type: 'change', path: ['sub', 'box'], value: true },
    { type: 'choose', path: ['sub', 'box'], value: true },
    { type: 'leave', path: ['sub'] },
    { type: 'hover', path: ['sub'] },
  ]);
});

test('ranges keep to their steps exactly, and wrap only if asked', () => {
  const tenths = run([range(-0.3, -0.3, 0.1, 0.1)]);
  expect(tenths.values(...Array(5).fill(RIGHT))).toEqual([-0.2, -0.1, 0, 0.1, 0.1]);
  expect(tenths.values({ type: 'set', value: -0.13 })).toEqual([-0.1]);
  expect(run([range(10, 0, 10, 3)]).values(RIGHT, LEFT, RIGHT)).toEqual([10, 9, 9]);
  expect(run([range(4, 0, 10, 3)], { wraps: true }).values(LEFT, LEFT, LEFT, RIGHT)).toEqual([
    3, 0, 9, 0,
  ]);
});

test('a search ignores case, accents and word order, and ends with its level', () => {
  const cafe = entry('Café noir', { type: 'submenu', entries: [entry('Small')] });
  const entries = [entry('Cafe list', { type: 'header' }), entry('Tea'), cafe];
  const { runner, cursors } = run(entries, { hasSearch: true });
  runner.input({ type: 'search', text: 'NOIR cafe' });
  expect(rowsOf(runner.state)).toEqual([cafe]);
  expect(cursors(CHOOSE, BACK, UP)).toEqual(['Café noir/Small', 'Café noir', 'Tea']);
});

test("an update keeps the player's place, or the nearest that is left", () => {
  const sub = (...entries) => entry('sub', { type: 'submenu', entries });
  const { cursor, cursors, update } = run([sub(entry('a'), entry('b'), entry('c'))]);
  cursors(CHOOSE, DOWN);
  update([entry('new'), sub(entry('c'), entry('a'), entry('b'))]);
  expect(cursor()).toBe('sub/b');
  update([entry('new'), sub(entry('c'), entry('a'))]);
  expect(cursor()).toBe('sub/a');
  update([entry('new'), { ...sub(entry('a')), state: 'disabled' }]);
  expect(cursor()).toBe('sub');
  update([entry('new'), sub(entry('a'), entry('b'))], { cursor: ['sub', 'b'] });
  expect(cursor()).toBe('sub/b');
});

test("a changed value wins over the player's, but a late echo does not", () => {
  const { runner, value, values, update } = run([range(1, 1, 9, 1)]);
  values(RIGHT);
  const heard = runner.state.step;
  values(RIGHT, RIGHT);
  update([range(2, 1, 9, 1)], { heard });
  expect(value()).toBe(4);
  update([range(2, 1, 3, 1)]);
  expect(value()).toBe(3);
  update([range(1, 1, 3, 1)]);
  expect(value()).toBe(1);
});

test("a disabled menu ignores the player, and a script's order is followed once", () => {
  const entries = [entry('a'), entry('b'), entry('c')];
  const { cursor, cursors, update } = run(entries, { isDisabled: true });
  expect(cursors(DOWN)).toEqual(['a']);
  const orders = [{ number: 1, input: DOWN }];
  update(entries, { orders });
  update(entries, { orders });
  expect(cursor()).toBe('b');
});

const drawn = (span) =>
  typeof span === 'string' ? span : `[${span.tag} ${span.spans.map(drawn).join('')}]`;

test.each([
  ['**a** and *b* and `*c*`', '[strong a] and [em b] and [code *c*]'],
  ['**a *b***', '[strong a [em b]]'],
  ['*a **b** c*', '[em a [strong b] c]'],
  ['__a__ _b_ weapon_pistol_mk2', '[strong a] [em b] weapon_pistol_mk2'],
  ['2 * 3 * 4, \\*a\\* and **open', '2 * 3 * 4, *a* and **open'],
  ['<b>a</b> [b](javascript:c)', '<b>a</b> [b](javascript:c)'],
])('Markdown: %s', (text, expected) => {
  expect(parseMarkdown(text).map(drawn).join('')).toBe(expected);
});
