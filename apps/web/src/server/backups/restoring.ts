import { existsSync } from 'node:fs';
import { mkdir, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { copyDatabase, isInUse, openDatabase, snapshot, verifyFile } from '@hotdrop/db';
import { assets } from '../assets';
import { CLI_ACTOR } from '../auth/actor';
import { UserError } from '../errors';
import { databaseFile, databaseOf, hasDatabase, type Storage, withServices } from '../services';
import { createPrivately, putInPlace, writeSafetyBackup } from './files';
import { resume, takenAtOf, wentOnFrom } from './resuming';

/** A SQLite database is its file, and those that have these after its name. */
const SUFFIXES = ['', '-wal', '-shm', '-journal'];

const noBackup = async () => {};

async function requireStopped(storage: Storage): Promise<void> {
  if (!(await isInUse(databaseOf(storage)))) return;
  throw new UserError('refused', 'Hotdrop is running on this database. Stop it, then restore.');
}

/** A copy to work on, so that neither the backup nor the database changes before the end. */
async function openCopy(file: string, copy: string) {
  await createPrivately(copy);
  await snapshot(file, copy, assets.migrations);
  return openDatabase(copy, assets.migrations, noBackup);
}

function isReadable(file: string): boolean {
  try {
    verifyFile(file, assets.migrations);
    return true;
  } catch {
    return false;
  }
}

/** Gives a backup of what is about to be replaced, unless that is empty, damaged or too new. */
async function backUpPresent(storage: Storage): Promise<string | undefined> {
  const source = databaseOf(storage);
  // Gives an empty PostgreSQL database its tables.
  if (storage.databaseUrl) await withServices(storage, async () => {});
  else if (!hasDatabase(storage) || !isReadable(source)) return undefined;
  return writeSafetyBackup(storage.dataDir, { source, reason: 'replaced' });
}

async function prepare(file: string, staged: string, kept: string | undefined) {
  const db = await openCopy(file, staged);
  const present = kept ? await openCopy(kept, `${staged}.present`) : undefined;
  try {
    const takenAt = (await takenAtOf(db)) ?? Math.floor((await stat(file)).mtimeMs);
    const later = present && (await wentOnFrom(present, db)) ? present : undefined;
    const held = await db.transaction((each) => resume(each, { actor: CLI_ACTOR, takenAt, later }));
    return { ...held, takenAt, knowsLater: later !== undefined };
  } finally {
    await Promise.all([db.close(), present?.close()]);
  }
}

/** Gives where a file that could not be backed up has gone, as it was. */
async function swapFile(dataDir: string, staged: string, isKept: boolean) {
  const live = databaseFile(dataDir);
  const aside = isKept || !existsSync(live) ? undefined : `${live}.unreadable-${Date.now()}`;
  // The old log must never be replayed into the new file.
  for (const suffix of SUFFIXES.filter((each) => existsSync(live + each))) {
    if (aside) await rename(live + suffix, aside + suffix);
    else if (suffix) await rm(live + suffix);
  }
  await putInPlace(staged, live);
  return aside;
}

export async function restoreBackup(storage: Storage, file: string) {
  const { dataDir, databaseUrl } = storage;
  if (!existsSync(file)) throw new UserError('not_found', `There is no file ${file}.`);
  await requireStopped(storage);
  verifyFile(file, assets.migrations);

  const workshop = join(dataDir, 'restoring');
  const staged = join(workshop, 'hotdrop.db');
  await rm(workshop, { recursive: true, force: true });
  await mkdir(workshop, { recursive: true, mode: 0o700 });
  try {
    const kept = await backUpPresent(storage);
    const summary = await prepare(file, staged, kept);
    await requireStopped(storage);
    if (!databaseUrl) {
      return { ...summary, kept: (await swapFile(dataDir, staged, kept !== undefined)) ?? kept };
    }
    await copyDatabase(staged, databaseUrl, assets.migrations, { replace: true });
    return { ...summary, kept };
  } finally {
    await rm(workshop, { recursive: true, force: true });
  }
}
