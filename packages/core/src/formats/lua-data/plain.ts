import { isJsonObject, type Json } from '../../content/json';
import { excerpt, type ImportReport } from '../report';
import { JsonWriter, ValueTooLarge } from './to-json';
import type { Entry, Value } from './value';

/** A part of a value that is not plain data. `problem` continues a sentence that starts with "it". */
export type Hole = { path: string; problem: string };

/** One entry of a Lua file as plain JSON, for formats that have no place for Lua source. */
export class PlainValue {
  readonly json: Json | undefined;
  readonly holes: Hole[] = [];

  private constructor(
    private readonly entry: Entry,
    written: Json,
  ) {
    this.json = this.withoutSource(written, []);
  }

  /** Reports an error, and answers undefined, for more than one document can hold. */
  static of(entry: Entry, subject: string, report: ImportReport): PlainValue | undefined {
    const writer = new JsonWriter();
    try {
      return new PlainValue(entry, writer.json(entry.value));
    } catch (error) {
      if (!(error instanceof ValueTooLarge)) throw error;
      report.error(`${subject}: ${error.message}`, entry.line);
      return undefined;
    } finally {
      report.expanded(writer.characters, entry.line);
    }
  }

  /** The line of a dotted path of `json`, or of as much of it as the file has. */
  lineAt(path: string): number {
    return this.nearest(path.split('.')).line;
  }

  private nearest(path: string[]): Entry {
    let found = this.entry;
    for (const name of path) {
      const child = childOf(found.value, name);
      if (!child) break;
      found = child;
    }
    return found;
  }

  private withoutSource(json: Json | undefined, path: string[]): Json | undefined {
    if (Array.isArray(json)) {
      return json.map((each, index) => this.withoutSource(each, [...path, String(index)]) ?? null);
    }
    if (!isJsonObject(json)) return json;
    if (typeof json.$lua !== 'string') {
      const fields = Object.entries(json);
      return Object.fromEntries(
        fields.map(([name, value]) => [name, this.withoutSource(value, [...path, name])]),
      );
    }
    const isTable = this.nearest(path).value.type === 'table';
    const what = isTable ? 'is neither a plain list nor named fields' : 'is worked out by code';
    this.holes.push({ path: path.join('.'), problem: `${what} (${excerpt(json.$lua)})` });
    return undefined;
  }
}

/** JSON counts a list's entries from 0, and Lua from 1. */
function childOf(value: Value, name: string): Entry | undefined {
  if (value.type === 'constant') return undefined;
  return value.entries.get(name) ?? value.entries.get(Number.parseInt(name, 10) + 1);
}
