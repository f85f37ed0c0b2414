import { execFile } from 'node:child_process';
import { mkdir, open, readdir, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { backupScheduleSchema, DEFAULT_BACKUP_SCHEDULE } from '@hotdrop/core/backups';
import {
  type DatabaseTarget,
  readRawSetting,
  snapshot,
  verifyFile,
  writeFileSetting,
} from '@hotdrop/db';
import { assets } from '../assets';
import { messageOf, UserError } from '../errors';

export const SCHEDULE_SETTING = 'backupSchedule';
/** Only a backup has this setting, so one that is put in place by hand is known as such. */
export const BACKUP_MARK = 'backup';
export const BACKUP_DEADLINE_MS = 60 * 60_000;

const REASONS = ['scheduled', 'manual', 'migration', 'replaced'] as const;
export type BackupReason = (typeof REASONS)[number];

const NAME = /^hotdrop-(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)-(\d{3})Z-([a-z]+)\.db$/;
const UNFINISHED = /^hotdrop-.*\.partial(-journal)?$/;
const IS_WINDOWS = process.platform === 'win32';

export const scheduleOf = (stored: unknown) =>
  backupScheduleSchema.parse(stored ?? DEFAULT_BACKUP_SCHEDULE);

export const folderOf = (dataDir: string, { folder }: { folder?: string }) =>
  folder || join(dataDir, 'backups');

export const backupName = (at: number, reason: BackupReason) =>
  `hotdrop-${new Date(at).toISOString().replace(/[:.]/g, '-')}-${reason}.db`;

/** Newest first. */
export async function listBackups(folder: string) {
  const names = await readdir(folder).catch((error) => {
    if (error.code === 'ENOENT') return [];
    throw error;
  });
  const backups = [];
  for (const name of names.sort().reverse()) {
    const [, hour, minute, second, ms, word] = NAME.exec(name) ?? [];
    const reason = REASONS.find((each) => each === word);
    if (!reason) continue;
    const at = Date.parse(`${hour}:${minute}:${second}.${ms}Z`);
    backups.push({ name, reason, at, bytes: (await stat(join(folder, name))).size });
  }
  return backups;
}

/** An empty file for the owner's account alone, since a backup holds every secret. */
export async function createPrivately(file: string): Promise<void> {
  await mkdir(dirname(file), { recursive: true, mode: 0o700 });
  await (await open(file, 'wx', 0o600)).close();
  if (!IS_WINDOWS) return;
  // S-1-3-4 is the file's owner. A drive without permissions, such as a FAT one, refuses.
  const options = [file, '/inheritance:r', '/grant:r', '*S-1-3-4:F'];
  await promisify(execFile)('icacls', options, { timeout: 10_000 }).catch(() => {});
}

async function sync(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

/** The name comes only once all of the file is on disk. */
export async function putInPlace(from: string, to: string): Promise<void> {
  await sync(from, 'r+');
  await rename(from, to);
  // Windows and some network drives cannot sync a folder.
  await sync(dirname(to), 'r').catch(() => {});
}

/** What a process left behind that was killed in the middle of one. */
async function removeUnfinished(folder: string): Promise<void> {
  for (const name of (await readdir(folder)).filter((each) => UNFINISHED.test(each))) {
    const file = join(folder, name);
    if ((await stat(file)).mtimeMs < Date.now() - BACKUP_DEADLINE_MS) await rm(file);
  }
}

export type BackupOrder = { source: DatabaseTarget; folder: string; reason: BackupReason };

/** Gives the new file, which has been read back. It blocks the thread, so a dashboard uses a job. */
export async function writeBackup({ source, folder, reason }: BackupOrder): Promise<string> {
  const takenAt = Date.now();
  const file = join(folder, backupName(takenAt, reason));
  const partial = `${file}.partial`;
  try {
    await createPrivately(partial);
    await removeUnfinished(folder);
    await snapshot(source, partial, assets.migrations);
    writeFileSetting(partial, BACKUP_MARK, { takenAt });
    verifyFile(partial, assets.migrations);
    await putInPlace(partial, file);
    return file;
  } catch (error) {
    await Promise.allSettled([partial, `${partial}-journal`].map((each) => rm(each)));
    throw new UserError('refused', `Could not write a backup to ${folder}: ${messageOf(error)}`);
  }
}

/** Without opening the database for use, which would migrate it. */
export async function backupFolderOf(dataDir: string, source: DatabaseTarget): Promise<string> {
  return folderOf(dataDir, scheduleOf(await readRawSetting(source, SCHEDULE_SETTING)));
}

/** For a backup that an update or a restore waits for, which an unplugged drive must not stop. */
export async function writeSafetyBackup(dataDir: string, order: Omit<BackupOrder, 'folder'>) {
  const [chosen, own] = [await backupFolderOf(dataDir, order.source), folderOf(dataDir, {})];
  return writeBackup({ ...order, folder: chosen }).catch((error) => {
    if (chosen === own) throw error;
    return writeBackup({ ...order, folder: own });
  });
}
