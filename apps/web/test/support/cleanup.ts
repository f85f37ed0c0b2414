import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { scratchPostgres, TEST_DATABASE_URL } from '@hotdrop/db/testing';
import { onTestFinished } from 'vitest';

export async function scratchFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'hotdrop-test-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** A data folder and, with HOTDROP_TEST_DATABASE_URL, an empty PostgreSQL database. */
export async function scratchStorage(settings = {}) {
  const dataDir = await scratchFolder();
  if ('databaseUrl' in settings) return { dataDir, databaseUrl: settings.databaseUrl };
  return { dataDir, databaseUrl: TEST_DATABASE_URL && (await scratchPostgres(onTestFinished)) };
}
