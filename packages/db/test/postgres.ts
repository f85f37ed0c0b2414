import { randomUUID } from 'node:crypto';

/** A PostgreSQL server for the tests, with a user who may create databases. */
export const TEST_DATABASE_URL = process.env.HOTDROP_TEST_DATABASE_URL || undefined;

/** For the names of tests that skip without one. */
export const NEEDS_POSTGRES = 'on PostgreSQL (needs HOTDROP_TEST_DATABASE_URL)';

/** Runs a statement on a connection of its own. */
export async function queryPostgres(url: string | undefined, text: string) {
  const { default: pg } = await import('pg');
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 20_000 });
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** The address of a new, empty database, which goes when `onFinished` calls back. */
export async function scratchPostgres(onFinished: (drop: () => Promise<void>) => void) {
  if (!TEST_DATABASE_URL) throw new Error('HOTDROP_TEST_DATABASE_URL is not set');
  const name = `hotdrop_test_${randomUUID().replaceAll('-', '')}`;
  await queryPostgres(TEST_DATABASE_URL, `create database ${name}`);
  onFinished(async () => {
    await queryPostgres(TEST_DATABASE_URL, `drop database ${name} with (force)`);
  });
  const url = new URL(TEST_DATABASE_URL);
  url.pathname = name;
  return url.href;
}
