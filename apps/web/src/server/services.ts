import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { LiveTopic } from '@hotdrop/core/protocol';
import { type Database, openDatabase } from '@hotdrop/db';
import { assets } from './assets';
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

export function databaseFile(dataDir: string): string {
  return join(dataDir, 'hotdrop.db');
}

/** For a command that has no reason to begin a new database. */
export function requireData(dataDir: string): void {
  if (!existsSync(databaseFile(dataDir))) {
    throw new UserError('refused', `${dataDir} has no Hotdrop data. Is HOTDROP_DATA_DIR right?`);
  }
}

export async function openServices(dataDir: string): Promise<Services> {
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const db = await openDatabase(databaseFile(dataDir), assets.migrations);
  return { db, changes: new Changes() };
}

export async function withServices<Result>(
  dataDir: string,
  work: (services: Services) => Promise<Result>,
): Promise<Result> {
  const services = await openServices(dataDir);
  return work(services).finally(services.db.close);
}
