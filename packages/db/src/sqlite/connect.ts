import Sqlite from 'better-sqlite3';
import { type Connection, isRead, LOCK_DEADLINE_MS } from '../connection';
import type { BeforeMigration, Migration } from '../migrations';
import { sqliteDriver } from './driver';
import { migrate } from './migrate';
import { Turns } from './turns';

async function openFile(file: string, migrations: Migration[], before?: BeforeMigration) {
  const sqlite = new Sqlite(file, { timeout: LOCK_DEADLINE_MS });
  try {
    sqlite.pragma('journal_mode = WAL');
    // Agents delete what the dashboard acknowledges, so a commit has to survive a power cut.
    sqlite.pragma('synchronous = FULL');
    sqlite.pragma('foreign_keys = ON');
    await migrate(sqlite, migrations, before);
    // From here on, waiting is done without holding up the event loop.
    sqlite.pragma('busy_timeout = 0');
    return sqlite;
  } catch (error) {
    sqlite.close();
    if (!(error instanceof Sqlite.SqliteError)) throw error;
    throw new Error(`Could not open ${file}: ${error.message}`, { cause: error });
  }
}

export async function connect(
  file: string,
  migrations: Migration[],
  before?: BeforeMigration,
): Promise<Connection> {
  const sqlite = await openFile(file, migrations, before);
  const turns = new Turns();
  const run = sqliteDriver(sqlite);

  const readDataVersion = () => sqlite.pragma('data_version', { simple: true });
  let dataVersion = readDataVersion();

  return {
    run: (text, ...rest) =>
      isRead(text) ? turns.read(() => run(text, ...rest)) : turns.write(() => run(text, ...rest)),

    transaction: (work) =>
      turns.write(async () => {
        sqlite.exec('BEGIN IMMEDIATE');
        try {
          const result = await work(run);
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
