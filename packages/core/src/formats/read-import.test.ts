import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseDocument } from '../content';
import { itemKind } from '../items';
import { IMPORT_LIMITS, mergeImported, readImport } from './index';

const readBytes = (bytes: Uint8Array, name = 'items.lua') => readImport({ name, bytes });
const read = (text: string, name?: string) => readBytes(Buffer.from(text), name);

function onlyDocument(text: string) {
  const [document] = read(text).documents;
  if (!document) throw new Error('The fixture holds no item');
  return document;
}

describe('readImport', () => {
  it('goes by content, whatever the file is called', () => {
    expect(read("return { tea = { label = 'Tea' } }", 'qb.sql').format?.id).toBe('ox-items');
  });

  it.each([
    ['an empty file', ' \n', 'The file is empty.'],
    ['a binary file', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'This is not a text file.'],
    ['prose', 'Dear owner, here are the items.', 'not recognised'],
    ['jobs', "return { taxi = { label = 'Taxi', grades = {} } }", 'not recognised'],
    ['stashes', "return { { label = 'Locker', weight = 70000 } }", 'not recognised'],
  ])('refuses %s and says what it accepts', (_, text, reason) => {
    const { format, errors } = read(text, 'upload');
    expect(format).toBeNull();
    expect(errors).toHaveLength(1);
    expect(errors[0]?.message).toContain(reason);
    expect(errors[0]?.message).toContain('ox_inventory items.lua');
  });

  it('reads a block of Markdown code as its content, on the same lines', () => {
    const { documents } = read("\n```lua\nreturn { tea = { label = 'Tea' } }\n```\n");
    expect(documents).toMatchObject([{ key: 'tea', line: 3 }]);
  });

  it('refuses a file over the size limit', () => {
    const { errors } = readBytes(new Uint8Array(IMPORT_LIMITS.fileBytes + 1));
    expect(errors).toEqual([{ message: 'The file is larger than 20 MB. Split it.' }]);
  });

  it('counts the errors that it does not list', () => {
    const entries = Array.from({ length: 250 }, (_, index) => `i${index} = { weight = -1 }`);
    const { errors } = read(`return { ${entries.join(',')} }`);
    expect(errors).toHaveLength(IMPORT_LIMITS.messages + 1);
    expect(errors.at(-1)).toEqual({ message: 'And 50 more, not listed.' });
  });

  it.each([
    ['contains itself', 'local t = {} t.t = t'],
    ['doubles sixty times', `local t = { 1 } ${'t = { t, t } '.repeat(60)}`],
  ])('stops at a table that %s', (_, setup) => {
    const { errors } = read(`${setup} return { tea = { label = 'Tea', data = t } }`);
    expect(errors[0]?.message).toContain('Item "tea": it holds more than 100,000 characters');
  });

  it('stops when shared constants add up to too much', () => {
    const entries = Array.from({ length: 700 }, (_, index) => `i${index} = { weight = 1, s = s }`);
    const { errors } = read(`local s = '${'x'.repeat(90_000)}' return { ${entries.join(',')} }`);
    expect(errors[0]?.message).toContain('too much data');
  });

  it('survives a very long chain of operators', () => {
    const { warnings } = read(`return { tea = { weight = 1${'+1'.repeat(30_000)} } }`);
    expect(warnings[0]?.message).toContain('weight is worked out by code');
  });

  it('gives errors or documents for any bytes', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 300 }), (bytes) => {
        const { documents, errors } = readBytes(bytes);
        expect(documents.length > 0).toBe(errors.length === 0);
      }),
      { numRuns: 2000 },
    );
  });

  it('gives errors or valid documents however a file is damaged', () => {
    const words = `local W = 5 local Items = { [ 'tea' ] = { label = 'Tea' , weight = W * 2 ,
      client = { image = 'a' , prop = \`cup\` , { 1 } } , buttons = { { action = function ( ) end } }
      } , } Items . tea . stack = false Items . tea . weight += 1 return Items`.split(/\s+/);
    const edit = fc.tuple(fc.nat(words.length), fc.nat(1), fc.constantFrom(...words, '', 'nil'));
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
        const damaged = [...words];
        for (const [at, removed, word] of edits) damaged.splice(at, removed, word);
        const { documents, errors } = read(damaged.join(' '));
        expect(documents.length > 0).toBe(errors.length === 0);
        for (const { data } of documents) {
          expect(parseDocument(itemKind, data)).toEqual({ ok: true, data });
        }
      }),
      { numRuns: 10_000 },
    );
  });
});

describe('mergeImported', () => {
  const first = onlyDocument("return { tea = { label = 'Tea', weight = 5, degrade = 60 } }");

  it('changes nothing the second time', () => {
    expect(mergeImported(null, first)).toEqual(first.data);
    expect(mergeImported(first.data, first)).toEqual(first.data);
  });

  it("replaces or removes the file's fields and keeps what staff added", () => {
    const byStaff = { origin: 'custom', size: { width: 2, height: 1 }, maxStack: 8, usable: true };
    const second = onlyDocument("return { tea = { label = 'Green tea' } }");
    const merged = mergeImported({ ...first.data, ...byStaff }, second);
    expect(merged).toMatchObject({ ...byStaff, label: 'Green tea', weight: 0 });
    expect(merged).not.toHaveProperty('decay');
  });

  it('keeps the label that staff typed where the file computes it', () => {
    const translated = onlyDocument("return { tea = { label = locale('tea') } }");
    expect(mergeImported(first.data, translated).label).toBe('Tea');
  });
});
