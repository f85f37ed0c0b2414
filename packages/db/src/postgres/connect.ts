import { Mutex, withTimeout } from 'async-mutex';
import type { RemoteCallback } from 'drizzle-orm/sqlite-proxy';
import type pg from 'pg';
import { type Connection, isRead, LOCK_DEADLINE_MS, stayedBusy } from '../connection';
import type { BeforeMigration, Migration } from '../migrations';
import { nameOf } from '../target';
import { Commits } from './commits';
import { postgresDriver } from './driver';
import { migrate } from './migrate';
import { checkOut, openPool, writing } from './pool';

export async function connect(
  url: string,
  migrations: Migration[],
  before?: BeforeMigration,
): Promise<Connection> {
  const pool = await openPool(url);
  const commits = new Commits();
  // Writes wait here, in order, so that they leave the pool's connections to the reads.
  const writes = withTimeout(new Mutex(), LOCK_DEADLINE_MS, stayedBusy());

  async function read<Result>(work: (client: pg.ClientBase) => Promise<Result>) {
    const { client, result } = await checkOut(pool, work);
    client.release();
    return result;
  }

  const transaction: Connection['transaction'] = (work) =>
    writes.runExclusive(() =>
      writing(pool, async (client) => {
        const run = postgresDriver(client);
        // A client takes one statement at a time, and none that a failed `work` left behind.
        const line = new Mutex();
        let isOpen = true;
        const runInTurn: RemoteCallback = (...query) =>
          line.runExclusive(() => {
            if (!isOpen) throw new Error('The transaction is over');
            return run(...query);
          });
        const result = await work(runInTurn).finally(() =>
          line.runExclusive(() => {
            isOpen = false;
          }),
        );
        await commits.commit(client);
        return result;
      }),
    );

  const changedElsewhere = () => read((client) => commits.changedElsewhere(client));

  try {
    await migrate(pool, nameOf(url), migrations, before);
    await changedElsewhere();
  } catch (error) {
    await pool.end();
    throw error;
  }

  return {
    pool,
    transaction,
    changedElsewhere,
    run: (...query) =>
      isRead(query[0])
        ? read((client) => postgresDriver(client)(...query))
        : transaction((run) => run(...query)),
    close: () => writes.runExclusive(() => (pool.ending ? undefined : pool.end())),
  };
}
