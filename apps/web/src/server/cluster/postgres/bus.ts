import { setTimeout as sleep } from 'node:timers/promises';
import { createAdapter } from '@socket.io/postgres-adapter';
import pg from 'pg';
import { Server } from 'socket.io';
import { sha256 } from '../../hashing';
import type { Link } from '../link';

const CONNECTIONS = 3;
const CLOSE_DEADLINE_MS = 1000;

// For messages too long for a notification. It holds no data, so it is in no migration or backup.
const CREATE_ATTACHMENTS = `
  select pg_advisory_xact_lock(hashtext('socket_io_attachments'));
  create unlogged table if not exists socket_io_attachments (
    id bigserial primary key,
    created_at timestamptz not null default now(),
    payload bytea
  )`;

export type Bus = Pick<Link, 'send' | 'onMessage' | 'close'> & {
  /** The same in every process that shares these tables. */
  dashboardName: string;
};

/** Its own, so that no message waits behind writes that are queueing for the database's lock. */
function createPool(options: pg.ClientConfig): pg.Pool {
  const pool = new pg.Pool({ ...options, max: CONNECTIONS });
  const inUse = new Set<pg.PoolClient>();
  pool.on('acquire', (client) => inUse.add(client));
  pool.on('release', (_error, client) => inUse.delete(client));
  pool.on('error', () => {});
  // The adapter replaces a listener that breaks, but neither hears its error nor gives it back.
  pool.on('connect', (client) => {
    client.on('error', () => {});
    client.on('end', () => setImmediate(() => inUse.has(client) && client.release(true)));
  });
  return pool;
}

/**
 * Carries messages between processes. The adapter has a socket.io server to itself, with no port,
 * so that what agents and browsers are sent never takes a turn through the database.
 */
export async function openBus(
  options: pg.ClientConfig,
  onError: (error: Error) => void,
): Promise<Bus> {
  const pool = createPool(options);
  try {
    await pool.query(CREATE_ATTACHMENTS);
    const { rows } = await pool.query<{ name: string }>('select current_schema() as name');
    const dashboardName = `hotdrop-${sha256(rows[0]?.name ?? '').slice(0, 12)}`;
    const adapter = createAdapter(pool, { channelPrefix: dashboardName, errorHandler: onError });
    const { sockets: peers } = new Server({ adapter, serveClient: false });
    return {
      dashboardName,
      send: (message) => void peers.serverSideEmit('message', message),
      onMessage: (hear) => void peers.on('message', hear),
      async close() {
        await peers.adapter.close();
        await Promise.race([pool.end(), sleep(CLOSE_DEADLINE_MS, undefined, { ref: false })]);
      },
    };
  } catch (error) {
    await pool.end();
    throw error;
  }
}
