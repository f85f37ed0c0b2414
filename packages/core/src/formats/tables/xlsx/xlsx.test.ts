import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { dataByKey } from '../../../../test/formats/table-items';
import { readWorkbook } from '../../index';

const STYLES = `<styleSheet>
  <numFmts><numFmt numFmtId="164" formatCode="0.0\\ &quot;kg&quot;"/></numFmts>
  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs>
</styleSheet>`;
const STRINGS = `<sst>
  <si><r><t xml:space="preserve">Green </t></r><r><t>茶</t></r><rPh><t>チャ</t></rPh></si>
  <si><t>Two_x000D_\nlines &amp; _x005F_x0041_</t></si>
</sst>`;

function cell(value) {
  if (typeof value === 'number') return `<c><v>${value}</v></c>`;
  return value.startsWith('<') ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
}
const row = (...cells) => `<row>${cells.map(cell).join('')}</row>`;
const HEADER = row('Name', 'Label', 'Weight');

function workbook(sheets: Record<string, string>, prolog = '') {
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join('');
  const state = (name) => (name === 'Old' ? 'hidden' : 'visible');
  const parts = {
    'xl/workbook.xml': `<x:workbook>${each(
      (name) => `<x:sheet name="${name}" state="${state(name)}" r:id="${name}"/>`,
    )}</x:workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>
      ${each((name) => `<Relationship Id="${name}" Target="/xl/${name}.xml"/>`)}
      <Relationship Id="a" Type="x/styles" Target="styles.xml"/>
      <Relationship Id="b" Type="x/sharedStrings" Target="strings.xml"/>
    </Relationships>`,
    'xl/styles.xml': STYLES,
    'xl/strings.xml': STRINGS,
  };
  for (const name of names) {
    parts[`xl/${name}.xml`] = `${prolog}<worksheet>${sheets[name]}</worksheet>`;
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([at, xml]) => [at, strToU8(xml)])));
}

const read = (bytes: Uint8Array) => readWorkbook({ name: 'items.xlsx', bytes }, {});
const readRows = (...rows: string[]) => read(workbook({ Items: HEADER + rows.join('') }));
const message = (part: string, line?: number) => ({ message: expect.stringContaining(part), line });

describe('a workbook', () => {
  it('gives texts and numbers as the spreadsheet shows them', async () => {
    const result = await readRows(
      row('tea', '<c t="s"><v>0</v></c>', 1.234),
      row(556, '<c t="s"><v>1</v></c>', '<c s="2"><v>1.1</v></c>'),
    );
    expect([...result.errors, ...result.warnings]).toEqual([]);
    expect(dataByKey(result)).toMatchObject({
      tea: { label: 'Green 茶', weight: 1.234 },
      556: { label: 'Two\nlines & _x0041_', weight: 1100 },
    });
  });

  it("uses a formula's saved result, and says so", async () => {
    const result = await readRows(
      row(
        'tea',
        '<c t="str"><f>""</f><v></v></c>',
        '<c><f>0.1*3</f><v>0.30000000000000004</v></c>',
      ),
      row('Total', '<c/>', '<c><f>SUM(C2)</f><v>0.3</v></c>'),
    );
    expect(dataByKey(result)).toEqual({ tea: expect.objectContaining({ weight: 0.3 }) });
    expect(result.warnings).toEqual([
      message('Label is empty on line 2, so the name', 2),
      message('Weight is worked out by a formula on line 2.', 2),
    ]);
    expect(result.skipped).toMatchObject([message('totals', 3)]);
  });

  it.each([
    ['<c s="1"><v>45047</v></c>', 'turned into a date'],
    ['<c><f>1+1</f></c>', 'a formula without a saved result'],
    ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', 'spreadsheet error #DIV/0!'],
  ])('refuses the weight %s', async (weight, cause) => {
    expect((await readRows(row('tea', 'Tea', weight))).errors).toEqual([message(cause, 2)]);
  });

  it('reads every sheet of items, and no other', async () => {
    const result = await read(
      workbook({
        Prices: row('Name', 'Price') + row('tea', 5),
        Food: HEADER + row('tea', 'Tea', 1) + row('bun', 'Bun', 2),
        Tools: row('Tools') + HEADER + row('saw', 'Saw', 3) + row('tea', 'Teapot', 4),
        Old: HEADER + row('bun', 'Stale bun', 5),
      }),
    );
    expect(result.documents.map(({ data }) => data.label)).toEqual(['Teapot', 'Bun', 'Saw']);
    expect(result.skipped).toEqual([message('"Old" is hidden'), message('"Prices" does not')]);
    expect(result.warnings).toContainEqual(
      message('Sheet "Tools": "tea" replaces the item of the sheet "Food"', 4),
    );
  });

  it('spends nothing on the empty range before its last cell', async () => {
    const corner = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
    const result = await readRows(row('tea', 'Tea', 1), corner);
    expect(result.documents).toHaveLength(1);
    expect(result.skipped).toEqual([message('no name', 1_048_576)]);
    expect(result.choices.columns.at(-1).header).toBe('Column XFD');
  });

  it.each([
    ['XML entities', workbook({ Items: row('&a;') }, '<!DOCTYPE x [<!ENTITY a "aaaa">]>')],
    ['nested too deeply', workbook({ Items: '<a>'.repeat(200) })],
    ['damaged', workbook({ Items: '<row>' })],
    ['not a whole zip', workbook({ Items: HEADER }).slice(0, 300)],
    ['no filled cells', workbook({ Items: '' })],
    ['(.xls)', Buffer.from('d0cf11e0a1b11ae10000', 'hex')],
  ])('is refused with the reason: %s', async (reason, bytes) => {
    expect((await read(bytes)).errors).toEqual([message(reason)]);
  });
});
