import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { openDatabase } from '../src';
import { readMigrations } from '../src/migrations';
import { scratchPostgres } from './postgres';

export const MIGRATIONS = fileURLToPath(new URL('../migrations', import.meta.url));
export const KNOWN_MIGRATIONS = readMigrations(MIGRATIONS).length;

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'hotdrop-db-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const scratchFile = () => join(scratchFolder(), 'test.db');
export const scratchUrl = () => scratchPostgres(onTestFinished);

export async function open(target, migrations = MIGRATIONS, beforeMigration = undefined) {
  const db = await openDatabase(target, migrations, beforeMigration);
  onTestFinished(db.close);
  return db;
}

/** The real migrations, and one more. */
export function futureMigrations(sql, postgresSql = undefined) {
  const future = scratchFolder();
  cpSync(MIGRATIONS, future, { recursive: true });
  const journalFile = join(future, 'meta', '_journal.json');
  const journal = JSON.parse(readFileSync(journalFile, 'utf8'));
  journal.entries.push({ tag: 'future', when: Date.now() });
  writeFileSync(journalFile, JSON.stringify(journal));
  writeFileSync(join(future, 'future.sql'), sql);
  if (postgresSql) writeFileSync(join(future, 'future.postgres.sql'), postgresSql);
  return future;
}
