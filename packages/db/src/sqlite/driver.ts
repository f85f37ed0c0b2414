import type Sqlite from 'better-sqlite3';
import type { RemoteCallback } from 'drizzle-orm/sqlite-proxy';

const MAX_CACHED_STATEMENTS = 500;

/** Runs drizzle's statements on better-sqlite3, behind the async interface that PostgreSQL has. */
export function sqliteDriver(sqlite: Sqlite.Database): RemoteCallback {
  const statements = new Map<string, Sqlite.Statement<unknown[], unknown[]>>();

  function prepare(text: string) {
    const cached = statements.get(text);
    if (cached) return cached;
    if (statements.size >= MAX_CACHED_STATEMENTS) statements.clear();
    const statement = sqlite.prepare<unknown[], unknown[]>(text);
    statements.set(text, statement.reader ? statement.raw() : statement);
    return statement;
  }

  return async (text, parameters, method) => {
    const statement = prepare(text);
    if (!statement.reader) {
      statement.run(parameters);
      return { rows: [] };
    }
    // For `get`, drizzle expects the row itself as `rows`, and undefined when there is none.
    const rows = method === 'get' ? statement.get(parameters) : statement.all(parameters);
    return { rows: rows as unknown[] };
  };
}
