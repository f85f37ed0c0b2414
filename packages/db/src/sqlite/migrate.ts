import type Sqlite from 'better-sqlite3';
import { type BeforeMigration, type Migration, notUpdated, refuseNewer } from '../migrations';

export function appliedCount(sqlite: Sqlite.Database): number {
  return Number(sqlite.pragma('user_version', { simple: true }));
}

export function applyPending(sqlite: Sqlite.Database, migrations: Migration[]): void {
  const applied = appliedCount(sqlite);
  refuseNewer(sqlite.name, applied, migrations);
  for (const { statements } of migrations.slice(applied)) {
    for (const statement of statements) sqlite.exec(statement);
  }
  sqlite.pragma(`user_version = ${migrations.length}`);
}

/** Brings the schema up to date in one transaction, after copying a database that holds data. */
export async function migrate(
  sqlite: Sqlite.Database,
  migrations: Migration[],
  before: BeforeMigration = (applied) => sqlite.backup(`${sqlite.name}.schema-${applied}.bak`),
): Promise<void> {
  const applied = appliedCount(sqlite);
  if (applied === migrations.length) return;
  refuseNewer(sqlite.name, applied, migrations);
  if (applied > 0) await before(applied);

  // A migration that rebuilds a table drops the old one, which would cascade to its children.
  sqlite.pragma('foreign_keys = OFF');
  try {
    // They are counted again under the write lock: the CLI may have migrated meanwhile.
    sqlite.transaction(() => applyPending(sqlite, migrations)).immediate();
  } catch (cause) {
    throw notUpdated(sqlite.name, cause);
  } finally {
    sqlite.pragma('foreign_keys = ON');
  }
}
