import type { RemoteCallback } from 'drizzle-orm/sqlite-proxy';
import type { Migration } from '../migrations';

export const ROWS_AT_ONCE = 200;

export type Table = {
  name: string;
  columns: string[];
  /** The column that numbers its rows, if one does. */
  serial?: string;
};

export type Role = 'source' | 'destination';

/** One end of a copy, inside one transaction from its opening. */
export type End = {
  /** How many migrations it has had. */
  applied: number;
  run: RemoteCallback;
  /** In batches, so that no table has to fit in memory. */
  read(select: string): AsyncIterable<unknown[][]>;
  /** The last number that a table gave out. Its row may be gone, and cursors still point at it. */
  lastSerial(table: Table): Promise<number>;
  setLastSerial(table: Table, value: number): Promise<void>;
  /** Drops these tables, and creates those of `migrations`. */
  rebuild(tables: Table[], migrations: Migration[]): Promise<void>;
  commit(): Promise<void>;
  /** Undoes whatever was not committed. */
  close(): Promise<void>;
};
