import type { Json } from '../../content/json';
import type { Place, Position } from '../../world/geometry';
import { excerpt, type ImportReport } from '../report';
import { PlainValue } from './plain';
import { type Entry, isTruthy, presentEntries, type Value } from './value';
import { vectorOf } from './vectors';

const HASH_FUNCTIONS = ['joaat', 'GetHashKey'];
/** What going through one entry counts as, since many definitions can share one long table. */
const CHARACTERS_PER_ENTRY = 100;

/** Says why a definition, or a part of one, cannot be imported. */
export class Unreadable {
  constructor(
    readonly reason: string,
    readonly line: number,
  ) {}
}

/** A value of a Lua file, read as what a format expects there. Anything else is `Unreadable`. */
export class Field {
  readonly key: Entry['key'];
  readonly value: Value;
  readonly line: number;
  private readonly unread = new Set<string>();

  constructor(
    readonly entry: Entry,
    readonly report: ImportReport,
    /** The definition that messages name, as in `Shop "General"`. */
    readonly subject: string,
    private readonly path = '',
  ) {
    this.key = entry.key;
    this.value = entry.value;
    this.line = entry.line;
  }

  /** The same value as a definition of its own. */
  about(subject: string): Field {
    return new Field(this.entry, this.report, subject);
  }

  warn(message: string): void {
    this.report.warn(`${this.subject}: ${message}`, this.line);
  }

  skip(reason: string, line = this.line): void {
    this.report.skip({ message: `${this.subject} is skipped: ${reason}.`, line });
  }

  refuse(expected: string): never {
    const { value } = this;
    const problem =
      value.type === 'unknown' && !vectorOf(value)
        ? `is worked out by code (${excerpt(value.origin.text)})`
        : `is not ${expected}`;
    throw new Unreadable(`${this.path || 'it'} ${problem}`, this.line);
  }

  /** Skips the definition if it is unreadable. */
  attempt<Result>(read: (field: Field) => Result): Result | undefined {
    return this.recover(read, ({ reason, line }) => void this.skip(reason, line));
  }

  recover<Result>(read: (field: Field) => Result, instead: (why: Unreadable) => Result): Result {
    try {
      return read(this);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return instead(error);
    }
  }

  /** For a field that the definition can do without. */
  optional<Result>(name: string, read: (field: Field) => Result): Result | undefined {
    return this.find(name)?.recover<Result | undefined>(read, ({ reason, line }) => {
      this.unread.add(name);
      this.report.warn(`${this.subject}: ${reason}, so it is left out.`, line);
      return undefined;
    });
  }

  /** Of a document's fields, each with its source here, those whose source was readable. */
  speaksFor(sources: Record<string, string>): string[] {
    return Object.entries(sources).flatMap(([field, name]) => (this.unread.has(name) ? [] : field));
  }

  /** Undefined for nil and false. */
  find(key: string | number): Field | undefined {
    const entry = this.table().get(key);
    const isSet = entry && (entry.value.type === 'unknown' || isTruthy(entry.value));
    return isSet ? this.child(entry) : undefined;
  }

  get(key: string | number): Field {
    const found = this.find(key);
    if (!found) throw new Unreadable(`${this.pathTo(key)} is missing`, this.line);
    return found;
  }

  entries(): Field[] {
    this.report.expanded(this.table().size * CHARACTERS_PER_ENTRY, this.line);
    return presentEntries(this.value).map((entry) => this.child(entry));
  }

  /** In the order of their numbers, which may have gaps. */
  list(): Field[] {
    const entries = this.entries();
    if (entries.some(({ key }) => typeof key !== 'number')) this.refuse('a list');
    return entries.sort((a, b) => Number(a.key) - Number(b.key));
  }

  /** Warns of every other field, and of one that is there twice. */
  knows(names: readonly string[]): void {
    for (const field of this.entries()) {
      const { key, entry, path } = field;
      if (typeof key === 'object')
        throw new Unreadable("code works out a field's name", field.line);
      if (!names.includes(String(key))) field.warn(`${path} has no equivalent, so it is left out.`);
      else if (entry.replaced) {
        field.warn(`${path} is also set on line ${entry.replaced.line}. The last value is used.`);
      }
    }
  }

  text(): string {
    const { value } = this;
    if (value.type !== 'constant' || typeof value.value !== 'string') this.refuse('text');
    this.report.expanded(value.value.length, this.line);
    return value.value;
  }

  number(): number {
    const { value } = this;
    if (value.type !== 'constant' || typeof value.value !== 'number') this.refuse('a number');
    return value.value;
  }

  /** As Lua reads it: whatever is there counts as true. */
  flag(): boolean {
    return this.value.type === 'unknown' ? this.refuse('true or false') : isTruthy(this.value);
  }

  place(): Place {
    const [x, y, z] = vectorOf(this.value) ?? [];
    return x === undefined || y === undefined ? this.refuse('a vector') : { x, y, z };
  }

  position(): Position {
    const { x, y, z } = this.place();
    return z === undefined ? this.refuse('a vector with X, Y and Z') : { x, y, z };
  }

  /** A model or a weapon: its name, however the file hashes it, or else its hash in digits. */
  model(): string {
    const { value } = this;
    if (value.type === 'constant' && typeof value.value === 'number') return String(value.value);
    if (value.type !== 'unknown') return this.text();
    if (value.origin.node.type === 'HashLiteral') return value.origin.node.value;
    const [name] = HASH_FUNCTIONS.includes(value.call?.name ?? '') ? (value.call?.args ?? []) : [];
    return name?.type === 'constant' ? String(name.value) : this.refuse('a name');
  }

  json(): Json {
    const plain = PlainValue.of(this.entry, this.subject, this.report);
    const [hole] = plain?.holes ?? [];
    if (!plain || !hole) return plain?.json ?? null;
    const path = hole.path ? this.pathTo(hole.path) : this.path;
    throw new Unreadable(`${path} ${hole.problem}`, plain.lineAt(hole.path));
  }

  private table() {
    return this.value.type === 'table' ? this.value.entries : this.refuse('a table');
  }

  private child(entry: Entry): Field {
    return new Field(entry, this.report, this.subject, this.pathTo(entry.key));
  }

  private pathTo(key: Entry['key']): string {
    const name = excerpt(typeof key === 'object' ? (key.origin?.text ?? 'a table') : String(key));
    return this.path ? `${this.path}.${name}` : name;
  }
}

export const asText = (field: Field) => field.text();
export const asNumber = (field: Field) => field.number();
export const asFlag = (field: Field) => field.flag();

export const titled = (noun: string, name: string) => `${noun} "${excerpt(name)}"`;
