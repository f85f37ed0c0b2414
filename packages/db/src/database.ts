import { drizzle, type RemoteCallback } from 'drizzle-orm/sqlite-proxy';
import type { Pool } from 'pg';
import { type BeforeMigration, readMigrations } from './migrations';
import { createQueries, type Queries } from './queries';
import type { Orm } from './queries/support';
import { account, session, twoFactor, user, verification } from './schema';
import * as sqlite from './sqlite/connect';
import { isPostgres, type Target } from './target';

export type Database = Queries & {
  /**
   * Commits all of `work` or none of it. Inside, use only the queries passed in, and wait for
   * nothing else: every other write waits for the transaction, and on SQLite every read too.
   */
  transaction<Result>(work: (queries: Queries) => Promise<Result>): Promise<Result>;
  /** Whether another process has committed since the last call. */
  changedElsewhere(): Promise<boolean>;
  /** For better-auth's adapter, which builds its own queries. */
  auth: { orm: Orm; schema: Record<string, unknown> };
  /** On PostgreSQL only, for what processes tell each other. Release its clients before `close`. */
  pool?: Pool;
  close(): Promise<void>;
};

// drizzle's proxy driver reads `casing` only from its third argument.
const ormOver = (run: RemoteCallback) => drizzle(run, undefined, { casing: 'snake_case' });

export async function openDatabase(
  target: Target,
  migrationsFolder: string,
  beforeMigration?: BeforeMigration,
): Promise<Database> {
  const { connect } = isPostgres(target) ? await import('./postgres/connect') : sqlite;
  const connection = await connect(target, readMigrations(migrationsFolder), beforeMigration);
  const orm = ormOver(connection.run);

  // Transactions take turns, so one set of queries serves them all.
  let runInTransaction: RemoteCallback;
  const transactionQueries = createQueries(ormOver((...query) => runInTransaction(...query)));

  return {
    ...createQueries(orm),
    auth: { orm, schema: { user, session, account, verification, twoFactor } },
    pool: connection.pool,
    transaction: (work) =>
      connection.transaction((run) => {
        runInTransaction = run;
        return work(transactionQueries);
      }),
    changedElsewhere: connection.changedElsewhere,
    close: connection.close,
  };
}
