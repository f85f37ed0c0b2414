import type { RemoteCallback } from 'drizzle-orm/sqlite-proxy';
import type { Pool } from 'pg';

/** Less than an agent waits for an answer. */
export const LOCK_DEADLINE_MS = 50_000;

export const stayedBusy = () =>
  new Error(`The database stayed busy for ${LOCK_DEADLINE_MS / 1000} seconds`);

/** An open database of either kind. Statements are in SQLite's dialect, and one writes at a time. */
export type Connection = {
  run: RemoteCallback;
  transaction<Result>(work: (run: RemoteCallback) => Promise<Result>): Promise<Result>;
  changedElsewhere(): Promise<boolean>;
  close(): Promise<void>;
  pool?: Pool;
};

export const isRead = (statement: string) => statement.startsWith('select');
