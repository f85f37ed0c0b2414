import pg from 'pg';
import { LOCK_DEADLINE_MS, stayedBusy } from '../connection';
import { nameOf, reasonOf } from '../target';

const OLDEST_VERSION = 14;
const CONNECT_DEADLINE_MS = 10_000;
const STATEMENT_DEADLINE_MS = 120_000;
const LOCK_NOT_AVAILABLE = '55P03';

// Each schema has a lock of its own, so installations can share a database.
const BEGIN_WRITE = `begin isolation level read committed;
  select pg_advisory_xact_lock(hashtext('hotdrop writer'), hashtext(current_schema()))`;

const ignore = () => {};

async function requireFit(pool: pg.Pool): Promise<void> {
  const { rows } = await pool.query(`select current_schema() as schema,
    current_setting('server_version_num')::integer / 10000 as version,
    current_setting('server_encoding') as encoding`);
  const { schema, version, encoding } = rows[0];
  if (version < OLDEST_VERSION) {
    throw new Error(`it is PostgreSQL ${version}, and Hotdrop needs ${OLDEST_VERSION} or later`);
  }
  if (encoding !== 'UTF8') throw new Error(`its encoding is ${encoding}, and Hotdrop needs UTF8`);
  if (schema === null) throw new Error('its search_path names no schema that this user can use');
}

export async function openPool(url: string): Promise<pg.Pool> {
  const pool = new pg.Pool({
    connectionString: url,
    fallback_application_name: 'hotdrop',
    keepAlive: true,
    connectionTimeoutMillis: CONNECT_DEADLINE_MS,
    lock_timeout: LOCK_DEADLINE_MS,
    statement_timeout: STATEMENT_DEADLINE_MS,
    // For a server that no longer answers at all.
    query_timeout: STATEMENT_DEADLINE_MS + CONNECT_DEADLINE_MS,
    // A process that hangs, or whose machine is gone, must not keep the write lock.
    idle_in_transaction_session_timeout: STATEMENT_DEADLINE_MS,
  });
  // A lost connection fails its queries and is replaced. Unheard, its event would end the process.
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  try {
    await requireFit(pool);
    return pool;
  } catch (error) {
    await pool.end();
    // No cause: an error about the address can carry all of it.
    throw new Error(`Could not open ${nameOf(url)}: ${reasonOf(error)}`);
  }
}

/** Class 08 is a failed connection, and 57P a server that ended it. */
function isLostConnection(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return /^(08|57P)/.test(error.code ?? '');
  return /terminated|ECONNRESET|EPIPE|not queryable/.test(reasonOf(error));
}

/**
 * Takes a connection and runs `first`, which must be harmless to repeat: one that died while it
 * was idle shows that only now. The caller releases the connection.
 */
export async function checkOut<Result>(
  pool: pg.Pool,
  first: (client: pg.PoolClient) => Promise<Result>,
): Promise<{ client: pg.PoolClient; result: Result }> {
  for (let spare = pool.idleCount; ; spare--) {
    const client = await pool.connect();
    try {
      return { client, result: await first(client) };
    } catch (error) {
      client.release(true);
      if (spare === 0 || !isLostConnection(error)) throw error;
    }
  }
}

/** A connection in a transaction that holds the write lock. */
export async function beginWrite(pool: pg.Pool): Promise<pg.PoolClient> {
  try {
    return (await checkOut(pool, (client) => client.query(BEGIN_WRITE))).client;
  } catch (error) {
    const isBusy = error instanceof pg.DatabaseError && error.code === LOCK_NOT_AVAILABLE;
    throw isBusy ? stayedBusy() : error;
  }
}

/** Runs `work` as the only writer. Unless it commits, nothing of it stays. */
export async function writing<Result>(
  pool: pg.Pool,
  work: (client: pg.PoolClient) => Promise<Result>,
): Promise<Result> {
  const client = await beginWrite(pool);
  try {
    const result = await work(client);
    client.release();
    return result;
  } catch (error) {
    await client.query('rollback').then(
      () => client.release(),
      () => client.release(true),
    );
    throw error;
  }
}
