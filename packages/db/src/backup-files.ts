import { existsSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { LOCK_DEADLINE_MS } from './connection';
import { copyDatabase } from './copy';
import { readMigrations, refuseNewer } from './migrations';
import { appliedCount } from './sqlite/migrate';
import { isPostgres, reasonOf, type Target } from './target';

// All of this works on any version of the schema, and none of it migrates. It blocks the thread.

function withFile<Result>(
  file: string,
  work: (sqlite: Sqlite.Database) => Result,
  timeout = LOCK_DEADLINE_MS,
): Result {
  const sqlite = new Sqlite(file, { fileMustExist: true, timeout });
  try {
    return work(sqlite);
  } finally {
    sqlite.close();
  }
}

/** Writes one moment of `from`, which may be in use, into the empty SQLite file `to`. */
export async function snapshot(from: Target, to: string, migrationsFolder: string): Promise<void> {
  if (isPostgres(from)) await copyDatabase(from, to, migrationsFolder);
  else withFile(from, (sqlite) => sqlite.prepare('vacuum into ?').run(to));
}

export function writeFileSetting(file: string, name: string, value: object): void {
  const put = 'insert or replace into settings (name, value) values (?, ?)';
  withFile(file, (sqlite) => sqlite.prepare(put).run(name, JSON.stringify(value)));
}

async function askPostgres(url: string, text: string, values: string[] = []): Promise<unknown> {
  const pool = await (await import('./postgres/pool')).openPool(url);
  return (await pool.query(text, values).finally(() => pool.end())).rows[0]?.value;
}

export async function readRawSetting(target: Target, name: string): Promise<unknown> {
  const select = 'select cast(value as text) as value from settings where name =';
  const text = isPostgres(target)
    ? await askPostgres(target, `${select} $1`, [name])
    : withFile(target, (sqlite) => sqlite.prepare(`${select} ?`).pluck().get(name));
  return typeof text === 'string' ? JSON.parse(text) : undefined;
}

/** Reads every page. Throws unless it is a whole database that this version can open. */
export function verifyFile(file: string, migrationsFolder: string): void {
  let applied: number;
  try {
    applied = withFile(file, (sqlite) => {
      const verdict = sqlite.pragma('integrity_check(1)', { simple: true });
      if (verdict !== 'ok') throw new Error(String(verdict));
      const tables = sqlite.prepare('select name from sqlite_schema').pluck().all();
      return tables.includes('releases') && tables.includes('settings') ? appliedCount(sqlite) : 0;
    });
  } catch (cause) {
    throw new Error(`${file} is damaged, or no database: ${reasonOf(cause)}.`, { cause });
  }
  if (applied === 0) throw new Error(`${file} has no Hotdrop data.`);
  refuseNewer(file, applied, readMigrations(migrationsFolder));
}

/** Whether any other Hotdrop has it open. */
export async function isInUse(target: Target): Promise<boolean> {
  if (isPostgres(target)) {
    const others = `select count(*) > 0 as value from pg_stat_activity
      where datname = current_database() and usename = current_user and pid <> pg_backend_pid()
        and starts_with(application_name, current_setting('application_name'))`;
    return (await askPostgres(target, others)) === true;
  }
  if (!existsSync(target)) return false;
  try {
    // Even an idle connection to a database in WAL mode holds a shared lock.
    withFile(
      target,
      (sqlite) => sqlite.exec('pragma locking_mode = exclusive; begin exclusive'),
      0,
    );
    return false;
  } catch (error) {
    return error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY');
  }
}
