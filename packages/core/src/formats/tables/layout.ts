import type { ImportOptions } from '../types';
import { type Column, mapColumns } from './columns';
import { headerId } from './fields';
import { findHeader, isData } from './header';
import type { Row, Table } from './table';
import { gramsIn, gramsNamedIn } from './units';

/** A table, taken apart. */
export type Layout = {
  sheet: string | undefined;
  above: Row[];
  header: Row | undefined;
  body: Row[];
  columns: Column[];
  /** Grams in the weight column's unit, if its header or a row of units names one. */
  unit: number | undefined;
};

export function columnOf({ columns }: Pick<Layout, 'columns'>, name: string): Column | undefined {
  return columns.find(({ field }) => field?.field === name);
}

/** The line that Markdown draws below a header. */
function isRule({ cells }: Row): boolean {
  return [...cells.values()].every(({ text }) => /^:?-{2,}:?$/.test(text));
}

export function layOut({ sheet, rows }: Table, options: ImportOptions): Layout {
  const found = findHeader(rows, options);
  const header = found && !isData(found) ? found.row : undefined;
  const start = found?.index ?? 0;
  const above = rows.slice(0, start);
  const body = rows.slice(header ? start + 1 : start).filter((row) => !isRule(row));
  const columns = mapColumns(header, body, options);

  const weight = columnOf({ columns }, 'weight');
  const firstWeight = weight && body[0]?.cells.get(weight.index)?.text;
  const unitBelow = firstWeight ? gramsIn(headerId(firstWeight.slice(0, 20))) : undefined;
  if (unitBelow === undefined) {
    return { sheet, above, header, body, columns, unit: weight && gramsNamedIn(weight.header) };
  }
  const items = body.slice(1);
  const itemColumns = mapColumns(header, items, options);
  return { sheet, above, header, body: items, columns: itemColumns, unit: unitBelow };
}
