import { IMPORT_LIMITS } from '../limits';
import { ImportFailure } from '../report';

export const TABLE_LIMITS = {
  /** Leaves room for titles, headers and totals. */
  rows: IMPORT_LIMITS.documents + 1000,
  cellsInRow: 500,
  cells: 3_000_000,
} as const;

const MOST_LISTED = 10;

export type Cell = {
  /** Without surrounding spaces, and never empty. */
  text: string;
  /** A workbook stores a number exactly, so its text needs no interpreting. */
  number?: number;
  /** Grams in the unit that a workbook shows beside the number. */
  unit?: number;
  computed?: boolean;
  /** Why it has no usable value, worded to follow the column's name. */
  problem?: string;
};

/** Only filled cells are kept, by column from 0, so that an empty range costs nothing. */
export type Row = { line: number; cells: Map<number, Cell> };

/** `sheet` names it in a workbook that has several. */
export type Table = { sheet?: string; rows: Row[] };

/** Keeps the filled rows of one file within the limits. */
export class RowBudget {
  private rows = 0;
  private cells = 0;

  keep(row: Row, into: Row[]): void {
    const { size } = row.cells;
    if (size === 0) return;
    this.rows += 1;
    this.cells += size;
    checkLimit(size, TABLE_LIMITS.cellsInRow, 'cells in one row', row.line);
    checkLimit(this.rows, TABLE_LIMITS.rows, 'rows', row.line);
    checkLimit(this.cells, TABLE_LIMITS.cells, 'cells', row.line);
    into.push(row);
  }
}

export function checkLimit(count: number, limit: number, what: string, line?: number): void {
  if (count <= limit) return;
  const amount = `${limit.toLocaleString('en')} ${what}`;
  throw new ImportFailure(`The file has more than ${amount}. Split it.`, line);
}

/** As a spreadsheet names it: A to Z, then AA. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

/** The first few for a message, with a count of the rest. */
export function listed(names: string[]): string {
  const rest = names.length - MOST_LISTED;
  const first = names.slice(0, MOST_LISTED).join(', ');
  return rest > 0 ? `${first} and ${rest.toLocaleString('en')} more` : first;
}
