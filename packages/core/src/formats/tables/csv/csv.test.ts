import { describe, expect, it } from 'vitest';
import { dataByKey, item } from '../../../../test/formats/table-items';
import { COLUMN_FIELDS, mergeImported, readImport } from '../../index';

const read = (text: string, options = {}, name = 'pasted') =>
  readImport({ name, bytes: Buffer.from(text) }, options);
const message = (part: string, line: number) => ({ message: expect.stringContaining(part), line });
const column = (text: string, field: string, options = {}) =>
  read(text, options).documents.map(({ data }) => data[field]);

const TEA = 'tea,"Tea, hot",0.5';
const ANVIL = 'anvil,Anvil,12500';
const CLEAN = `name,label,weight\n${TEA}\n${ANVIL}\n`;

describe('a table', () => {
  it('needs no mapping for name, label and weight', () => {
    const result = read(CLEAN);
    expect([...result.errors, ...result.warnings, ...result.skipped]).toEqual([]);
    expect(dataByKey(result)).toMatchObject({
      tea: { label: 'Tea, hot', weight: 0.5, stack: true, maxStack: 0 },
      anvil: { label: 'Anvil', weight: 12_500 },
    });
    expect(result.choices).toEqual({
      columns: [
        { header: 'name', field: 'name', samples: ['tea', 'anvil'] },
        { header: 'label', field: 'label', samples: ['Tea, hot', 'Anvil'] },
        { header: 'weight', field: 'weight', samples: ['0.5', '12500'] },
      ],
    });
  });

  it.each([
    ['tabs', 'name\tlabel\tweight\r\ntea\tTea, hot\t0.5\r\nanvil\tAnvil\t12500'],
    ['semicolons', 'name;label;weight\ntea;Tea, hot;0,5\nanvil;Anvil;12.500'],
    ['a sep= line', 'sep=:\nname:label:weight\ntea:Tea, hot:.5\nanvil:Anvil:12\u00a0500'],
    ['thousands commas', `name,label,weight\n${TEA}\nanvil,Anvil,"12,500"`],
    ['spaces', ' Name , LABEL, "Weight"\ntea , "Tea, hot" , 5e-1\nanvil,Anvil,１２５００'],
    ['empty rows', ';;;\n;name;;label;weight\n;tea;;Tea, hot;0,5\n;;;\n\n;anvil;;Anvil;12500'],
    ['a title', `Our items\nName,Stock list\n\n${CLEAN}`],
    ['totals and headings', `name,label,weight\nDrinks,,\n${TEA}\n${ANVIL}\nTotal,,12500.5`],
    ['a unit in the header', 'Item;Title;Weight (kg)\ntea;Tea, hot;0,0005\nanvil;Anvil;12,5'],
    ['units in cells', 'key,name,weightKg\ntea,"Tea, hot",0.5 g\nanvil,Anvil,12.5kg'],
    ['a row of units', 'name;label;weight\n-;-;[kg]\ntea;Tea, hot;0,0005\nanvil;Anvil;12,5'],
    ['a code fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ['bars', '| name | label | weight |\n|---|---|--:|\n|tea|Tea, hot|0.5|\n|anvil|Anvil|12500|'],
  ])('reads the same with %s', (_, text) => {
    const result = read(text);
    expect([...result.errors, ...result.warnings]).toEqual([]);
    expect(dataByKey(result)).toEqual(dataByKey(read(CLEAN)));
  });

  it('speaks only for its columns', () => {
    const stored = item('tea', { label: 'Tea', weight: 9, rarity: 'rare', size: { height: 3 } });
    const [document] = read('name,weight,rarity,width\ntea,20,,2').documents;
    const { rarity: _, ...kept } = stored.data;
    expect(mergeImported(stored.data, document)).toEqual({
      ...kept,
      weight: 20,
      size: { width: 2, height: 3 },
    });
  });

  it('reports duplicates and skipped rows with their lines', () => {
    const text = `name,label,weight\ntea,"Two\nlines",1\n,Nameless,2\nname,label,weight\ntea,Tea,\n`;
    const result = read(text);
    expect(dataByKey(result).tea.label).toBe('Tea');
    expect(result.skipped).toMatchObject([message('no name', 4), message('repeats the header', 5)]);
    expect(result.warnings).toEqual([
      message('on line 2 and again on line 6', 6),
      message('weight is empty on line 6', 6),
    ]);
  });

  it('reads the spellings of yes and no', () => {
    const table = (header, ...cells) =>
      `name,label,${header}\n${cells.map((cell, index) => `i${index},I,${cell}`).join('\n')}`;
    const spelt = table('Stackable', 'Ja', 'FAUX', '1', 'no', '');
    expect(column(spelt, 'stack')).toEqual([true, false, true, false, true]);
    expect(column(table('stack', 'x', ''), 'stack')).toEqual([true, false]);
    expect(column(table('unique', 'x', ''), 'stack')).toEqual([false, true]);
  });

  it("reads ESX's table in ESX's units", () => {
    const text = 'name,label,weight,rare,can_remove\ntea,Tea,2,0,1';
    expect(read(text).choices.gramsPerUnit).toBe(1000);
    expect(column(text, 'weight', { gramsPerUnit: 100 })).toEqual([200]);
  });

  it.each([
    ['tea,Tea,n/a', 'weight must be a number, but is "n/a"'],
    ['tea,Tea,2 t', 'weight must be a number'],
    ['tea,Tea,-1', 'weight is not valid'],
    ['tea,#REF!,1', 'label holds the spreadsheet error #REF!'],
    ['tea,Tea,1,maybe', 'stack must be yes or no'],
    ['tea,Tea,1,yes,{oops', 'size must be JSON'],
    ['tea,Tea,1,5,yes,', 'This row has 6 cells, but the header has 5'],
    ['tea,"Tea,1\nrope,Rope,1', 'A quote opens a cell'],
    ['__proto__,Tea,1', 'its key is not valid'],
  ])('refuses the row %s', (row, cause) => {
    const { errors, documents } = read(`name,label,weight,stack,size\n${ANVIL},no,\n${row}`);
    expect(errors).toContainEqual(message(cause, 3));
    expect(documents).toEqual([]);
  });

  it.each([
    ['rows', 'a,b\n'.repeat(102_000)],
    ['cells in one row', 'a,'.repeat(501)],
    ['characters on one line', 'a'.repeat(500_001)],
  ])('refuses too many %s', (what, rows) => {
    expect(read(`name,label\n${rows}`).errors[0].message).toContain(what);
  });
});

describe('a number that could be read either way', () => {
  const text = 'name;weight\ntea;20\nanvil;1.234';

  it('is an error that names the value and the fix', () => {
    const { errors, choices } = read(text);
    expect(errors).toEqual([message('"1.234", which could be 1.234 or 1234. Choose', 3)]);
    expect(choices.decimal).toBe(true);
    expect(read(`${text}\na;0.5\nb;0,5`).errors).toHaveLength(1);
  });

  it('follows the chosen mark', () => {
    expect(column(text, 'weight', { decimal: '.' })).toEqual([20, 1.234]);
    expect(column(text, 'weight', { decimal: ',' })).toEqual([20, 1234]);
  });
});

describe('column mapping', () => {
  const text = 'Ding,Wort,Last (kg)\ntea,Tea,1.1';

  it('is offered when the headers are unknown', () => {
    const { errors, choices } = read(text);
    expect(errors).toEqual([message('Choose one of "Ding", "Wort", "Last (kg)"', 1)]);
    expect(choices.columns[0]).toEqual({ header: 'Ding', field: null, samples: ['tea'] });
  });

  it('follows the choice, and keeps the unit of the header', () => {
    const columns = { ding: 'name', Wort: 'label', 'Last (kg)': 'weight' };
    expect(dataByKey(read(text, { columns })).tea).toMatchObject({ label: 'Tea', weight: 1100 });
  });

  it('takes every field that it offers', () => {
    for (const { field } of COLUMN_FIELDS) {
      expect(read(text, { columns: { Wort: field } }).choices.columns[1].field).toBe(field);
    }
  });

  it('names the columns of a table without a header, and keeps its first row', () => {
    const columns = { 'Column A': 'name', 'Column C': 'weight' };
    expect(column(`${TEA}\n${ANVIL}`, 'weight', { columns })).toEqual([0.5, 12_500]);
  });

  it('warns of the columns that it leaves out, unless told to', () => {
    const noted = 'name,label,notes\ntea,Tea,cheap';
    expect(read(noted).warnings).toEqual([message('left out: "notes"', 1)]);
    expect(read(noted, { columns: { notes: '' } }).warnings).toEqual([]);
  });

  it('takes an id for the key, unless it numbers the rows', () => {
    expect(dataByKey(read('id,name,weight\ntea,Tea,1'))).toMatchObject({ tea: { label: 'Tea' } });
    expect(dataByKey(read('id,name,weight\n1,tea,1'))).toMatchObject({ tea: { label: 'tea' } });
  });

  it('does not choose between two equal columns', () => {
    const twice = 'name,weight,weight\ntea,1,2';
    expect(read(twice).errors).toEqual([message('"weight", "weight (column C)" hold the same', 1)]);
    expect(column(twice, 'weight', { columns: { weight: '' } })).toEqual([2]);
  });

  it('says what is wrong with a choice', () => {
    expect(read(CLEAN, { columns: { label: 'colour' } }).errors[0].message).toContain('no field');
    expect(read(CLEAN, { columns: { Farbe: 'label' } }).warnings[0].message).toContain('no column');
  });
});

it("does not take the table in a script's manual for items", () => {
  const manual = '# Commands\n\n| Name | Description |\n|---|---|\n| fish | Starts fishing |\n';
  expect(read(manual, {}, 'README.md').isForeign).toBe(true);
});
