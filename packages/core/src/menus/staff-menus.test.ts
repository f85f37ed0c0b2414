import { expect, test } from 'vitest';
import { chooseEntry } from './choosing';
import { menuKind, menuSchema, radialSchema } from './kinds';
import { shownEntries } from './showing';

const menuOf = (...entries) => menuSchema.parse({ label: 'Menu', entries });
const says = [{ type: 'notify', text: 'You chose {value}' }];

test('entries with one label are told apart, and each keeps its cooldown when moved', () => {
  const conditions = [{ type: 'cooldown', seconds: 60 }];
  const [gift, other] = [{ label: 'Gift', conditions }, { label: 'Other' }];
  const ids = shownEntries(menuOf(gift, { label: 'Gift#2' }, gift).entries).map(({ id }) => id);
  expect(new Set(ids).size).toBe(3);

  const cooldownIn = ({ entries }) => chooseEntry(entries, { path: ['Gift'] }, 'menu/a').conditions;
  expect(cooldownIn(menuOf(other, gift))).toEqual(cooldownIn(menuOf(gift, other)));
});

test.each([
  [{ type: 'list', choices: ['Red', 'Blue'] }, 1, 'Blue', [2, -1, 0.5, 'Red', 'length']],
  [{ type: 'checkbox' }, true, 'true', [1, 'true', undefined]],
  [{ type: 'range', min: 0, max: 1, step: 0.1 }, 0.3, '0.3', [0.35, 1.1, -0.1, '0.3']],
  [{ type: 'text' }, '<b>', '<b>', ['x'.repeat(201), 5]],
])('%o passes on only what it could have given', (control, value, shown, forged) => {
  const { entries } = menuOf({ label: 'It', control, actions: says });
  const choose = (sent) => chooseEntry(entries, { path: ['It'], value: sent }, 'menu/a');
  expect(choose(value).actions).toMatchObject([{ text: `You chose ${shown}` }]);
  expect(forged.map(choose).filter(Boolean)).toEqual([]);
});

test('a control is code where its value goes into a command', () => {
  const control = { type: 'list', choices: ['rain'] };
  const weather = [{ type: 'command', command: 'weather {value}' }];
  const menu = menuOf(
    { label: 'A', control, actions: weather },
    { label: 'B', control, actions: says },
  );
  expect(Object.keys(menuKind.codeFields(menu))).toEqual([
    'entries.0.control',
    'entries.0.actions',
  ]);
});

test('a radial menu nests two submenus, and no more', () => {
  const nested = (depth) => (depth ? [{ label: 'In', entries: nested(depth - 1) }] : []);
  const parse = (depth) => radialSchema.safeParse({ label: 'Wheel', entries: nested(depth) });
  expect(parse(3).success).toBe(true);
  expect(parse(4).error.issues[0].message).toBe('Entries nest 3 deep at most');
});
