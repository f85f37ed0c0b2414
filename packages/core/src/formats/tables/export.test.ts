import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import {
  anyItems,
  exportItems,
  ITEM_FIELDS,
  item,
  itemsOf,
} from '../../../test/formats/table-items';
import { itemSchema } from '../../items';
import { mergeImported, readImport, readWorkbook } from '../index';

it('is tested with every field of an item', () => {
  expect(Object.keys(ITEM_FIELDS).sort()).toEqual(Object.keys(itemSchema.shape).sort());
});

describe.each([
  ['csv', readImport],
  ['xlsx', readWorkbook],
])('items as %s', (format, read) => {
  it('come back exactly, also over other items', async () => {
    const other = item('other', { label: 'Other', rarity: 'rare', tags: ['old'], extra: { a: 1 } });
    const property = fc.asyncProperty(anyItems, async (items) => {
      const { bytes } = await exportItems(format, items);
      const result = await read({ name: 'pasted', bytes }, {});

      expect([...result.errors, ...result.warnings, ...result.skipped]).toEqual([]);
      expect(itemsOf(result)).toEqual(items);
      expect(mergeImported(other.data, result.documents[0])).toEqual(items[0].data);
    });
    await fc.assert(property, { numRuns: 80 });
  });

  it('warn of a cell that Excel cannot hold', async () => {
    const items = [item('book', { label: 'Book', extra: { text: 'a'.repeat(40_000) } })];
    const file = await exportItems(format, items);
    expect(file.warnings).toEqual([expect.stringContaining('longer than Excel allows: book')]);
    expect(itemsOf(await read(file, {}))).toEqual(items);
  });
});

describe('an exported cell', () => {
  it('starts no formula in CSV, whether Excel separates by commas or by semicolons', async () => {
    const property = fc.asyncProperty(anyItems, async (items) => {
      const text = (await exportItems('csv', items)).bytes.toString();
      const cells = [...Papa.parse(text, { delimiter: ',' }).data.flat(), ...text.split(/[;\n]/)];
      expect(cells.filter((cell) => /^[\s"]*[=+\-@]/.test(cell))).toEqual([]);
    });
    await fc.assert(property, { numRuns: 80 });
  });

  it('is plain in CSV unless it needs a guard', async () => {
    const labels = ["'Tis tea", 'Чай, "зелёный"', '=1+1', ' tea', '007', '9mm'];
    const items = labels.map((label, index) => item(`item${index}`, { label, weight: 1.234 }));
    const text = (await exportItems('csv', items)).bytes.toString();
    const rows = Papa.parse(text, { header: true, skipEmptyLines: true }).data;

    expect(text).toMatch(/^\ufeffname,label,weight,.*\r\n/);
    expect(rows[0].weight).toBe('1.2340');
    expect(rows.map(({ label }) => label)).toEqual([
      "'Tis tea",
      'Чай, "зелёный"',
      "'=1+1",
      `'" tea"`,
      `'"007"`,
      '9mm',
    ]);
  });

  it('is typed and formatted as text in a workbook', async () => {
    const { bytes } = await exportItems('xlsx', [item('sum', { label: '=1+1' })]);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).toContain(
      '<c r="B2" s="1" t="inlineStr"><is><t xml:space="preserve">=1+1</t></is></c>',
    );
  });
});
