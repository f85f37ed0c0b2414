import { MAX_DOCUMENT_CHARACTERS } from '../../content/document';
import { MAX_JSON_DEPTH } from '../../content/free-form';
import type { Json, JsonObject } from '../../content/json';
import { luaString } from '../../lua/literal';
import { type ConstantValue, constant, type Entry, presentEntries, type Value } from './value';

/** Leaves room for the `$lua` wrapper, and for the list around a button. */
const MAX_PLAIN_DEPTH = MAX_JSON_DEPTH - 2;
const MAX_SOURCE_DEPTH = 100;
const RESERVED_KEYS = new Set(['__proto__', '$lua']);

export class ValueTooLarge extends Error {
  constructor() {
    const limit = MAX_DOCUMENT_CHARACTERS.toLocaleString('en');
    super(`it holds more than ${limit} characters, or a table that contains itself.`);
  }
}

/**
 * Turns the values of one document into JSON, with `{ "$lua": source }` for what JSON cannot hold.
 * It counts as it goes, since tables that share or contain each other can expand without end.
 */
export class JsonWriter {
  characters = 0;
  /** The Lua of every `$lua` value written. */
  readonly sources: string[] = [];

  json(value: Value, depth = 0): Json {
    if (value.type === 'constant') {
      this.count(String(value.value));
      return value.value;
    }
    if (value.type === 'unknown' || depth >= MAX_PLAIN_DEPTH) return this.asSource(value);

    this.count('{}');
    const entries = presentEntries(value);
    if (isList(entries)) {
      return entries
        .toSorted((a, b) => Number(a.key) - Number(b.key))
        .map((entry) => this.json(entry.value, depth + 1));
    }
    if (!entries.every(hasPlainKey)) return this.asSource(value);
    return Object.fromEntries(
      entries.map((entry) => [this.count(String(entry.key)), this.json(entry.value, depth + 1)]),
    );
  }

  asSource(value: Value): JsonObject {
    const source = this.source(value, 0);
    this.sources.push(source);
    return { $lua: source };
  }

  private source(value: Value, depth: number): string {
    if (value.type === 'constant') return this.count(literal(value));
    if (value.origin && (value.type === 'unknown' || this.isAsWritten(value, depth))) {
      return this.count(value.origin.text);
    }
    if (depth > MAX_SOURCE_DEPTH) throw new ValueTooLarge();
    const fields = presentEntries(value).map(({ key, value: field }) => {
      const keySource = this.source(typeof key === 'object' ? key : constant(key), depth + 1);
      // Without the space, a key in long brackets would open a long string one bracket early.
      const index = keySource.startsWith('[') ? `[ ${keySource} ]` : `[${keySource}]`;
      return `${index} = ${this.source(field, depth + 1)}`;
    });
    return `{ ${fields.join(', ')} }`;
  }

  /** Whether no later statement changed the table, or one inside it. */
  private isAsWritten(table: Value, depth: number): boolean {
    if (table.type !== 'table') return true;
    if (!table.origin || depth > MAX_SOURCE_DEPTH) return false;
    this.count('');
    return presentEntries(table).every(({ value }) => this.isAsWritten(value, depth + 1));
  }

  private count(text: string): string {
    this.characters += text.length + 1;
    if (this.characters > MAX_DOCUMENT_CHARACTERS) throw new ValueTooLarge();
    return text;
  }
}

function isList(entries: Entry[]): boolean {
  const isPosition = ({ key }: Entry) =>
    typeof key === 'number' && Number.isInteger(key) && key >= 1 && key <= entries.length;
  return entries.length > 0 && entries.every(isPosition);
}

function hasPlainKey({ key }: Entry): boolean {
  return typeof key === 'string' && !RESERVED_KEYS.has(key);
}

function literal({ value, float }: ConstantValue): string {
  if (typeof value === 'string') return luaString(value);
  const text = String(value ?? 'nil');
  return float && /^-?\d+$/.test(text) ? `${text}.0` : text;
}
