import { setTimeout as sleep } from 'node:timers/promises';
import { Mutex, withTimeout } from 'async-mutex';
import Sqlite from 'better-sqlite3';
import { LOCK_DEADLINE_MS, stayedBusy } from '../connection';

const RETRY_MS = 10;
const BUSY = Symbol('busy');

const newLock = () => withTimeout(new Mutex(), LOCK_DEADLINE_MS, stayedBusy());

/**
 * Lets one query or transaction use the connection at a time. While another process writes, as a
 * long import does, this one's writes wait in order, and its reads and its event loop go on.
 */
export class Turns {
  private readonly connection = newLock();
  private readonly waitingWrites = newLock();

  read<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    return this.connection.runExclusive(work);
  }

  /** `work` runs again if its first statement finds the database locked. */
  write<Result>(work: () => Promise<Result>): Promise<Result> {
    const attempt = (): Promise<Result | typeof BUSY> =>
      work().catch((error) => {
        if (error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY'))
          return BUSY;
        throw error;
      });
    const retry = async () => {
      for (const deadline = Date.now() + LOCK_DEADLINE_MS; Date.now() < deadline; ) {
        const result = await this.read(attempt);
        if (result !== BUSY) return result;
        await sleep(RETRY_MS);
      }
      throw stayedBusy();
    };

    return new Promise((resolve, reject) => {
      this.read(async () => {
        const result = this.waitingWrites.isLocked() ? BUSY : await attempt();
        // It joins the line before it lets go of the connection, so no later write overtakes it.
        resolve(result === BUSY ? this.waitingWrites.runExclusive(retry) : result);
      }).catch(reject);
    });
  }
}
