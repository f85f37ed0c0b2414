import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXPORT_FORMATS, mergeImported, readImport } from '@hotdrop/core/formats';
import { itemSchema } from '@hotdrop/core/items';
import { tokenize } from '@hotdrop/core/lua';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { LuaFactory } from 'wasmoon';

const lua = await new LuaFactory().createEngine();
afterAll(() => lua.global.close());

// Text goes as bytes, so that nothing between Lua and the test can mend or damage it.
const TO_JSON = `
local function json(value)
  if type(value) == 'string' then
    return '"' .. value:gsub('.', function(byte) return ('%%%02x'):format(byte:byte()) end) .. '"'
  end
  if type(value) == 'function' then return '"function"' end
  if type(value) == 'number' then return ('%.17g'):format(value) end
  if type(value) ~= 'table' then return tostring(value) end
  local fields = {}
  for key, field in pairs(value) do fields[#fields + 1] = json(tostring(key)) .. ':' .. json(field) end
  return '{' .. table.concat(fields, ',') .. '}'
end
function vec3(...) return { ... } end
vector3, QBCore, QBShared = vec3, { Shared = {} }, nil
`;

/** The table of items that real Lua 5.4 gets from a file. Backticks are Cfx's, and become text. */
function runInLua(source: string) {
  const plain = tokenize(source)
    .filter(({ type }) => type === 'hash')
    .reduceRight(
      (text, { start, end, value }) => `${text.slice(0, start)}'#${value}'${text.slice(end)}`,
      source,
    );
  const items = `(function() ${plain}\nend)() or QBCore.Shared.Items or QBShared.Items`;
  const json = lua.doStringSync(`${TO_JSON} return json(${items})`);
  return JSON.parse(
    json.replace(/"(.*?)"/g, (_, text) => JSON.stringify(decodeURIComponent(text))),
  );
}

const read = (content) => readImport({ name: 'file', bytes: Buffer.from(content) });
const write = (id, documents) => EXPORT_FORMATS.find((each) => each.id === id).write(documents, {});
const byKey = (documents) => Object.fromEntries(documents.map(({ key, data }) => [key, data]));
const item = (key, data) => ({ kind: 'item', key, data: itemSchema.parse(data) });

const AWKWARD = [
  "'",
  '"',
  '\\',
  '\n',
  '\r\n',
  ']]',
  '--[[',
  '`',
  '\0',
  '\t',
  ' ',
  'Нож',
  '水',
  '🍔',
];
const text = fc
  .array(fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ maxLength: 3 })), { maxLength: 6 })
  .map((parts) => parts.join(''));
const key = fc.oneof(
  fc.constantFrom('Items', 'Weapons', 'lootboxes', 'end', 'label', 'constructor', '1', "a']=1,['b"),
  fc.stringMatching(/^[A-Za-zЖ-Я][\w -]{0,8}\w$/),
);
const unmodelled = fc.dictionary(
  fc.constantFrom('rare', 'two words', 'function', '3'),
  fc.oneof(text, fc.boolean(), fc.integer(), fc.array(text, { minLength: 1, maxLength: 2 })),
  { minKeys: 1 },
);
const common = {
  label: text.map((label) => `${label}x`),
  description: text,
  weight: fc.double({ min: 0, max: 1e9, noNaN: true }),
  stack: fc.boolean(),
  close: fc.boolean(),
  image: fc.option(text, { nil: undefined }),
  extra: fc.option(unmodelled, { nil: undefined }),
};
const FIELDS = {
  ox: { ...common, consume: fc.nat(5), decay: fc.nat(1e9), server: unmodelled },
  qb: { ...common, usable: fc.boolean(), type: fc.constantFrom('item', 'food') },
};

test.each(['ox', 'qb'])('random items load in real Lua as %s, and are read back equal', (id) => {
  const items = fc.dictionary(key, fc.record(FIELDS[id]), { minKeys: 1, maxKeys: 4 });
  fc.assert(
    fc.property(items, (given) => {
      const documents = Object.entries(given).map(([name, data]) => item(name, data));
      const [{ content }] = write(id, documents).files;
      const [inLua, back] = [runInLua(content), read(content)];
      expect(back.errors).toEqual([]);
      expect(Object.keys(inLua).sort()).toEqual(Object.keys(given).sort());
      for (const { key: name, data } of documents) {
        expect(inLua[name]).toMatchObject({ label: data.label, weight: data.weight });
        const found = back.documents.find((each) => each.key === name);
        for (const field of Object.keys(FIELDS[id])) expect(found.data[field]).toEqual(data[field]);
        expect(mergeImported(data, found)).toEqual(data);
      }
    }),
    { numRuns: 150 },
  );
});

test('functions, computed fields and unnamed fields are written as they came', () => {
  const { documents } = read(`return { tea = { label = ('tea'):upper(), weight = 5, 'spare',
    buttons = { { label = 'Sip', action = function() return 7 end } } },
    cup = { label = ('cup'):upper(), weight = #'four', client = { image = 'c.png', prop = \`cup\` } } }`);
  const [{ content }] = write('ox', documents).files;
  expect(runInLua(content)).toMatchObject({
    tea: { label: 'TEA', 1: 'spare' },
    cup: { label: 'CUP', weight: 4, client: { image: 'c.png', prop: '#cup' } },
  });
  const call = content.replace('`cup`', '0').replace('return {', 'local items = {');
  expect(lua.doStringSync(`${call} return items.tea.buttons[1].action()`)).toBe(7);

  const renamed = documents.map((each) => ({ ...each, data: { ...each.data, label: 'Mine' } }));
  const { tea, cup } = runInLua(write('ox', renamed).files[0].content);
  expect([tea.label, cup.label]).toEqual(['Mine', 'Mine']);
});

test('what a format cannot hold is named, and broken Lua does not break the file', () => {
  const { files, warnings } = write('qb', [
    item('Bag', { label: '<b>', container: {} }),
    item('cup', { label: 'Cup', extra: { use: { $lua: 'function(' } } }),
    item('tea', {
      label: 'Tea',
      decay: 5,
      extra: { at: { $lua: 'f()' } },
      source: { format: 'ox-items' },
    }),
  ]);
  expect(Object.keys(runInLua(files[0].content)).sort()).toEqual(['Bag', 'cup', 'tea']);
  expect(warnings).toEqual(
    [
      /HTML: Bag/,
      /letter case: Bag/,
      /only in Hotdrop: Bag/,
      /syntax error.*cup/,
      /decay.*tea/,
      /another inventory.*tea/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

describe('real item files', () => {
  const folder = process.env.HOTDROP_CORPUS;
  const manifest = folder ? JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')) : [];
  const files = manifest.filter(({ dialect }) => dialect);

  test('are listed in the manifest', ({ skip }) => {
    skip(!folder, 'HOTDROP_CORPUS does not name a folder of real files');
    expect(files.length).toBeGreaterThan(0);
  });

  test.each(files)('$file comes out as it went in', ({ file, kind, dialect }) => {
    const original = readFileSync(join(folder, file), 'utf8');
    const { documents } = read(original);
    const written = write(dialect, documents).files.map(({ content }) => content);
    expect(byKey(written.flatMap((content) => read(content).documents))).toEqual(byKey(documents));

    const labels = documents.map(({ key: name, data }) => [name, { label: data.label }]);
    const expected = kind === 'snippets' ? Object.fromEntries(labels) : runInLua(original);
    // ox_inventory sets each name itself.
    if (dialect === 'ox') for (const entry of Object.values(expected)) delete entry.name;
    expect(runInLua(written[0])).toMatchObject(expected);
  });
});
