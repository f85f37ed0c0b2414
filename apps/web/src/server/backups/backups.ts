import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { basename, isAbsolute, join } from 'node:path';
import type { BackupSchedule } from '@hotdrop/core/backups';
import * as z from 'zod';
import type { Actor } from '../auth/actor';
import { fieldError, messageOf } from '../errors';
import { JobRunner } from '../jobs/runner';
import { databaseOf, type Services, type Storage } from '../services';
import {
  BACKUP_DEADLINE_MS,
  createPrivately,
  folderOf,
  listBackups,
  SCHEDULE_SETTING,
  scheduleOf,
} from './files';
import { HELD } from './held-commands';

const HOUR_MS = 60 * 60_000;
/** A start is busy enough, with every server reconnecting. */
const QUIET_AFTER_START_MS = 5 * 60_000;
const FAILURE_SETTING = 'backupFailure';
const AUDITED = { targetKind: 'setting', targetKey: 'Backups' };

const failureSchema = z.object({ at: z.number(), message: z.string() });
type Failure = z.output<typeof failureSchema>;

async function requireWritable(folder: string): Promise<void> {
  if (!isAbsolute(folder)) {
    throw fieldError('folder', 'Give the whole path, such as D:\\Backups or /mnt/backups.');
  }
  const probe = join(folder, `hotdrop-${randomUUID()}.partial`);
  try {
    await createPrivately(probe);
    await rm(probe);
  } catch (error) {
    throw fieldError('folder', `Hotdrop cannot write there: ${messageOf(error)}`);
  }
}

/** A running dashboard's backups. Each is written by a job, so that nothing waits for it. */
export class Backups {
  private readonly startedAt = Date.now();
  /** A full disk may have no room for the note about it. */
  private unstoredFailure: Failure | undefined;
  private readonly jobs: JobRunner;

  constructor(
    private readonly services: Services,
    private readonly storage: Storage,
  ) {
    this.jobs = new JobRunner({ dataDir: storage.dataDir, databaseUrl: storage.databaseUrl });
  }

  /** What the overview shows. */
  async status() {
    const { settings, catchingUp } = this.services.db;
    const stored = failureSchema.safeParse(await settings.read(FAILURE_SETTING)).data;
    const failure = this.unstoredFailure ?? stored ?? null;
    return { failure, held: await catchingUp.countHeld(HELD.notRun) };
  }

  async describe() {
    const { schedule, folder } = await this.read();
    const listing = await listBackups(folder).then(
      (files) => ({ files, unreadable: null }),
      (error) => ({ files: [], unreadable: messageOf(error) }),
    );
    return { schedule, folder, ...listing, ...(await this.status()) };
  }

  async setSchedule(actor: Actor, after: BackupSchedule): Promise<void> {
    if (after.folder) await requireWritable(after.folder);
    await this.services.db.transaction(async ({ settings, audit }) => {
      const before = scheduleOf(await settings.read(SCHEDULE_SETTING));
      await settings.write(SCHEDULE_SETTING, after);
      await audit.record(actor, [{ action: 'backup.setSchedule', ...AUDITED, before, after }]);
    });
    this.services.changes.announce('backups', 'audit');
  }

  async makeNow(actor: Actor): Promise<{ name: string }> {
    const name = basename(await this.make('manual', Date.now()));
    await this.services.db.audit.record(actor, [
      { action: 'backup.make', targetKind: 'backup', targetKey: name },
    ]);
    this.services.changes.announce('audit');
    return { name };
  }

  /** Old ones go only after a new one is whole. */
  async makeIfDue(now: number, signal: AbortSignal): Promise<void> {
    if (now < this.startedAt + QUIET_AFTER_START_MS) return;
    const { schedule, folder, files, failure } = await this.describe();
    const scheduled = files.filter(({ reason }) => reason === 'scheduled');
    // One from the future, made while the clock was wrong, must not put off all others.
    const isWithin = (ms: number, { at }: { at: number }) => at <= now && now < at + ms;
    const isFresh = scheduled.some((file) => isWithin(schedule.everyHours * HOUR_MS, file));
    if (!schedule.isOn || isFresh || (failure && isWithin(HOUR_MS, failure))) return;

    const cancel = () => this.jobs.cancel('scheduled', 'writeBackup');
    signal.addEventListener('abort', cancel);
    await this.make('scheduled', now, signal).finally(() =>
      signal.removeEventListener('abort', cancel),
    );
    for (const { name } of scheduled.slice(schedule.keep - 1)) await rm(join(folder, name));
    this.services.changes.announce('backups');
  }

  close(): Promise<void> {
    return this.jobs.close();
  }

  private async read() {
    const schedule = scheduleOf(await this.services.db.settings.read(SCHEDULE_SETTING));
    return { schedule, folder: folderOf(this.storage.dataDir, schedule) };
  }

  private async make(reason: 'manual' | 'scheduled', at: number, closing?: AbortSignal) {
    const order = { source: databaseOf(this.storage), folder: (await this.read()).folder, reason };
    try {
      const file = await this.jobs.run(reason, 'writeBackup', order, BACKUP_DEADLINE_MS);
      await this.note(undefined);
      return file;
    } catch (error) {
      if (!closing?.aborted) await this.note({ at, message: messageOf(error) });
      throw error;
    }
  }

  private async note(failure: Failure | undefined): Promise<void> {
    this.unstoredFailure = await this.services.db.settings
      .write(FAILURE_SETTING, failure ?? {})
      .then(
        () => undefined,
        () => failure,
      );
    this.services.changes.announce('backups');
  }
}
