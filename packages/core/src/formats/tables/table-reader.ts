import { withField } from '../../content/diff';
import type { Json, JsonObject } from '../../content/json';
import { excerpt, type ImportReport } from '../report';
import type { ImportedDocument, ImportOptions } from '../types';
import { textOfCell } from './cell-text';
import { type Notation, readCell, valueOfEmptyCell } from './cell-values';
import { type Column, rivalsOf } from './columns';
import { headerId, KEY_FIELD } from './fields';
import { columnOf, type Layout } from './layout';
import { evidentMark, isAmbiguous, readingsOf } from './numbers';
import { aboutItem, itemOfRow } from './row-item';
import { listed, type Row } from './table';
import { gramsPerUnitOf } from './units';

const TOTAL = /^(grand |sub-?)?(totals?|totale|sum|summe|somme|suma|gesamt|итого|всего)\s?:?$/i;

/** For the fields whose empty cells are probably an oversight. */
const STAND_INS = new Map<string | undefined, string>([
  ['label', 'the name'],
  ['weight', '0'],
]);

type FieldColumn = { column: Column; path: string; whenEmpty: Json | undefined };

/** Turns the rows of one table into items. */
export class TableReader {
  private readonly fieldColumns: FieldColumn[];
  private readonly fields: string[];
  private readonly notation: Notation;

  constructor(
    private readonly layout: Layout,
    private readonly options: ImportOptions,
    private readonly report: ImportReport,
    /** The sheet that each item so far came from. */
    private readonly sheetsByKey: Map<string, string>,
  ) {
    this.fieldColumns = layout.columns
      .flatMap((column) => {
        const path = column.field?.path;
        return path ? [{ column, path, whenEmpty: valueOfEmptyCell(column) }] : [];
      })
      // A whole size must not overwrite its width.
      .sort((a, b) => a.path.length - b.path.length);
    this.fields = this.fieldColumns.map(({ path }) => path).filter((path) => path !== KEY_FIELD);
    this.notation = { decimal: this.decimalMark(), unit: layout.unit ?? this.impliedUnit() };
  }

  read(): void {
    const keys = this.checkColumns();
    if (!keys) return;
    for (const { cells, line } of this.layout.above) {
      if (cells.size > 1) this.skip('This row is above the header.', line);
    }
    const rows = this.layout.body.filter((row) => {
      const reason = this.reasonToSkip(row, keys);
      if (reason) this.skip(reason, row.line, row.cells.get(keys.index)?.text);
      return !reason;
    });
    for (const row of rows) this.readRow(row, keys);
    for (const { column } of this.fieldColumns) this.reportCells(column, rows);
  }

  private decimalMark(): Notation['decimal'] {
    const texts = this.layout.columns
      .flatMap(({ field, cells }) => (field?.type === 'number' ? cells : []))
      .filter(({ text, number }) => number === undefined && /[.,]/.test(text))
      .map(({ text }) => text);
    if (!texts.some((text) => isAmbiguous(readingsOf(text)))) return undefined;
    this.report.choices.decimal = true;
    return this.options.decimal ?? evidentMark(texts);
  }

  /** A database tool saves ESX's table with its weights in ESX's units. */
  private impliedUnit(): number {
    const { columns, header } = this.layout;
    const isEsx = columns.some((column) => headerId(column.header) === 'canremove');
    if (!isEsx || !columnOf(this.layout, 'weight')) return 1;
    const grams = gramsPerUnitOf(this.options, this.report);
    this.warn(`This is ESX's table, so a weight of 1 was read as ${grams} g.`, header?.line);
    return grams;
  }

  /** The column of keys, unless the columns need a mapping first. */
  private checkColumns(): Column | undefined {
    const { columns, header } = this.layout;
    const keys = columnOf(this.layout, KEY_FIELD);
    const contested = columns.find((column) => rivalsOf(column, columns).length > 0);
    if (contested) {
      const rivals = headersOf([contested, ...rivalsOf(contested, columns)]);
      const fix = `Leave all but one out (--column "${excerpt(contested.header)}=").`;
      this.error(`The columns ${rivals} hold the same field. ${fix}`, header?.line);
      return undefined;
    }
    if (!keys) {
      const fix = `Choose one of ${headersOf(columns)} (--column "HEADER=name").`;
      this.error(`No column is known to hold the items' names. ${fix}`, header?.line);
      return undefined;
    }
    const unread = columns.filter(({ field, chosen, cells }) => !field && !chosen && cells[0]);
    if (unread.length > 0) {
      const fix = 'To import one, choose its field (--column "HEADER=FIELD").';
      this.warn(`These columns were left out: ${headersOf(unread)}. ${fix}`, header?.line);
    }
    return keys;
  }

  private reasonToSkip({ cells, line }: Row, keys: Column): string | undefined {
    const { header, body } = this.layout;
    const key = cells.get(keys.index)?.text;
    const labels = columnOf(this.layout, 'label');
    const label = labels && cells.get(labels.index)?.text;
    const couldBeTotal = labels ? !(key && label) : line === body.at(-1)?.line;
    if (couldBeTotal && TOTAL.test(key ?? label ?? '')) return 'This row holds totals.';
    if (key === undefined) return 'This row has no name.';
    if (cells.size === 1 && this.fields.length > 0)
      return 'This row has only a name, like a heading.';
    const repeats = [...cells].every(
      ([index, { text }]) => header?.cells.get(index)?.text === text,
    );
    return repeats ? 'This row repeats the header.' : undefined;
  }

  private readRow({ cells, line }: Row, keys: Column): void {
    const key = textOfCell(cells.get(keys.index)?.text ?? '');
    let values: JsonObject = {};
    for (const { column, path, whenEmpty } of this.fieldColumns) {
      const cell = cells.get(column.index);
      // A workbook stores a text once, however many cells show it.
      this.report.expanded(cell?.text.length ?? 0, line);
      const read = cell ? readCell(cell, column, this.notation) : { value: whenEmpty };
      if ('problem' in read) {
        this.error(aboutItem(key, `${excerpt(column.header)} ${read.problem}`), line);
      } else if (read.value !== undefined && column !== keys) {
        if (path.includes('.')) values = withField(values, path.split('.'), read.value);
        else values[path] = read.value;
      }
    }
    const row = { key, line, values, fields: this.fields };
    const document = itemOfRow(row, (message) => this.error(message, line));
    if (document) this.define(document);
  }

  private define(document: ImportedDocument): void {
    const { key, line } = document;
    const { sheet } = this.layout;
    const earlier = this.sheetsByKey.get(key) ?? sheet;
    if (earlier && earlier !== sheet) {
      this.warn(`"${excerpt(key)}" replaces the item of the sheet "${excerpt(earlier)}".`, line);
    }
    if (sheet) this.sheetsByKey.set(key, sheet);
    this.report.add(document);
  }

  /** Says once for a whole column what would otherwise be said on every row. */
  private reportCells({ index, header, field }: Column, rows: Row[]): void {
    const computed = rows.filter(({ cells }) => cells.get(index)?.computed);
    if (computed.length > 0) {
      const subject = `${excerpt(header)} is worked out by a formula ${inRows(computed)}.`;
      this.warn(`${subject} The results saved in the file were used.`, computed[0]?.line);
    }
    const standIn = STAND_INS.get(field?.field);
    const empty = standIn ? rows.filter(({ cells }) => !cells.has(index)) : [];
    if (empty.length > 0) {
      const subject = `${excerpt(header)} is empty ${inRows(empty)}`;
      this.warn(`${subject}, so ${standIn} is used.`, empty[0]?.line);
    }
  }

  private skip(message: string, line: number, key?: string): void {
    this.report.skip({ ...(key && { key: excerpt(key) }), message: this.placed(message), line });
  }

  private warn(message: string, line?: number): void {
    this.report.warn(this.placed(message), line);
  }

  private error(message: string, line?: number): void {
    this.report.error(this.placed(message), line);
  }

  private placed(message: string): string {
    const { sheet } = this.layout;
    return sheet === undefined ? message : `Sheet "${excerpt(sheet)}": ${message}`;
  }
}

function headersOf(columns: Column[]): string {
  return listed(columns.map(({ header }) => `"${excerpt(header)}"`));
}

function inRows(rows: Row[]): string {
  return `on line${rows.length === 1 ? '' : 's'} ${listed(rows.map(({ line }) => String(line)))}`;
}
