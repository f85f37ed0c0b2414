import { isJsonObject, type Json, type JsonObject } from '../content/json';
import type { StoreIndex } from '../protocol/document-store';
import { requireWithin } from './limits';
import { checkPath, isEmptyList, listOf, tableOf } from './values';

export type KeyOrder = StoreIndex['keys'];

const COLLECTION_NAME = /^\w[\w.-]{0,99}$/;

const OPTIONS = new Set([
  ...['projection', 'sort', 'skip', 'limit', 'upsert', 'returnDocument', 'arrayFilters'],
  ...['name', 'unique', 'sparse'],
  // MongoDB's options that could change no answer here.
  ...['writeConcern', 'ordered', 'hint', 'maxTimeMS', 'allowDiskUse', 'background', 'comment'],
]);

/** Where an empty table cannot have meant a list. */
const TAKE_A_TABLE = new Set(['$match', '$elemMatch', '$group', '$count', '$rand', '$rank']);
const TAKE_QUERIES = new Set(['$and', '$or', '$nor']);
const TAKE_SORT_BY = /^\$(sortArray|topN?|bottomN?|setWindowFields|fill)$/;

export function collectionName(value: Json | undefined): string {
  if (typeof value === 'string' && COLLECTION_NAME.test(value)) return value;
  throw new Error('"collection" must be a name of up to 100 letters, digits, "_", "-" and "."');
}

/** A call's table of parameters, with what Lua loses on the way put back. */
export class Request {
  readonly collection: string;
  readonly options: JsonObject;
  /** Whether several keys came in one table, whose order Lua does not keep. */
  hasUnsureOrder = false;

  constructor(readonly params: JsonObject) {
    this.collection = collectionName(params.collection);
    this.options = tableOf(params.options ?? [], 'options');
    const unknown = Object.keys(this.options).find((name) => !OPTIONS.has(name));
    if (unknown) throw new Error(`The option "${unknown}" is not supported`);
  }

  /** A write must give one, or a misspelt parameter would reach every document. */
  query(need: 'required' | 'optional'): JsonObject {
    const given = this.params.query ?? (need === 'optional' ? [] : undefined);
    return this.restoreTable(tableOf(given, 'query'));
  }

  update(): JsonObject | JsonObject[] {
    const { update } = this.params;
    if (Array.isArray(update) && update.length > 0) return this.pipeline('update');
    const operators = Object.entries(tableOf(update, 'update'));
    if (operators.length === 0) throw new Error('"update" is empty');
    // The values of `$set` are data, and stay as they are.
    const restored = operators.map(([operator, fields]) => {
      const hasOperators = operator === '$pull' || operator === '$push';
      return [operator, hasOperators ? this.restore(fields ?? null) : fields];
    });
    return Object.fromEntries(restored);
  }

  pipeline(name: 'aggregate' | 'update'): JsonObject[] {
    const stages = listOf(this.params[name], name);
    requireWithin('stages', stages.length, 'stages in a pipeline');
    return stages.map((stage) => this.restoreTable(tableOf(stage, `each stage of ${name}`)));
  }

  get projection(): JsonObject {
    return this.restoreTable(tableOf(this.options.projection ?? [], 'projection'));
  }

  get arrayFilters(): JsonObject[] {
    const filters = listOf(this.options.arrayFilters ?? [], 'arrayFilters');
    return filters.map((filter) => this.restoreTable(tableOf(filter, 'each of arrayFilters')));
  }

  get sort(): JsonObject {
    return Object.fromEntries(this.keyOrder(this.options.sort ?? [], 'sort'));
  }

  get skip(): number {
    return wholeNumber(this.options.skip, 'skip');
  }

  /** As in MongoDB, 0 is no limit. */
  get limit(): number {
    const limit = wholeNumber(this.params.limit ?? this.options.limit, 'limit');
    return limit || Number.POSITIVE_INFINITY;
  }

  get returnsUpdated(): boolean {
    const moment = this.options.returnDocument ?? 'before';
    if (moment === 'before' || moment === 'after') return moment === 'after';
    throw new Error('"returnDocument" must be "before" or "after"');
  }

  flag(name: 'upsert' | 'unique' | 'sparse'): boolean {
    const value = this.options[name] ?? false;
    if (typeof value === 'boolean') return value;
    throw new Error(`"${name}" must be true or false`);
  }

  /** Takes `{ a = 1 }`, `{ { a = 1 }, { b = -1 } }` and `{ { 'a', 1 }, { 'b', -1 } }`. */
  keyOrder(value: Json | undefined, name: string): KeyOrder {
    const pairs = (Array.isArray(value) ? value : [value]).flatMap((part): unknown[][] => {
      if (Array.isArray(part)) return [part];
      const fields = isJsonObject(part) ? Object.entries(part) : [[]];
      this.hasUnsureOrder ||= fields.length > 1;
      return fields;
    });
    return pairs.map(([field, direction]) => {
      if (typeof field !== 'string' || !field || (direction !== 1 && direction !== -1)) {
        throw new Error(`"${name}" must give each field 1 or -1, as in { { a = 1 }, { b = -1 } }`);
      }
      checkPath(field);
      return [field, direction];
    });
  }

  private restore(value: Json): Json {
    if (Array.isArray(value)) return value.map((each) => this.restore(each));
    return isJsonObject(value) ? this.restoreTable(value) : value;
  }

  private restoreTable(table: JsonObject, parent = ''): JsonObject {
    const fields = Object.entries(table).map(([name, value = null]) => {
      const isOrder = name === '$sort' || (name === 'sortBy' && TAKE_SORT_BY.test(parent));
      if (!isOrder || typeof value !== 'object') return [name, this.restoreField(name, value)];
      return [name, Object.fromEntries(this.keyOrder(value, name))];
    });
    return Object.fromEntries(fields);
  }

  private restoreField(name: string, given: Json): Json {
    if (name === '$literal') return given;
    const value = TAKE_A_TABLE.has(name) && isEmptyList(given) ? {} : given;
    if (TAKE_QUERIES.has(name) && Array.isArray(value)) {
      return value.map((each) => (isEmptyList(each) ? {} : this.restore(each)));
    }
    if (!isJsonObject(value)) return this.restore(value);
    // `_id = nil` leaves no field behind.
    return this.restoreTable(name === '$group' ? { _id: null, ...value } : value, name);
  }
}

function wholeNumber(value: Json | undefined, name: string): number {
  if (value === undefined || value === null) return 0;
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0) return value;
  throw new Error(`"${name}" must be a whole number, 0 or more`);
}
