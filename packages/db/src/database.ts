import Sqlite from 'better-sqlite3';
import { drizzle, type RemoteCallback } from 'drizzle-orm/sqlite-proxy';
import { migrate } from './migrate';
import { createQueries, type Queries } from './queries';
import type { Orm } from './queries/support';
import { account, session, twoFactor, user, verification } from './schema';
import { sqliteDriver } from './sqlite-driver';
import { LOCK_DEADLINE_MS, Turns } from './turns';

// drizzle's proxy driver reads `casing` only from its third argument.
const ORM_OPTIONS = { casing: 'snake_case' } as const;

export type Database = Queries & {
  /**
   * Commits all of `work` or none of it. Inside, use only the queries passed in, and wait for
   * nothing else: every other query waits for the transaction.
   */
  transaction<Result>(work: (queries: Queries) => Promise<Result>): Promise<Result>;
  /** Whether another process has committed since the last call. */
  changedElsewhere(): Promise<boolean>;
  /** For better-auth's adapter, which builds its own queries. */
  auth: { orm: Orm; schema: Record<string, unknown> };
  close(): Promise<void>;
};

async function openSqlite(file: string, migrationsFolder: string): Promise<Sqlite.Database> {
  const sqlite = new Sqlite(file, { timeout: LOCK_DEADLINE_MS });
  try {
    sqlite.pragma('journal_mode = WAL');
    // Agents delete what the dashboard acknowledges, so a commit has to survive a power cut.
    sqlite.pragma('synchronous = FULL');
    sqlite.pragma('foreign_keys = ON');
    await migrate(sqlite, migrationsFolder);
    // From here on, waiting is done without holding up the event loop.
    sqlite.pragma('busy_timeout = 0');
    return sqlite;
  } catch (error) {
    sqlite.close();
    if (!(error instanceof Sqlite.SqliteError)) throw error;
    throw new Error(`Could not open ${file}: ${error.message}`, { cause: error });
  }
}

export async function openDatabase(file: string, migrationsFolder: string): Promise<Database> {
  const sqlite = await openSqlite(file, migrationsFolder);
  const turns = new Turns();
  const run = sqliteDriver(sqlite);
  const runLocked: RemoteCallback = (text, ...rest) =>
    text.startsWith('select')
      ? turns.read(() => run(text, ...rest))
      : turns.write(() => run(text, ...rest));
  const orm = drizzle(runLocked, undefined, ORM_OPTIONS);
  const transactionQueries = createQueries(drizzle(run, undefined, ORM_OPTIONS));

  const readDataVersion = () => sqlite.pragma('data_version', { simple: true });
  let dataVersion = readDataVersion();

  return {
    ...createQueries(orm),
    auth: { orm, schema: { user, session, account, verification, twoFactor } },

    transaction: (work) =>
      turns.write(async () => {
        sqlite.exec('BEGIN IMMEDIATE');
        try {
          const result = await work(transactionQueries);
          sqlite.exec('COMMIT');
          return result;
        } finally {
          if (sqlite.inTransaction) sqlite.exec('ROLLBACK');
        }
      }),

    changedElsewhere: () =>
      turns.read(() => {
        const previous = dataVersion;
        dataVersion = readDataVersion();
        return dataVersion !== previous;
      }),

    close: () => turns.read(() => void sqlite.close()),
  };
}
