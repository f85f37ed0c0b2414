import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { keySchema, parseDocument } from '../../src/content';
import { ACCEPTED_FORMATS, EXPORT_FORMATS, readImport, readWorkbook } from '../../src/formats';
import { findKind } from '../../src/kinds';

const FOLDER = new URL('./samples/', import.meta.url);
const SAMPLES = readdirSync(FOLDER).map((name) => ({
  name,
  bytes: readFileSync(new URL(name, FOLDER)),
}));
const TROUBLE = [
  ...[
    '',
    '{',
    '}',
    '[[',
    '(',
    '"',
    "'",
    '`',
    ',',
    ';',
    '\n',
    '--',
    '/*',
    '<',
    '&',
    '\\',
    '\0',
    'é',
  ],
  ...[
    '-1',
    '0',
    '1e999',
    '0.5',
    'nil',
    'null',
    'true',
    '{}',
    '[]',
    '""',
    '__proto__',
    'constructor',
  ],
];

function expectErrorsOrValidDocuments({ documents, errors }) {
  expect(documents.length > 0).toBe(errors.length === 0);
  for (const { kind, key, data } of documents) {
    expect(keySchema.safeParse(key).success).toBe(true);
    expect(parseDocument(findKind(kind), data)).toEqual({ ok: true, data });
  }
}

test('every text format has a sample that imports', () => {
  const results = SAMPLES.map((sample) => readImport(sample));
  expect(results.flatMap(({ errors }) => errors)).toEqual([]);
  const sampled = new Set(results.map(({ format }) => format.id));
  expect(ACCEPTED_FORMATS.filter(({ id }) => !sampled.has(id) && id !== 'xlsx')).toEqual([]);
});

/** The bytes with a few words swapped or cut, and perhaps one byte changed. */
function damagedCopies(bytes) {
  const words = Buffer.from(bytes)
    .toString()
    .split(/([\w.]+)/);
  const word = fc.oneof(fc.constantFrom(...TROUBLE), fc.constantFrom(...words));
  const edit = fc.tuple(fc.noBias(fc.nat(words.length)), fc.constantFrom(0, 1, 1, 1, 6, 999), word);
  const flip = fc.option(fc.tuple(fc.nat(bytes.length), fc.nat(255)), { freq: 2 });
  return fc.tuple(fc.array(edit, { maxLength: 2 }), flip).map(([edits, flipped]) => {
    const parts = [...words];
    for (const [at, removed, inserted] of edits) parts.splice(at, removed, inserted);
    const damaged = Buffer.from(parts.join(''));
    if (flipped) damaged[flipped[0]] = flipped[1];
    return damaged;
  });
}

test.each(SAMPLES)('$name gives errors or valid documents however it is damaged', (sample) => {
  fc.assert(
    fc.property(damagedCopies(sample.bytes), (bytes) =>
      expectErrorsOrValidDocuments(readImport({ name: sample.name, bytes })),
    ),
    { numRuns: 150 },
  );
});

test('a workbook gives errors or valid documents however its parts or its zip are damaged', async () => {
  const { documents } = readImport(SAMPLES.find(({ name }) => name === 'ox-items.lua'));
  const { files } = await EXPORT_FORMATS.find(({ id }) => id === 'xlsx').write(documents, {});
  const [{ name, content }] = files;
  const parts = unzipSync(content);
  const inParts = Object.entries(parts).map(([path, bytes]) =>
    damagedCopies(bytes).map((damaged) => zipSync({ ...parts, [path]: damaged }, { level: 0 })),
  );
  const inZip = fc
    .tuple(fc.noBias(fc.nat(content.length - 1)), fc.nat(255))
    .map(([at, byte]) => content.with(at, byte));
  await fc.assert(
    fc.asyncProperty(fc.oneof(...inParts, { arbitrary: inZip, weight: 3 }), async (bytes) =>
      expectErrorsOrValidDocuments(await readWorkbook({ name, bytes })),
    ),
    { numRuns: 300 },
  );
});

test.each([
  ['while true do end', /while true/],
  ['local function f() return f() end\nf()', /f\(\)/],
  ['::again:: goto again', /again/],
])('Lua that would never end is not run: %s', (loop, line) => {
  const alone = readImport({ name: 'items.lua', bytes: Buffer.from(loop) });
  expect(alone.errors).toHaveLength(1);
  const bytes = Buffer.from(`${loop}\nreturn { tea = { label = 'Tea' } }`);
  expect(readImport({ name: 'items.lua', bytes }).warnings[0].message).toMatch(line);
});
