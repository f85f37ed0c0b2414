import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { LiveTopic } from '@hotdrop/core/protocol';
import { type Database, type DatabaseTarget, openDatabase } from '@hotdrop/db';
import { assets } from './assets';
import { writeSafetyBackup } from './backups/files';
import type { Config } from './config';
import { UserError } from './errors';
import type { Metrics } from './monitoring/metrics';

/** Tells the rest of the process what changed. Announce only after the commit. */
export class Changes {
  private readonly listeners = new Set<(topic: LiveTopic) => void>();

  announce(...topics: LiveTopic[]): void {
    for (const topic of topics) {
      for (const listener of this.listeners) listener(topic);
    }
  }

  listen(listener: (topic: LiveTopic) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}

/** What every service needs, whether the dashboard or the CLI calls it. */
export type Services = { db: Database; changes: Changes; metrics?: Metrics };

/** Where the data is. A `Config` is one. */
export type Storage = Pick<Config, 'dataDir' | 'databaseUrl'>;

export function databaseFile(dataDir: string): string {
  return join(dataDir, 'hotdrop.db');
}

export function databaseOf({ dataDir, databaseUrl }: Storage): DatabaseTarget {
  return databaseUrl ?? databaseFile(dataDir);
}

/** False where opening would create a database. One on PostgreSQL was created by its owner. */
export function hasDatabase({ dataDir, databaseUrl }: Storage): boolean {
  return databaseUrl !== undefined || existsSync(databaseFile(dataDir));
}

/** For a command that has no reason to begin a new database. */
export function requireData(storage: Storage): void {
  if (!hasDatabase(storage)) {
    const { dataDir } = storage;
    throw new UserError('refused', `${dataDir} has no Hotdrop data. Is HOTDROP_DATA_DIR right?`);
  }
}

export async function openServices(storage: Storage): Promise<Services> {
  mkdirSync(storage.dataDir, { recursive: true, mode: 0o700 });
  const source = databaseOf(storage);
  const backUp = () => writeSafetyBackup(storage.dataDir, { source, reason: 'migration' });
  const db = await openDatabase(source, assets.migrations, backUp);
  return { db, changes: new Changes() };
}

export async function withServices<Result>(
  storage: Storage,
  work: (services: Services) => Promise<Result>,
): Promise<Result> {
  const services = await openServices(storage);
  return work(services).finally(services.db.close);
}
