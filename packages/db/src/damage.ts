import { statSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { LOCK_DEADLINE_MS } from './connection';

/** Reading every page of a larger file would hold up each start. */
const CHECKED_WHOLE_BYTES = 256 * 1024 * 1024;

/** What is wrong with an existing SQLite file, as the rest of a sentence about it. */
export function findDamage(file: string): string | undefined {
  const sqlite = new Sqlite(file, { fileMustExist: true, timeout: LOCK_DEADLINE_MS });
  try {
    const tables = sqlite.prepare('select name from sqlite_schema').all();
    if (tables.length > 0 && sqlite.pragma('user_version', { simple: true }) === 0) {
      return "is another program's database";
    }
    if (statSync(file).size > CHECKED_WHOLE_BYTES) return undefined;
    return sqlite.pragma('quick_check(1)', { simple: true }) === 'ok' ? undefined : 'is damaged';
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError)) throw error;
    if (error.code === 'SQLITE_NOTADB') return 'is not a database';
    if (error.code.startsWith('SQLITE_CORRUPT')) return 'is damaged';
    throw new Error(`Could not open ${file}: ${error.message}`, { cause: error });
  } finally {
    sqlite.close();
  }
}
