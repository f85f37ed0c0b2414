import type { ContentDocument } from '../../content/document';
import type { Json } from '../../content/json';
import { jsonCell, quotedCell } from './cell-text';
import { type CellType, ITEM_CELL_TYPES, KEY_FIELD } from './fields';
import { listed } from './table';

const MOST_IN_EXCEL_CELL = 32_767;
const COLUMNS = Object.entries(ITEM_CELL_TYPES);

/** An empty string is an empty cell. */
export type WrittenCell = string | number | boolean;

/** A header and a row for each item. Every field has a column, so that an import sets them all. */
export function itemCells(
  documents: ContentDocument[],
  textCell: (text: string) => string,
): { rows: WrittenCell[][]; warnings: string[] } {
  function cellOf(value: Json | undefined, field: string, type: CellType): WrittenCell {
    if (value === undefined || (value === '' && field === 'description')) return '';
    if (type === 'list' && Array.isArray(value) && value.length === 0) return '';
    if (typeof value === 'object') return jsonCell(value);
    if (typeof value !== 'string') return value;
    return type === 'textOrJson' && value.startsWith('{') ? quotedCell(value) : textCell(value);
  }

  const rows = documents.map(({ key, data }) => [
    textCell(key),
    ...COLUMNS.map(([field, type]) => cellOf(data[field], field, type)),
  ]);
  const tooLong = documents
    .filter((_, index) => rows[index]?.some((cell) => String(cell).length > MOST_IN_EXCEL_CELL))
    .map(({ key }) => key);
  const warning =
    `These items have a cell that is longer than Excel allows: ${listed(tooLong)}. ` +
    'The file is complete, but Excel would damage them.';
  return {
    rows: [[KEY_FIELD, ...COLUMNS.map(([field]) => field)], ...rows],
    warnings: tooLong.length > 0 ? [warning] : [],
  };
}
