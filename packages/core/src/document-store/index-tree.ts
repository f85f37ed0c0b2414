import { isEqual, resolve } from 'mingo/util';
import imported from 'sorted-btree';
import { canonicalJson, type Json, type JsonObject } from '../content/json';
import type { StoreIndex } from '../protocol/document-store';
import { type Condition, isScalar, type Scalar } from './conditions';
import { requireWithin } from './limits';

/** A table is kept as its JSON, in a list of one so that it equals no string. */
type Part = Scalar | null | [json: string];
/** A value for each of the index's fields. In the tree, the document's serial number follows. */
type Key = Part[];

/** The keys that start with `prefix` and, if there are bounds, go on within them. */
type Span = { prefix: Key; lowest?: Scalar; highest?: Scalar };

// A CommonJS package, whose default export some loaders leave wrapped.
const BTree = (imported as { default?: typeof imported }).default ?? imported;

const MAX_SPANS = 10_000;

const typeOf = (part: Part | undefined) => (part === null ? 'null' : typeof part);

function compareParts(a: Part = null, b: Part = null): number {
  if (a === b) return 0;
  if (a === null || b === null || typeof a !== typeof b) return typeOf(a) < typeOf(b) ? -1 : 1;
  return a < b ? -1 : Number(a > b);
}

function compareKeys(a: Key, b: Key): number {
  for (let place = 0; place < a.length && place < b.length; place++) {
    const order = compareParts(a[place], b[place]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** A list is found by each value in it, however deep. */
function partsOf(value: Json | undefined): Part[] {
  if (Array.isArray(value) && value.length > 0) return value.flatMap(partsOf);
  if (value === undefined || value === null) return [null];
  return [isScalar(value) ? value : [canonicalJson(value)]];
}

/** A spread would reserve room for many more parts, in each of an index's entries. */
function extended(key: Key, part: Part): Key {
  const longer: Key = new Array(key.length + 1);
  for (let place = 0; place < key.length; place++) longer[place] = key[place] ?? null;
  longer[key.length] = part;
  return longer;
}

// Loops, as `flatMap` is several times slower and this runs for every stored document.
function combine(keys: Key[], parts: Part[]): Key[] {
  const longer: Key[] = [];
  for (const key of keys) for (const part of parts) longer.push(extended(key, part));
  return longer;
}

function allowedValues({ operator, operand }: Condition): Scalar[] | undefined {
  const values = operator === '$eq' ? [operand] : operator === '$in' && operand;
  return Array.isArray(values) && values.every(isScalar) ? values : undefined;
}

/** Finds candidates only: the query still tests each, so an index cannot change an answer. */
export class IndexTree {
  private readonly tree = new BTree<Key, number>(undefined, compareKeys);
  private hasLists = false;

  constructor(readonly definition: StoreIndex) {}

  keysOf(body: JsonObject): Key[] {
    let keys: Key[] = [[]];
    let hasField = false;
    for (const [path] of this.definition.keys) {
      const value = resolve(body, path) as Json | undefined;
      const parts = partsOf(value);
      const count = keys.length * parts.length;
      requireWithin('indexEntriesOfDocument', count, 'entries of one document in an index');
      keys = combine(keys, parts);
      hasField ||= value !== undefined;
    }
    return hasField || !this.definition.sparse ? keys : [];
  }

  add(serial: number, body: JsonObject): void {
    const keys = this.keysOf(body);
    this.hasLists ||= keys.length > 1;
    for (const key of keys) this.tree.set(extended(key, serial), serial);
  }

  /** Most updates leave an index's fields alone. */
  isSameFor(a: JsonObject, b: JsonObject): boolean {
    return this.definition.keys.every(([path]) => isEqual(resolve(a, path), resolve(b, path)));
  }

  remove(serial: number, body: JsonObject): void {
    for (const key of this.keysOf(body)) this.tree.delete(extended(key, serial));
  }

  /** Throws unless the index can hold `added` in place of `removed`. Both are by serial number. */
  checkRoom(added: Map<number, JsonObject>, removed: Map<number, JsonObject>): void {
    const { name, unique } = this.definition;
    const owners = new Map<string, number>();
    let size = this.tree.size;
    for (const body of removed.values()) size -= this.keysOf(body).length;
    for (const [serial, body] of added) {
      const keys = this.keysOf(body);
      size += keys.length;
      requireWithin('indexEntries', size, 'entries in an index');
      for (const key of unique ? keys : []) {
        const text = JSON.stringify(key);
        const isKept = [...this.within({ prefix: key })].some((other) => !removed.has(other));
        if (isKept || (owners.get(text) ?? serial) !== serial) {
          throw new Error(`E11000 duplicate key: the unique index ${name} already has ${text}`);
        }
        owners.set(text, serial);
      }
    }
  }

  /** Undefined if this index is of no use, or finds `tooMany`. */
  candidates(conditions: Condition[], tooMany: number): Set<number> | undefined {
    const spans = this.spansOf(conditions);
    if (!spans) return undefined;
    const serials = new Set<number>();
    for (const span of spans) {
      for (const serial of this.within(span)) {
        if (serials.add(serial).size >= tooMany) return undefined;
      }
    }
    return serials;
  }

  /** Leading fields that must equal something, and then perhaps one that must be in a range. */
  private spansOf(conditions: Condition[]): Span[] | undefined {
    let prefixes: Key[] = [[]];
    for (const [place, [path]] of this.definition.keys.entries()) {
      const own = conditions.filter((condition) => condition.path === path);
      const values = own.map(allowedValues).find(Boolean);
      if (values && values.length * prefixes.length <= MAX_SPANS) {
        prefixes = combine(prefixes, values);
        continue;
      }
      const bound = (...operators: string[]) =>
        own.flatMap((each) => (operators.includes(each.operator) ? [each.operand] : []));
      const lowest = bound('$gt', '$gte').find(isScalar);
      // Two values of one list can each meet one bound, with neither between them.
      const isOneSided = lowest !== undefined && this.hasLists;
      const highest = isOneSided ? undefined : bound('$lt', '$lte').find(isScalar);
      if (place === 0 && (lowest ?? highest) === undefined) return undefined;
      return prefixes.map((prefix) => ({ prefix, lowest, highest }));
    }
    return prefixes.map((prefix) => ({ prefix }));
  }

  private *within({ prefix, lowest, highest }: Span): Generator<number> {
    const start = lowest === undefined ? prefix : [...prefix, lowest];
    for (const [key, serial] of this.tree.entries(start)) {
      if (prefix.some((part, place) => compareParts(part, key[place]) !== 0)) return;
      if (highest !== undefined && compareParts(key[prefix.length], highest) > 0) return;
      yield serial;
    }
  }
}
