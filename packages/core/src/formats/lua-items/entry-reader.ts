import { isJsonObject, type Json, type JsonObject } from '../../content/json';
import { readPackField } from '../../items/pack-field';
import type { ItemInput } from '../../items/schema';
import type { PackSettings } from '../../packs/settings';
import { JsonWriter } from '../lua-data/to-json';
import {
  type Entries,
  type Entry,
  isTruthy,
  presentEntries,
  type TableValue,
} from '../lua-data/value';
import { excerpt, type ImportReport } from '../report';

export type ItemField = keyof ItemInput;

const NUMBER_AS_TEXT = /^\s*-?\d+(\.\d+)?\s*$/;

/**
 * Hands out the fields of one item's table, checking their types. Whatever nobody takes, or
 * cannot be worked out, is left over for `extra`.
 */
export class EntryReader {
  readonly writer = new JsonWriter();
  /** Fields whose value in the file is computed, so that the item has only a stand-in. */
  readonly undetermined = new Set<ItemField>();
  private readonly remaining: Entries;
  private readonly taken = new Map<string, { name: string; line: number }>();

  constructor(
    readonly key: string,
    readonly line: number,
    readonly table: TableValue,
    private readonly report: ImportReport,
  ) {
    this.remaining = new Map(presentEntries(table).map((entry) => [entry.key, entry]));
  }

  text(name: string, field: ItemField): string | undefined {
    const entry = this.take(name, field);
    if (!entry) return undefined;
    const value = constantOf(entry);
    if (typeof value === 'string' || typeof value === 'number') return String(value);
    return value === false ? undefined : this.refuse(entry, 'text in quotes');
  }

  number(name: string, field: ItemField): number | undefined {
    const entry = this.take(name, field);
    if (!entry) return undefined;
    const value = constantOf(entry);
    if (typeof value === 'number') return value;
    if (typeof value === 'string' && NUMBER_AS_TEXT.test(value)) {
      this.warn(`${name} is in quotes; it was read as the number ${Number(value)}.`, entry.line);
      return Number(value);
    }
    return this.refuse(entry, 'a number');
  }

  /** A number that `false` turns off. */
  optionalNumber(name: string, field: ItemField): number | undefined {
    const entry = this.remaining.get(name);
    return entry && constantOf(entry) === false ? undefined : this.number(name, field);
  }

  flag(name: string, field: ItemField): boolean | undefined {
    const entry = this.take(name, field);
    if (!entry || entry.value.type === 'unknown') return undefined;
    if (typeof constantOf(entry) !== 'boolean') {
      this.warn(`${name} is ${describe(entry)}, which Lua counts as true.`, entry.line);
    }
    return isTruthy(entry.value);
  }

  /** A table of named fields. A value of any other shape is kept as its source. */
  object(name: string): JsonObject | undefined {
    const entry = this.remaining.get(name);
    if (!entry) return undefined;
    this.remaining.delete(name);
    const json = this.writer.json(entry.value);
    return isJsonObject(json) ? json : this.writer.asSource(entry.value);
  }

  /** A list of tables. A value of any other shape is left over. */
  objects(name: string): JsonObject[] | undefined {
    const entry = this.remaining.get(name);
    if (!entry) return undefined;
    const json: Json = this.writer.json(entry.value);
    if (!Array.isArray(json) || !json.every(isJsonObject)) return undefined;
    this.remaining.delete(name);
    return json;
  }

  /** Pack settings. Any that cannot be read are left over. */
  pack(): PackSettings | undefined {
    const entry = this.remaining.get('pack');
    if (!entry) return undefined;
    const { settings, warning } = readPackField(this.writer.json(entry.value));
    if (warning) this.warn(warning, entry.line);
    if (settings) this.remaining.delete('pack');
    return settings;
  }

  /** Leaves a field over even though it has been read. */
  keep(name: string): void {
    const entry = this.table.entries.get(name);
    if (entry) this.remaining.set(name, entry);
  }

  /** Drops a `name` that only repeats the key. */
  checkName(): void {
    const entry = this.remaining.get('name');
    if (!entry) return;
    if (constantOf(entry) === this.key) this.remaining.delete('name');
    else this.warn(`its name is ${describe(entry)}, but the key is what counts.`, entry.line);
  }

  leftOver(): JsonObject | undefined {
    const rest: TableValue = { type: 'table', entries: this.remaining, origin: null };
    if (presentEntries(rest).length === 0) return undefined;
    const json = this.writer.json(rest);
    return isJsonObject(json) ? json : this.writer.asSource(rest);
  }

  /** What the file calls a field of the item, and where it stands. */
  locate(field: string): { name: string; line: number } {
    return this.taken.get(field) ?? { name: field, line: this.line };
  }

  warn(message: string, line = this.line): void {
    this.report.warn(`Item "${excerpt(this.key)}": ${message}`, line);
  }

  error(message: string, line = this.line): void {
    this.report.error(`Item "${excerpt(this.key)}": ${message}`, line);
  }

  private take(name: string, field: ItemField): Entry | undefined {
    const entry = this.remaining.get(name);
    if (!entry) return undefined;
    if (entry.value.type === 'unknown') {
      const standIn = field === 'label' ? 'the key as its label' : 'the default';
      const outcome = `A new item gets ${standIn}, and the code is kept under Other fields.`;
      this.warn(`${name} is worked out by code (${describe(entry)}). ${outcome}`, entry.line);
      this.undetermined.add(field);
      return undefined;
    }
    this.remaining.delete(name);
    this.taken.set(field, { name, line: entry.line });
    return entry;
  }

  private refuse(entry: Entry, expected: string): undefined {
    this.error(`${entry.key} must be ${expected}, but is ${describe(entry)}.`, entry.line);
    return undefined;
  }
}

function constantOf({ value }: Entry) {
  return value.type === 'constant' ? value.value : undefined;
}

export function describe({ value }: Entry): string {
  if (value.type === 'table') return 'a table';
  if (value.type === 'unknown') return excerpt(value.origin.text);
  return typeof value.value === 'string' ? `"${excerpt(value.value)}"` : String(value.value);
}
