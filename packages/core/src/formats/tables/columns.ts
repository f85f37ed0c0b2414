import { excerpt } from '../report';
import type { ImportColumn, ImportOptions } from '../types';
import { type ColumnField, KEY_FIELD, matchHeader } from './fields';
import { chosenField, MAX_HEADER_LENGTH } from './header';
import { type Cell, checkLimit, columnLetters, type Row, TABLE_LIMITS } from './table';

const SAMPLES = 3;
const CHOSEN_RANK = -1;

export type Column = {
  index: number;
  header: string;
  /** Its filled cells, below the header. */
  cells: Cell[];
  field?: ColumnField;
  /** Whether staff said what it holds. */
  chosen: boolean;
  rank: number;
};

/** Works out what each column holds. Two may be left with one field, if neither fits better. */
export function mapColumns(header: Row | undefined, body: Row[], options: ImportOptions): Column[] {
  const taken = new Set<string>();
  const columns = [...cellsByColumn(header, body)]
    .sort(([a], [b]) => a - b)
    .map(([index, cells]): Column => {
      const title = header?.cells.get(index)?.text.slice(0, MAX_HEADER_LENGTH) ?? '';
      const name = distinctName(title, index, taken);
      const choice = chosenField(name, options);
      const match = matchHeader(choice ?? title);
      const chosen = choice !== undefined;
      const rank = chosen ? CHOSEN_RANK : (match?.rank ?? 0);
      return { index, header: name, cells, field: match?.field, chosen, rank };
    });
  settleNames(columns);
  for (const column of columns) {
    if (rivalsOf(column, columns).some(({ rank }) => rank < column.rank)) column.field = undefined;
  }
  return columns;
}

function cellsByColumn(header: Row | undefined, body: Row[]): Map<number, Cell[]> {
  const columns = new Map([...(header?.cells.keys() ?? [])].map((index) => [index, [] as Cell[]]));
  for (const { cells, line } of body) {
    for (const [index, cell] of cells) {
      const column = columns.get(index);
      if (column) column.push(cell);
      else columns.set(index, [cell]);
    }
    checkLimit(columns.size, TABLE_LIMITS.cellsInRow, 'columns', line);
  }
  return columns;
}

/** A mapping goes by header, so each column needs one of its own. */
function distinctName(title: string, index: number, taken: Set<string>): string {
  const letters = columnLetters(index);
  if (title === '') return `Column ${letters}`;
  if (taken.has(title)) return `${title} (column ${letters})`;
  taken.add(title);
  return title;
}

/** Row numbers are no keys, and beside a column of keys, "Name" is what players read. */
function settleNames(columns: Column[]): void {
  const holding = (name: string) => columns.filter(({ field }) => field?.field === name);
  for (const column of holding(KEY_FIELD)) {
    const isSynonym = column.rank > 0;
    const numbers = column.cells.filter(({ text }) => /^\d+$/.test(text));
    if (isSynonym && numbers.length > column.cells.length / 2) column.field = undefined;
  }

  const keys = holding(KEY_FIELD);
  const name = keys.find(({ header, chosen }) => !chosen && /^(item\W?)?name$/i.test(header));
  const hasOtherKey = keys.some(({ header }) => !/^(item\W?)?name\b/i.test(header));
  if (!name || !hasOtherKey) return;
  if (holding('label').length === 0) name.field = matchHeader('label')?.field;
}

/** The other columns that would fill the same field. */
export function rivalsOf(column: Column, columns: Column[]): Column[] {
  const path = column.field?.path;
  return columns.filter((other) => other !== column && path && other.field?.path === path);
}

export function describeColumn({ header, field, cells }: Column): ImportColumn {
  const samples = cells.slice(0, SAMPLES).map(({ text }) => excerpt(text));
  return { header, field: field?.field ?? null, samples };
}
