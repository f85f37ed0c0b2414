import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { dataByKey, item } from '../../../test/formats/table-items';
import { mergeImported, readImport } from '../index';

const read = (text: string, options = {}) =>
  readImport({ name: 'pasted', bytes: Buffer.from(text) }, options);
const message = (part: string, line: number) => ({ message: expect.stringContaining(part), line });

const INSERT = 'INSERT INTO items (name, label, weight) VALUES';
const TEA = `${INSERT} ('tea', 'Tea', 2);`;

describe('an SQL dump', () => {
  it('gives the rows of the items table, with its other columns', () => {
    const sample = new URL('../../../test/formats/samples/items.sql', import.meta.url);
    const result = read(readFileSync(sample, 'utf8'));

    expect([...result.errors, ...result.warnings, ...result.skipped]).toEqual([]);
    expect(result.choices).toEqual({ gramsPerUnit: 1000 });
    expect(result.documents).toMatchObject([
      { key: 'mint_tea', line: 14, data: { label: 'Thé à la menthe', weight: 1000, stack: true } },
      { key: 'anvil', data: { label: "Smith's anvil", extra: { rare: 1, can_remove: 0 } } },
      { key: 'rope', data: { label: 'Rope; 10 m', weight: 1000 } },
    ]);
  });

  it.each([
    [
      'mysqldump',
      `/*!40101 SET NAMES utf8mb4 */;
      DROP TABLE IF EXISTS \`items\`;
      CREATE TABLE \`items\` (\`id\` int, \`label\` text COMMENT 'a, b', \`name\` text,
        \`weight\` decimal(5,2) DEFAULT '1.00', UNIQUE KEY \`name\` (\`name\`(9)));
      LOCK TABLES \`items\` WRITE;
      INSERT INTO \`items\` VALUES (7,'Tea','tea',2.00);
      INSERT INTO \`users\` VALUES ('{"items":[1]}','\\'); INSERT INTO items VALUES (1)');
      UNLOCK TABLES;`,
    ],
    [
      'HeidiSQL',
      `USE \`esx\`;\nDELETE FROM \`items\`;\n${TEA.replace('INSERT', 'REPLACE')}
      DELIMITER //
      CREATE PROCEDURE more() BEGIN SELECT 1; ${INSERT} ('bun', 'Bun', 1); END//
      DELIMITER ;`,
    ],
    [
      'phpMyAdmin',
      `SET SQL_MODE = "NO_AUTO_VALUE_ON_ZERO";\nSTART TRANSACTION;\n${TEA}
      ALTER TABLE \`items\` ADD PRIMARY KEY (\`name\`);
      ALTER TABLE \`items\` MODIFY \`id\` int NOT NULL AUTO_INCREMENT, AUTO_INCREMENT=8;\nCOMMIT;`,
    ],
    ['an upsert', `${INSERT} ('tea', 'Tea', '2') ON DUPLICATE KEY UPDATE label = VALUES(label)`],
    ['a database name', "insert into `esx`.Items(Name,Label,Weight)value('tea',N'Tea',+2)"],
    ['assignments', "INSERT INTO items SET name = 'tea', label = 'T' 'ea', weight = 2;"],
    ['variables', `SET @key = 'tea', @n := 2; ${INSERT} (@key, 0x546561, @N);`],
    ['comments', `# it's\n${INSERT} -- ('bun', 'Bun', 1),\n/* ; ' */ ('tea', 'Tea', 2),;`],
    ['a missing semicolon', `INSERT INTO jobs VALUES ('smith')\n${TEA}`],
    ['no-break spaces', TEA.replaceAll(' ', '\u00a0')],
    ['a code fence', `\`\`\`sql\n${TEA}\n\`\`\``],
  ])('reads the same from %s', (_, text) => {
    const result = read(text);
    expect([...result.errors, ...result.warnings, ...result.skipped]).toEqual([]);
    expect(dataByKey(result)).toEqual(dataByKey(read(TEA)));
  });

  it("follows MySQL's escapes, unless the file turns them off", () => {
    const text = String.raw`${INSERT} ('tea', 'a''b\"c\\d\ne\%f""', 1);`;
    expect(dataByKey(read(text)).tea.label).toBe('a\'b"c\\d\ne\\%f""');
    const plain = `SET sql_mode = 'NO_BACKSLASH_ESCAPES'; ${INSERT} ('tea', 'a\\', 1);`;
    expect(dataByKey(read(plain)).tea.label).toBe('a\\');
  });

  it('weighs in the chosen unit', () => {
    expect(dataByKey(read(TEA, { gramsPerUnit: 0.1 })).tea.weight).toBe(0.2);
    expect(read(TEA, { gramsPerUnit: 0 }).errors[0].message).toContain('more than 0 grams');
  });

  it('reads a limit as the largest stack, and changes nothing else', () => {
    const result = read("INSERT INTO items (name, `limit`) VALUES ('tea', 5), ('bun', -1)");
    const { data } = item('tea', { label: 'Tea', weight: 30, extra: { hash: 1 } });
    expect(result.choices).toEqual({});
    expect(dataByKey(result).bun.maxStack).toBe(0);
    expect(mergeImported(data, result.documents[0])).toEqual({
      ...data,
      source: { format: 'esx-items' },
      maxStack: 5,
      extra: { hash: 1, limit: 5 },
    });
  });

  it('reports what it does not work out, with the line', () => {
    const result = read(
      [
        "Here's the SQL:",
        TEA,
        `${INSERT} ('tea', 'Green tea', 1 + 1), (CONCAT('a', 'b'), 'AB', 1);`,
        "('bun', 'Bun', 1);",
        "INSERT IGNORE INTO items (name) VALUES ('tea');",
        'UPDATE items SET weight = 5;',
        "DELETE FROM items WHERE name = 'tea';",
        'INSERT INTO items (name) SELECT name FROM old_items;',
        'ALTER TABLE items ADD COLUMN price int;',
      ].join('\n'),
    );
    expect(result.documents).toMatchObject([{ data: { label: 'Green tea' }, fields: ['label'] }]);
    expect(result.skipped).toMatchObject([message("CONCAT('a', 'b')", 3), message('line 3', 5)]);
    expect(result.warnings).toEqual([
      message('not an SQL statement', 1),
      message('weight is worked out by code (1 + 1)', 3),
      message('on line 2 and again on line 3', 3),
      message('Look for a ";" above it', 4),
      ...[6, 7, 8, 9].map((line) => message('was not run', line)),
    ]);
  });

  it('says which columns it assumed', () => {
    const result = read("INSERT INTO items VALUES ('tea', 'Tea', 2, 0, 1)");
    expect(dataByKey(result).tea.weight).toBe(2000);
    expect(result.warnings).toEqual([message('name, label, weight, rare, can_remove', 1)]);
  });

  it.each([
    [`${INSERT} ('bun', 'Bun')`, 'has 2 values for 3 columns'],
    [`${INSERT} ('bun', 'Bun', 'light')`, 'weight must be a number'],
    [`${INSERT} ('bun', 'Bun', -1)`, 'weight is not valid'],
    [`${INSERT} ('bun', 'Baker's bun', 1);`, "a quote (') is never closed"],
    [`${INSERT} ('bun', 'Bun', 1) ('pie', 'Pie', 1)`, 'expected "," or ";" after a row'],
    [`${INSERT} ('bun', 'Bun', 1`, 'a bracket is never closed'],
    [`${INSERT} ${'('.repeat(20_000)}`, 'a list is too long'],
    ["INSERT INTO items (item) VALUES ('bun')", 'need a name column, but have only: item'],
    ["ALTER TABLE items DROP rare; INSERT INTO items VALUES ('bun')", 'columns are not known'],
  ])('refuses a broken statement (%#)', (text, cause) => {
    expect(read(`${TEA}\n${text}`).errors).toEqual([message(cause, 2)]);
  });

  it('is foreign without rows of items', () => {
    const { errors, format, isForeign } = read("INSERT INTO shop_items (name) VALUES ('tea');");
    expect(errors).toEqual([{ message: 'The SQL has no rows for a table named items.' }]);
    expect({ format, isForeign }).toEqual({ format: null, isForeign: true });
  });
});
