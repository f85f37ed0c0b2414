import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { EXPORT_FORMATS, readImport } from '../../src/formats';

export const SAMPLE = readFileSync(
  new URL('../formats/samples/handling_sample.meta', import.meta.url),
  'utf8',
);

export const read = (content, name = 'handling.meta') =>
  readImport({ name, bytes: Buffer.from(content) });

export const write = (documents) =>
  EXPORT_FORMATS.find(({ id }) => id === 'handling').write(documents, {});

export function expectRoundTrip(documents) {
  const [{ name, content }] = write(documents).files;
  const again = read(content, name);
  const bare = (list) => list.map(({ key, data }) => ({ key, data }));
  expect([...again.errors, ...again.skipped]).toEqual([]);
  expect(bare(again.documents)).toEqual(bare(documents));
}
