import { excerpt, ImportFailure, type ImportReport } from '../report';
import type { ImportOptions } from '../types';
import { describeColumn } from './columns';
import { COLUMN_FIELDS, KEY_FIELD, matchHeader } from './fields';
import { chosenField } from './header';
import { columnOf, type Layout, layOut } from './layout';
import type { Table } from './table';
import { TableReader } from './table-reader';

const TELLING_FIELDS = [KEY_FIELD, 'label', 'weight'];

/** Reads the items of a text file's one table, or of a workbook's sheets. */
export function readTables(tables: Table[], options: ImportOptions, report: ImportReport): void {
  const layouts = tables.map((table) => layOut(table, options));
  const [main] = layouts.toSorted((a, b) => likeness(b) - likeness(a));
  if (!main) throw new ImportFailure('The file has no filled cells.');
  const wanted = layouts.filter((layout) => layout === main || continues(layout, main));

  const columns = wanted.flatMap((layout) => layout.columns.map(describeColumn));
  report.choices.columns = [...new Map(columns.map((each) => [each.header, each])).values()];
  checkMapping(options, wanted, report);

  const sheetsByKey = new Map<string, string>();
  for (const layout of layouts) {
    if (wanted.includes(layout)) {
      new TableReader(layout, options, report, sheetsByKey).read();
    } else {
      const sheet = excerpt(layout.sheet ?? '');
      report.skip({ message: `The sheet "${sheet}" does not have the columns of the items.` });
    }
  }
}

/** How much it looks like a list of items. Between equals, the wider table wins. */
function likeness(layout: Layout): number {
  const telling = TELLING_FIELDS.filter((name) => columnOf(layout, name));
  const mapped = layout.columns.filter(({ field }) => field);
  if (layout.body.length === 0) return 0;
  return 1_000_000 * telling.length + 1000 * mapped.length + layout.columns.length;
}

/** A sheet of prices or shops also has names, and must not replace the items. */
function continues(layout: Layout, main: Layout): boolean {
  const needed = TELLING_FIELDS.filter((name) => columnOf(main, name));
  const hasNeeded = needed.every((name) => columnOf(layout, name));
  const isAlike = main.columns.every(({ field }) => !field || columnOf(layout, field.field));
  return needed.includes(KEY_FIELD) && (needed.length > 1 ? hasNeeded : isAlike);
}

function checkMapping(options: ImportOptions, layouts: Layout[], report: ImportReport): void {
  const columns = layouts.flatMap((layout) => layout.columns);
  for (const [header, field] of Object.entries(options.columns ?? {})) {
    if (field !== '' && !matchHeader(field)) {
      const fields = COLUMN_FIELDS.map((each) => each.field).join(', ');
      throw new ImportFailure(`Items have no field "${excerpt(field)}". Use one of: ${fields}.`);
    }
    const alone = { columns: { [header]: field } };
    if (columns.every((column) => chosenField(column.header, alone) === undefined)) {
      report.warn(`The table has no column "${excerpt(header)}" to map.`);
    }
  }
}
