import type { ImportOptions } from '../types';
import { headerId, KEY_FIELD, matchHeader } from './fields';
import type { Row } from './table';

export const HEADER_SEARCH_ROWS = 30;
export const MAX_HEADER_LENGTH = 100;

/** `fields` are those that its cells name. */
export type Header = { row: Row; index: number; fields: Set<string> };

/** The field that staff chose for a header. Its exact spelling comes before a similar one. */
export function chosenField(header: string, { columns = {} }: ImportOptions): string | undefined {
  if (Object.hasOwn(columns, header)) return columns[header];
  const id = headerId(header);
  return id ? Object.entries(columns).find(([name]) => headerId(name) === id)?.[1] : undefined;
}

function fieldsNamedIn({ cells }: Row, options: ImportOptions): Set<string> {
  const fields = [...cells.values()].flatMap(({ text }) => {
    if (text.length > MAX_HEADER_LENGTH) return [];
    return matchHeader(chosenField(text, options) || text)?.field.field ?? [];
  });
  return new Set(fields);
}

/** The row near the top that names the most fields or, failing that, the first full one. */
export function findHeader(rows: Row[], options: ImportOptions): Header | undefined {
  const candidates = rows
    .slice(0, HEADER_SEARCH_ROWS)
    .map((row, index) => ({ row, index, fields: fieldsNamedIn(row, options) }));
  const [best] = candidates.toSorted((a, b) => b.fields.size - a.fields.size);
  if (best && best.fields.size >= 2) return best;
  const width = Math.max(...candidates.map(({ row }) => row.cells.size));
  return candidates.find(({ row }) => row.cells.size > width / 2);
}

/** Whether it can only be the header of a table of items. */
export function namesItems({ fields }: Header): boolean {
  return fields.has(KEY_FIELD) && (fields.has('label') || fields.has('weight'));
}

/** A first row that names no field and holds a number is already an item. */
export function isData({ row, fields }: Header): boolean {
  return fields.size === 0 && [...row.cells.values()].some(({ text }) => /^\d[\d.,]*$/.test(text));
}
