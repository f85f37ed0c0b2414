import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keySchema, parseDocument } from '../../content';
import { itemKind } from '../../items';
import { mergeImported, readImport } from '../index';
import { ownExport } from './write';

const read = (text: string) => readImport({ name: 'file.json', bytes: Buffer.from(text) });
const file = (fields: object) =>
  JSON.stringify(
    { hotdrop: 1, kind: 'item', key: 'tea', data: { label: 'Tea' }, ...fields },
    null,
    2,
  );

test('any item is read back equal, from a file whose name is safe everywhere', () => {
  const awkward = fc.constantFrom(
    '"',
    '\n',
    ']]',
    '\\',
    '/',
    '..',
    'Нож',
    '\u2028',
    '\ud800',
    'nul',
  );
  const text = fc.array(fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 3 })), {
    maxLength: 5,
  });
  const joined = text.map((parts) => parts.join(''));
  const key = joined.filter((each) => keySchema.safeParse(each).success);
  fc.assert(
    fc.property(key, joined, fc.jsonValue({ maxDepth: 3 }), (name, label, value) => {
      const { ok, data } = parseDocument(itemKind, { label: `${label}x`, metadata: { value } });
      fc.pre(ok);
      const document = { kind: 'item', key: name, data };
      const [written] = ownExport.write([document], {}).files;
      expect(written.name).toMatch(/^item\/(?!nul\.)[\w~-]{1,100}\.json$/);
      expect(read(written.content).documents).toEqual([expect.objectContaining(document)]);
    }),
    { numRuns: 300 },
  );
});

test('the order in which fields were stored makes no difference to the file', () => {
  const written = (data) => ownExport.write([{ kind: 'item', key: 'tea', data }], {}).files;
  expect(written({ label: 'Tea', extra: { b: 1, a: 2 } })).toEqual(
    written({ extra: { a: 2, b: 1 }, label: 'Tea' }),
  );
});

test('a file replaces the whole document', () => {
  const [document] = read(file({})).documents;
  expect(mergeImported({ ...document.data, decay: 5 }, document)).toEqual(document.data);
});

test.each([
  [file({ hotdrop: 2 }), /newer Hotdrop/, undefined],
  [file({ kind: 'spaceship' }), /no kind "spaceship"/, 3],
  [file({ data: { label: 'Tea', weight: -1 } }), /Item "tea": weight is not valid/, 7],
  [file({ data: { label: 'Tea', colour: 'red' } }), /colour.*no such field/, 7],
  [file({}).replace('"label"', '"label": "Old",\n"label"'), /"label" is there twice/, 7],
])('a bad file is refused with its line: %#', (text, reason, line) => {
  expect(read(text).errors).toEqual([{ message: expect.stringMatching(reason), line }]);
});
