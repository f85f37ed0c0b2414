import Papa from 'papaparse';
import type { Json } from '../../../content/json';
import { guardedTextCell, jsonCell } from '../cell-text';

/** Without it, Excel reads the file in a Windows code page. */
export const BYTE_ORDER_MARK = '\ufeff';

/** For cells that are guarded already. */
export function joinCells(rows: string[][]): string {
  return `${Papa.unparse(rows, { newline: '\r\n' })}\r\n`;
}

function cellOf(value: Json): string {
  if (value === null || value === '') return '';
  return typeof value === 'string' ? guardedTextCell(value) : jsonCell(value);
}

/** Rows of any values, none of which a spreadsheet will run. */
export function csvLines(rows: Json[][]): string {
  return joinCells(rows.map((row) => row.map(cellOf)));
}
