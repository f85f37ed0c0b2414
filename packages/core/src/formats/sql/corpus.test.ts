import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { dataByKey, exportItems, itemsOf } from '../../../test/formats/table-items';
import { readImport } from '../index';

const folder = process.env.HOTDROP_CORPUS;

it.skipIf(!folder)('reads real ESX files as a database does, and writes them back', async () => {
  const manifest = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
  for (const expected of manifest.filter(({ kind }) => kind === 'esx-items')) {
    const result = readImport({ name: 'file', bytes: readFileSync(join(folder, expected.file)) });
    const sumOf = (field) => result.documents.reduce((sum, { data }) => sum + data[field], 0);

    expect([...result.errors, ...result.warnings, ...result.skipped]).toEqual([]);
    expect(result.documents).toHaveLength(expected.entries);
    expect(sumOf('weight')).toBe(1000 * (expected.weightSum ?? 0));
    expect(sumOf('maxStack')).toBe(expected.limitSum ?? 0);
    for (const { name, label, weight, limit = 0 } of expected.spots) {
      const spot = { label, weight: 1000 * weight, maxStack: limit };
      expect(dataByKey(result)[name]).toMatchObject(spot);
    }

    const exported = await exportItems('esx', itemsOf(result));
    expect(exported.warnings).toEqual([]);
    expect(dataByKey(readImport(exported))).toEqual(dataByKey(result));
  }
});
