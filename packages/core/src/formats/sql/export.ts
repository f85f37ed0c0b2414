import { strToU8 } from 'fflate';
import { DEFAULT_GRAMS_PER_UNIT } from '../../esx-weight';
import { itemKind } from '../../items/kind';
import type { ExportFormat } from '../export/types';
import { COLUMN_LENGTH, type EsxRow, esxRows } from './export-rows';

/** Keeps a statement far below MySQL's largest packet. */
const ROWS_IN_STATEMENT = 500;

const ESX_DEFINITIONS = new Map(
  Object.entries({
    name: `varchar(${COLUMN_LENGTH}) NOT NULL`,
    label: `varchar(${COLUMN_LENGTH}) NOT NULL`,
    weight: 'int NOT NULL DEFAULT 1',
    rare: 'tinyint NOT NULL DEFAULT 0',
    can_remove: 'tinyint NOT NULL DEFAULT 1',
  }),
);

/** What a backslash means depends on `sql_mode`, so text that has or needs one goes as hex. */
function literal(value: string | number): string {
  if (typeof value === 'number') return String(value);
  if (!/[\\\p{Cc}\ufffd]/u.test(value)) return `'${value.replaceAll("'", "''")}'`;
  const hex = Array.from(strToU8(value), (byte) => byte.toString(16).padStart(2, '0'));
  return `CAST(X'${hex.join('')}' AS CHAR)`;
}

function quoted(column: string): string {
  return `\`${column}\``;
}

function typeOfColumn(column: string, rows: EsxRow[]): string {
  const values = rows.flatMap((row) => row.get(column) ?? []);
  if (values.every(Number.isSafeInteger)) return 'bigint';
  return values.every((value) => typeof value === 'number') ? 'double' : 'text';
}

function createTable(rows: EsxRow[]): string {
  const used = new Set(rows.flatMap((row) => [...row.keys()]));
  const columns = new Set(['name', 'label', ...used, 'rare', 'can_remove']);
  const definitions = [...columns].map(
    (column) => `  ${quoted(column)} ${ESX_DEFINITIONS.get(column) ?? typeOfColumn(column, rows)},`,
  );
  return [
    'CREATE TABLE IF NOT EXISTS `items` (',
    ...definitions,
    '  PRIMARY KEY (`name`)',
    ') /*!50503 DEFAULT CHARSET=utf8mb4 */;',
  ].join('\n');
}

/** Unlike REPLACE, this leaves a row's other columns as they are. Only MySQL runs the comment. */
function upsert(columns: string[], rows: EsxRow[]): string {
  const values = rows.map((row) => `  (${[...row.values()].map(literal).join(', ')})`);
  const updates = columns.slice(1).map((column) => `${column} = VALUES(${column})`);
  return [
    `INSERT INTO \`items\` (${columns.join(', ')}) VALUES`,
    values.join(',\n'),
    `/*!40100 ON DUPLICATE KEY UPDATE ${updates.join(', ')} */;`,
  ].join('\n');
}

function upserts(rows: EsxRow[]): string[] {
  const byColumns = new Map<string, EsxRow[]>();
  for (const row of rows) {
    const columns = [...row.keys()].map(quoted).join(' ');
    const alike = byColumns.get(columns) ?? [];
    alike.push(row);
    byColumns.set(columns, alike);
  }
  return [...byColumns].flatMap(([columns, alike]) =>
    Array.from({ length: Math.ceil(alike.length / ROWS_IN_STATEMENT) }, (_, batch) => {
      const start = batch * ROWS_IN_STATEMENT;
      return upsert(columns.split(' '), alike.slice(start, start + ROWS_IN_STATEMENT));
    }),
  );
}

export const esxExport: ExportFormat = {
  id: 'esx',
  label: 'ESX items SQL',
  description: "Adds the items to ESX's items table, and updates those that it has.",
  kind: itemKind.name,
  write(documents, { gramsPerUnit = DEFAULT_GRAMS_PER_UNIT }) {
    const { rows, warnings } = esxRows(documents, gramsPerUnit);
    const statements = [
      `-- Exported by Hotdrop. A weight of 1 is ${gramsPerUnit} g.\n/*!50503 SET NAMES utf8mb4 */;`,
      createTable(rows),
      ...upserts(rows),
    ];
    return { files: [{ name: 'items.sql', content: `${statements.join('\n\n')}\n` }], warnings };
  },
};
