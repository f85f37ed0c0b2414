import type { JsonObject } from '../../content/json';
import { excerpt, ImportFailure, type ImportReport } from '../report';
import { aboutItem, itemOfRow } from '../tables/row-item';
import { gramsPerUnitOf, toGrams } from '../tables/units';
import type { ImportOptions } from '../types';
import type { Constant, Value } from './values';

export const ESX_FORMAT_ID = 'esx-items';
export const ESX_COLUMNS = ['name', 'label', 'weight', 'rare', 'can_remove'];

/** `id` numbers the rows of one database, and would name another item's row in the next. */
const NOT_KEPT = new Set(['name', 'label', 'weight', 'id', '__proto__']);
const NUMBER_AS_TEXT = /^\s*-?\d+(\.\d+)?\s*$/;

export type SqlRow = {
  given: Map<string, Value>;
  defaults: Map<string, Value>;
  line: number;
  /** Whether an earlier row of the same name stays, as with INSERT IGNORE. */
  yields: boolean;
};

/** Turns the rows of ESX's `items` table into items. */
export class ItemRows {
  private readonly lines = new Map<string, number>();

  constructor(
    private readonly options: ImportOptions,
    private readonly report: ImportReport,
  ) {}

  get isEmpty(): boolean {
    return this.lines.size === 0;
  }

  add(row: SqlRow): void {
    const { report } = this;
    const { line } = row;
    const name = row.given.get('name');
    if (!name) {
      const columns = excerpt([...row.given.keys()].join(', '));
      throw new ImportFailure(`The items need a name column, but have only: ${columns}.`, line);
    }
    if ('computed' in name) {
      report.skip({ message: `Its name is worked out by code (${name.computed}).`, line });
      return;
    }

    const key = String(name.constant ?? '');
    const earlier = this.lines.get(key);
    if (earlier !== undefined && row.yields) {
      const message = `INSERT IGNORE keeps its definition on line ${earlier}.`;
      report.skip({ key: excerpt(key), message, line });
      return;
    }
    this.lines.set(key, line);
    const document = itemOfRow({ key, line, ...this.readValues(key, row) }, (message) =>
      report.error(message, line),
    );
    if (document) report.add(document);
  }

  private readValues(key: string, row: SqlRow): { values: JsonObject; fields: string[] } {
    const constants = this.constantsOf(key, row);
    const values: JsonObject = { source: { format: ESX_FORMAT_ID } };
    const fields: string[] = [];
    const set = (field: string, value: string | number) => {
      values[field] = value;
      fields.push(field);
    };

    const label = String(constants.get('label') ?? '');
    if (constants.has('label')) set('label', label.trim() ? label : key);
    const weight = this.numberIn('weight', constants, key, row.line);
    if (weight !== undefined) {
      set('weight', toGrams(weight, gramsPerUnitOf(this.options, this.report)));
    }
    const limit = this.numberIn('limit', constants, key, row.line);
    if (limit !== undefined) set('maxStack', Math.max(limit, 0));

    const extra: JsonObject = {};
    for (const [column, constant] of constants) {
      if (NOT_KEPT.has(column) || !row.given.has(column)) continue;
      // A dot would make the name a path.
      const name = column.replaceAll('.', '_');
      if (constant !== null) extra[name] = constant;
      fields.push(`extra.${name}`);
    }
    if (Object.keys(extra).length > 0) values.extra = extra;
    return { values, fields };
  }

  private constantsOf(key: string, { given, defaults, line }: SqlRow): Map<string, Constant> {
    const constants = new Map<string, Constant>();
    for (const column of new Set([...given.keys(), 'weight', 'limit'])) {
      const value = given.get(column) ?? defaults.get(column);
      if (!value) continue;
      if ('constant' in value) {
        constants.set(column, value.constant);
        // A variable lets one long text stand in every row.
        this.report.expanded(column.length + String(value.constant).length, line);
      } else {
        const problem = `${excerpt(column)} is worked out by code (${value.computed}).`;
        const outcome = 'A new item gets the default, and an existing one keeps its value.';
        this.report.warn(aboutItem(key, `${problem} ${outcome}`), line);
      }
    }
    return constants;
  }

  private numberIn(column: string, constants: Map<string, Constant>, key: string, line: number) {
    const constant = constants.get(column) ?? undefined;
    if (typeof constant !== 'string') return constant;
    if (NUMBER_AS_TEXT.test(constant)) return Number(constant);
    const problem = `${column} must be a number, but is "${excerpt(constant)}".`;
    this.report.error(aboutItem(key, problem), line);
    return undefined;
  }
}
