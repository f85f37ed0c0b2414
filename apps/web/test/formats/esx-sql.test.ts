import { readImport } from '@hotdrop/core/formats';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  anyKey,
  anyLabel,
  dataByKey,
  exportItems,
  item,
  troublesomeText,
} from '../../../../packages/core/test/formats/table-items';

const FROM_ESX = { stack: true, maxStack: 0, source: { format: 'esx-items' } };

function load(sql: Buffer, columns = '*') {
  const database = new Database(':memory:');
  try {
    database.exec(sql.toString());
    return database.prepare(`SELECT ${columns} FROM items`).all();
  } finally {
    database.close();
  }
}

const anyRows = fc.array(
  fc.record({ name: anyKey, label: anyLabel, weight: fc.nat(500), note: troublesomeText }),
  { minLength: 1, maxLength: 5 },
);

describe('exported ESX SQL', () => {
  it('gives a database and an import the same items', async () => {
    const property = fc.asyncProperty(anyRows, async (generated) => {
      const rows = generated.map((row, index) => ({ ...row, name: `${index}${row.name}` }));
      const items = rows.map(({ name, label, weight, note }) =>
        item(name, { ...FROM_ESX, label, weight: weight * 250, extra: { note } }),
      );
      const file = await exportItems('esx', items, { gramsPerUnit: 250 });
      const result = readImport(file, { gramsPerUnit: 250 });

      expect([...file.warnings, ...result.warnings, ...result.errors]).toEqual([]);
      expect(dataByKey(result)).toEqual(dataByKey({ documents: items }));
      expect(load(file.bytes, 'name, label, weight, note')).toEqual(rows);
      // Without backslashes, MySQL reads the same text in every mode.
      expect(file.bytes.toString()).not.toContain('\\');
    });
    await fc.assert(property, { numRuns: 100 });
  });

  it('says what the table cannot hold', async () => {
    const { bytes, warnings } = await exportItems('esx', [
      item('Tea', { label: '🍵'.repeat(51), stack: true, weight: 1400, extra: { hash: 1 } }),
      item('k'.repeat(51), { label: 'Long' }),
      item('saw', { label: 'Saw', description: 'Sharp', extra: { rare: 1 } }),
      item('tea', { label: 'Tea' }),
    ]);
    expect(load(bytes)).toEqual([
      { name: 'Tea', label: '🍵'.repeat(50), weight: 1, rare: 0, can_remove: 1 },
      { name: 'saw', label: 'Saw', weight: 0, rare: 1, can_remove: 1 },
    ]);
    expect(warnings).toEqual([
      'Labels were cut to 50 characters: Tea.',
      'Weights were rounded to whole units of 1000 g: Tea.',
      expect.stringMatching(/^Left out.* 50 characters in a name: k+\.$/),
      expect.stringMatching(/no place for descriptions.*: saw\.$/),
      expect.stringMatching(/^Left out.* letter case or accents: tea\.$/),
    ]);
  });

  it('writes the limit that staff have set since, and every row of a long list', async () => {
    const items = Array.from({ length: 501 }, (_, maxStack) =>
      item(`item${maxStack}`, { ...FROM_ESX, label: 'Item', maxStack, extra: { limit: 5 } }),
    );
    const rows = load((await exportItems('esx', items)).bytes);
    expect(rows.map(({ limit }) => limit)).toEqual(items.map(({ data }) => data.maxStack || -1));
    expect(rows[0]).not.toHaveProperty('weight');
  });
});
