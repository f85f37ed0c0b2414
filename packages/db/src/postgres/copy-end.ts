import type pg from 'pg';
import { type End, ROWS_AT_ONCE, type Role, type Table } from '../copy/end';
import { nameOf } from '../target';
import { Commits } from './commits';
import { postgresDriver } from './driver';
import { appliedCount, applyPending } from './migrate';
import { beginWrite, checkOut, openPool } from './pool';

async function beginSnapshot(pool: pg.Pool): Promise<pg.PoolClient> {
  const begin = 'begin isolation level repeatable read read only';
  return (await checkOut(pool, (client) => client.query(begin))).client;
}

export async function openEnd(url: string, role: Role): Promise<End> {
  const pool = await openPool(url);
  let client: pg.PoolClient | undefined;
  async function close() {
    client?.release(true);
    await pool.end();
  }
  try {
    client = await (role === 'source' ? beginSnapshot(pool) : beginWrite(pool));
    return { ...endOver(client, nameOf(url)), applied: (await appliedCount(client)) ?? 0, close };
  } catch (error) {
    await close();
    throw error;
  }
}

function endOver(client: pg.ClientBase, name: string): Omit<End, 'applied' | 'close'> {
  const run = postgresDriver(client);
  const sequenceOf = (table: Table) => `pg_get_serial_sequence('${table.name}', '${table.serial}')`;
  return {
    run,

    async *read(select) {
      await client.query(`declare copied no scroll cursor for ${select}`);
      for (;;) {
        const { rows } = await run(`fetch ${ROWS_AT_ONCE} from copied`, [], 'all');
        if (rows.length === 0) break;
        yield rows;
      }
      await client.query('close copied');
    },

    async lastSerial(table) {
      const { rows } = await run(`select pg_sequence_last_value(${sequenceOf(table)})`, [], 'get');
      return rows[0] ?? 0;
    },

    async setLastSerial(table, value) {
      await client.query(`select setval(${sequenceOf(table)}, $1)`, [value]);
    },

    async rebuild(tables, migrations) {
      if (tables.length > 0) {
        await client.query(`drop table ${tables.map((table) => `"${table.name}"`).join(', ')}`);
        await client.query('update hotdrop_state set migrations = 0');
      }
      await applyPending(client, name, migrations);
    },

    commit: () => new Commits().commit(client),
  };
}
