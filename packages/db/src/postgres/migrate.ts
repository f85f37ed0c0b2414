import type pg from 'pg';
import { type BeforeMigration, type Migration, notUpdated, refuseNewer } from '../migrations';
import { writing } from './pool';
import { FOUNDATION, postgresScript } from './schema';

/** Undefined where Hotdrop has never been. */
export async function appliedCount(client: pg.Pool | pg.ClientBase): Promise<number | undefined> {
  const tables = await client.query(
    `select from pg_tables where schemaname = current_schema() and tablename = 'hotdrop_state'`,
  );
  if (tables.rowCount === 0) return undefined;
  return (await client.query('select migrations from hotdrop_state')).rows[0].migrations;
}

/** Belongs in a transaction that holds the write lock. */
export async function applyPending(client: pg.ClientBase, name: string, migrations: Migration[]) {
  const applied = await appliedCount(client);
  refuseNewer(name, applied ?? 0, migrations);
  if (applied === undefined) await client.query(FOUNDATION);
  for (const migration of migrations.slice(applied)) await client.query(postgresScript(migration));
  await client.query('update hotdrop_state set migrations = $1', [migrations.length]);
}

/** Brings the schema up to date in one transaction. Of two processes, the second finds it done. */
export async function migrate(
  pool: pg.Pool,
  name: string,
  migrations: Migration[],
  before?: BeforeMigration,
): Promise<void> {
  const applied = (await appliedCount(pool)) ?? 0;
  if (applied === migrations.length) return;
  refuseNewer(name, applied, migrations);
  if (applied > 0) await before?.(applied);

  await writing(pool, async (client) => {
    await applyPending(client, name, migrations);
    await client.query('commit');
  }).catch((cause) => {
    throw notUpdated(name, cause);
  });
}
