import { setImmediate } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { LOCK_DEADLINE_MS } from '../connection';
import { type End, ROWS_AT_ONCE, type Role } from '../copy/end';
import { reasonOf } from '../target';
import { sqliteDriver } from './driver';
import { appliedCount, applyPending } from './migrate';

function begin(file: string, role: Role) {
  let sqlite: Sqlite.Database | undefined;
  try {
    sqlite = new Sqlite(file, { readonly: role === 'source', timeout: LOCK_DEADLINE_MS });
    sqlite.pragma('foreign_keys = OFF');
    sqlite.exec(role === 'source' ? 'BEGIN' : 'BEGIN IMMEDIATE');
    // The first read fixes the snapshot.
    return { sqlite, applied: appliedCount(sqlite) };
  } catch (cause) {
    sqlite?.close();
    throw new Error(`Could not open ${file}: ${reasonOf(cause)}`, { cause });
  }
}

export async function openEnd(file: string, role: Role): Promise<End> {
  const { sqlite, applied } = begin(file, role);
  return {
    applied,
    run: sqliteDriver(sqlite),

    async *read(select) {
      let batch: unknown[][] = [];
      for (const row of sqlite.prepare<[], unknown[]>(select).raw().iterate()) {
        if (batch.push(row) < ROWS_AT_ONCE) continue;
        yield batch;
        batch = [];
        await setImmediate();
      }
      if (batch.length > 0) yield batch;
    },

    async lastSerial({ name }) {
      const last = sqlite.prepare('select seq from sqlite_sequence where name = ?').pluck();
      return Number(last.get(name) ?? 0);
    },

    async setLastSerial({ name }, value) {
      sqlite.prepare('delete from sqlite_sequence where name = ?').run(name);
      sqlite.prepare('insert into sqlite_sequence values (?, ?)').run(name, BigInt(value));
    },

    async rebuild(tables, migrations) {
      for (const { name } of tables) sqlite.exec(`drop table "${name}"`);
      sqlite.pragma('user_version = 0');
      applyPending(sqlite, migrations);
    },

    commit: async () => void sqlite.exec('COMMIT'),
    close: async () => void sqlite.close(),
  };
}
