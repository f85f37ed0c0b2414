import type { Expression } from '../../lua';

export type Constant = null | boolean | number | string;
export type Key = Exclude<Constant, null>;

export type ConstantValue = {
  type: 'constant';
  value: Constant;
  /** Lua tells 2.0 from 2, which shows when a number is joined to text. */
  float?: boolean;
};

export type TableValue = {
  type: 'table';
  entries: Entries;
  /** The constructor, for as long as the table is still just what that says. */
  origin: Origin | null;
};

/**
 * What only running the file would tell, or JSON cannot hold: a call, a function, a global. It
 * remembers its fields, as files assign to tables that they never create, like `QBCore.Shared`.
 */
export type UnknownValue = {
  type: 'unknown';
  origin: Origin;
  entries: Entries;
  /** Fields that were read without having been assigned. */
  presumed: Map<Key, UnknownValue>;
  /** The global or field that it is, such as `shared.police`, whatever the file calls it. */
  path?: string;
  /** The call that gives it. */
  call?: Call;
};

/** `name` is the path of the function. A method is joined with a dot too. */
export type Call = { name: string | undefined; args: Value[]; line: number };

export type Value = ConstantValue | TableValue | UnknownValue;

export type Origin = { node: Expression; text: string };

export type Entry = {
  /** An unknown key is its own value, so that it never equals another. */
  key: Key | TableValue | UnknownValue;
  value: Value;
  line: number;
  /** The entry that this one overwrote. */
  replaced?: Entry;
};

export type Entries = Map<Entry['key'], Entry>;

export const NIL: ConstantValue = { type: 'constant', value: null };

export function constant(value: Constant): ConstantValue {
  return { type: 'constant', value };
}

export function unknown(origin: Origin): UnknownValue {
  return { type: 'unknown', origin, entries: new Map(), presumed: new Map() };
}

export function isNil(value: Value): boolean {
  return value.type === 'constant' && value.value === null;
}

export function isTruthy(value: ConstantValue | TableValue): boolean {
  return value.type === 'table' || (value.value !== null && value.value !== false);
}

export function setEntry(entries: Entries, { key, value, line }: Entry): void {
  entries.set(key, { key, value, line, replaced: entries.get(key) });
}

export function presentEntries(value: Value): Entry[] {
  if (value.type === 'constant') return [];
  return [...value.entries.values()].filter((entry) => !isNil(entry.value));
}

export function fieldOf(value: Value | undefined, key: Key): Value | undefined {
  if (!value || value.type === 'constant') return undefined;
  const assigned = value.entries.get(key)?.value;
  if (assigned) return isNil(assigned) ? undefined : assigned;
  return value.type === 'unknown' ? value.presumed.get(key) : undefined;
}
