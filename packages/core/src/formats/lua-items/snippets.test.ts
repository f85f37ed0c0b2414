import { expect, it } from 'vitest';
import { readImport } from '../index';

function read(...lines: string[]) {
  const result = readImport({ name: 'README.md', bytes: Buffer.from(lines.join('\n')) });
  const items = Object.fromEntries(result.documents.map(({ key, data }) => [key, data]));
  return { ...result, items };
}

const message = (line: number, text: string) => ({ line, message: expect.stringContaining(text) });

it('reads entries between instructions, each for its own inventory, and lists the rest', () => {
  const { items, documents, skipped, errors } = read(
    "# Don't forget the items",
    'They go at the end.',
    '```lua',
    "['tea'] = { label = 'Tea', weight = 5, useable = true, stack = false,",
    "  buttons = { { label = '}', action = function() end } } }",
    '```',
    "On QBCore it's:",
    "cup = { name = 'cup', label = 'Cup', unique = true }, ['jug'] = { label = 'Jug' }, -- new",
    "--[[ old = { label = 'Old' },",
    "older = { label = 'Older' } ]]",
    "['pot'] = makeItem('pot',",
    '  3),',
    'Enjoy!',
    "Or try ['urn'] = { label = 'Urn' }",
  );
  expect(errors).toEqual([]);
  expect(documents.map(({ key, line }) => `${key} ${line}`)).toEqual(['tea 4', 'cup 8', 'jug 8']);
  expect(items).toMatchObject({
    tea: { stack: false, extra: { useable: true }, source: { format: 'ox-items' } },
    cup: { stack: false, source: { format: 'qb-items' } },
    jug: { stack: true },
  });
  expect(skipped).toMatchObject([
    message(1, "Don't forget"),
    message(7, 'On QBCore'),
    message(11, 'built by code'),
    message(13, 'Enjoy'),
    message(14, 'urn'),
  ]);
});

it('reads one entry with a bare key, but not the settings of a script', () => {
  expect(read("tea = { label = 'Tea', weight = 5 }").items.tea).toMatchObject({ weight: 5 });
  expect(read("Config = { label = 'Shop', debug = true }").isForeign).toBe(true);
});

it('reports the line of a key that is there twice', () => {
  const { items, warnings } = read("['a'] = { weight = 1 },", 'or', "['a'] = { weight = 2 },");
  expect(items.a.weight).toBe(2);
  expect(warnings).toEqual([message(3, 'on line 1 and again on line 3')]);
});

it.each([
  ['a syntax error', ['Paste this:', "['a'] = { label = = 'A' },"], message(2, 'after "a"')],
  ['an early brace', ["['a'] = { label = 'A' },", 'weight = 5,'], message(2, "misplaced '}'")],
  ['an open brace', ["['a'] = { label = 'A',", "['b'] = { label = 'B' },"], message(2, 'syntax')],
  ['a broken whole file', ['return {', "['a'] = { label = 'A' }", "['b'] = {} }"], { line: 3 }],
])('refuses %s', (_, lines, error) => {
  expect(read(...lines).errors).toMatchObject([error]);
});

it('reads a snippet that a web page has indented, and leaves its text alone', () => {
  const { items } = read("\u00a0['a']\u00a0= {", "\u00a0\u00a0label = '5\u00a0kg' },");
  expect(items.a.label).toBe('5\u00a0kg');
});
