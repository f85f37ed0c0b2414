import type { RemoteCallback } from 'drizzle-orm/sqlite-proxy';
import pg from 'pg';
import { toPostgres } from './statements';

const { BOOL, INT8, NUMERIC, TEXT } = pg.types.builtins;

// PostgreSQL's text cannot hold NUL. This escape can be undone, and keeps the order of texts.
const ESCAPE = '\u0001';
const ESCAPED_NUL = `${ESCAPE}0`;
const ESCAPED_ESCAPE = `${ESCAPE}1`;

const escaped = (text: string) =>
  text.replaceAll(ESCAPE, ESCAPED_ESCAPE).replaceAll('\0', ESCAPED_NUL);
const unescaped = (text: string) =>
  text.replaceAll(ESCAPED_NUL, '\0').replaceAll(ESCAPED_ESCAPE, ESCAPE);

function bound(value: unknown): unknown {
  if (typeof value === 'string') return escaped(value);
  return Number.isNaN(value) ? null : value;
}

const PARSERS = new Map<number, (text: string) => unknown>([
  [BOOL, (text) => (text === 't' ? 1 : 0)],
  [INT8, Number],
  [NUMERIC, Number],
  [TEXT, unescaped],
]);

const types = { getTypeParser: (id: number) => PARSERS.get(id) ?? pg.types.getTypeParser(id) };

/** Runs drizzle's statements on `pg`, and gives the values that SQLite would. */
export function postgresDriver(client: pg.ClientBase): RemoteCallback {
  return async (text, parameters, method) => {
    const values = parameters.map(bound);
    const { rows } = await client.query({
      text: toPostgres(text),
      values,
      types,
      rowMode: 'array',
    });
    return { rows: method === 'get' ? (rows[0] as unknown[]) : rows };
  };
}
