import type { DocumentRef } from '@hotdrop/core/content';
import { and, type Column, eq, inArray, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { SqliteRemoteDatabase } from 'drizzle-orm/sqlite-proxy';

export type Orm = SqliteRemoteDatabase;
export type Page = { offset: number; limit: number };

// Keeps a statement far below the databases' limits on bound values.
const ROWS_PER_STATEMENT = 200;

export function* batches<Row>(rows: readonly Row[]): Generator<Row[]> {
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
    yield rows.slice(start, start + ROWS_PER_STATEMENT);
  }
}

/** Batches for an upsert. PostgreSQL refuses one that has a key twice, so a repeat starts the next. */
export function* upsertBatches<Row>(rows: readonly Row[], keyOf: (row: Row) => unknown[]) {
  let batch = new Map<string, Row>();
  for (const row of rows) {
    // As it is stored: UTF-8 has one sign for all halves of surrogate pairs.
    const key = Buffer.from(keyOf(row).join('\n')).toString();
    if (batch.has(key) || batch.size === ROWS_PER_STATEMENT) {
      yield [...batch.values()];
      batch = new Map();
    }
    batch.set(key, row);
  }
  if (batch.size > 0) yield [...batch.values()];
}

/** Conditions that together match every one of `refs`, each small enough for one statement. */
export function* matchingRefs(kind: Column, key: Column, refs: readonly DocumentRef[]) {
  for (const name of new Set(refs.map((ref) => ref.kind))) {
    const keys = new Set(refs.filter((ref) => ref.kind === name).map((ref) => ref.key));
    for (const batch of batches([...keys])) yield and(eq(kind, name), inArray(key, batch));
  }
}

/** `serverId` is what was asked for, and `servers` all that the asker may see. */
export type ServerFilter = { serverId?: string; servers?: readonly string[] };

export function onServers(column: SQLWrapper, { serverId, servers }: ServerFilter) {
  return and(
    serverId === undefined ? undefined : eq(column, serverId),
    servers && inArray(column, [...servers]),
  );
}

/** SQLite's `like` reads no further than a NUL, so that becomes a space. */
export function searchTextOf(...parts: string[]): string {
  return parts.join(' ').replaceAll('\0', ' ').trim().toLowerCase();
}

/** Every word of `search` appears in the column; `%` and `_` match only themselves. */
export function containsWords(column: Column, search: string | undefined): SQL | undefined {
  const words = searchTextOf(search ?? '')
    .split(/\s+/)
    .filter(Boolean);
  const patterns = words.map((word) => `%${word.replace(/[!%_]/g, '!$&')}%`);
  return and(...patterns.map((pattern) => sql`${column} like ${pattern} escape '!'`));
}

/** For an upsert: sets each of the columns to the value that the insert carried. */
export function fromInsert<Name extends string>(...names: Name[]): Record<Name, SQL> {
  const entries = names.map((name) => {
    const column = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    return [name, sql`excluded.${sql.identifier(column)}`];
  });
  return Object.fromEntries(entries);
}
