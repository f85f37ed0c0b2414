import type { Variables } from './calls';
import { type Entry, presentEntries, type Value } from './value';

/** As deep as `Config.Job.Zones`. */
const MAX_DEPTH = 3;

/** `name` is that of its variable or field, and undefined for what the file returns. */
export type NamedTable = { name: string | undefined; table: Value };

/** The tables that a file returns or keeps in variables, and those near the top of them. */
export function tablesOf({ returned, globals, locals }: Variables): NamedTable[] {
  const found: NamedTable[] = [];
  const seen = new Set<unknown>();

  function visit(name: string | undefined, table: Value, depth: number): void {
    if (table.type === 'constant' || depth > MAX_DEPTH || seen.has(table.entries)) return;
    seen.add(table.entries);
    if (depth > 0 && table.entries.size > 0) found.push({ name, table });
    for (const { key, value } of table.entries.values()) {
      visit(typeof key === 'string' ? key : name, value, depth + 1);
    }
    if (table.type !== 'unknown') return;
    for (const [key, value] of table.presumed) visit(String(key), value, depth + 1);
  }

  if (returned) visit(undefined, returned, 1);
  for (const [name, value] of locals.variables()) visit(name, value, 1);
  visit(undefined, globals, 0);
  return found;
}

/** Whether at least half of a table's entries pass. */
export function holdsMostly(table: Value | undefined, test: (value: Value) => boolean): boolean {
  const entries = table ? presentEntries(table).filter(isWritten) : [];
  const passed = entries.filter(({ value }) => test(value)).length;
  return passed > 0 && passed >= entries.length / 2;
}

const isWritten = ({ value }: Entry) => value.type !== 'unknown';

export function hasOnlyFields(value: Value, names: readonly string[]): boolean {
  if (value.type !== 'table' || value.entries.size > names.length) return false;
  return [...value.entries.keys()].every((key) => typeof key === 'string' && names.includes(key));
}
