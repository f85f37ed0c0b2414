import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { copyDatabase } from '../src';
import { readMigrations } from '../src/migrations';
import { postgresScript } from '../src/postgres/schema';
import { NEEDS_POSTGRES, queryPostgres, TEST_DATABASE_URL } from './postgres';
import { futureMigrations, MIGRATIONS, open, scratchFile, scratchUrl } from './support';

const ACTOR = { type: 'user', name: 'a\0b\u00010' };
const EVENT = { action: 'draft.save', targetKind: 'item', targetKey: 'water' };
const PAGE = { offset: 0, limit: 1000 };

/** One line for each column, index and foreign key. */
const SQLITE_SCHEMA = `
  with t as (select name from sqlite_schema where type = 'table' and name not like 'sqlite%')
  select concat_ws(' ', t.name, c.name, lower(c.type), c."notnull", c.dflt_value is not null)
    from t, pragma_table_info(t.name) c
  union all select concat_ws(' ', t.name, 'index', i."unique",
      (select group_concat(name, ',' order by seqno) from pragma_index_info(i.name)))
    from t, pragma_index_list(t.name) i
  union all select concat_ws(' ', t.name, 'index', 1, c.name) from t, pragma_table_info(t.name) c
    where c.pk and not exists (select 1 from pragma_index_list(t.name) where origin = 'pk')
  union all select concat_ws(' ', t.name, 'refers', k."from", k."table", k.on_delete = 'CASCADE')
    from t, pragma_foreign_key_list(t.name) k`;

const POSTGRES_SCHEMA = `
  with t as (select oid, relname from pg_class
    where relkind = 'r' and relnamespace = 'public'::regnamespace and relname <> 'hotdrop_state')
  select concat_ws(' ', relname, attname,
      case atttypid::regtype::text when 'numeric' then 'integer' when 'bigint' then 'integer'
        when 'double precision' then 'real' when 'bytea' then 'blob' else atttypid::regtype::text end,
      attnotnull::int, atthasdef::int) as line
    from t join pg_attribute on attrelid = t.oid where attnum > 0 and not attisdropped
  union all select concat_ws(' ', relname, 'index', indisunique::int,
      (select string_agg(attname, ',' order by attnum) from pg_attribute where attrelid = indexrelid))
    from t join pg_index on indrelid = t.oid
  union all select concat_ws(' ', relname, 'refers', attname, confrelid::regclass, (confdeltype = 'c')::int)
    from t join pg_constraint on conrelid = t.oid and contype = 'f'
    join pg_attribute on attrelid = t.oid and attnum = conkey[1]`;

test("every migration has a form for PostgreSQL, and a table's rebuild asks for its own", () => {
  for (const migration of readMigrations(MIGRATIONS))
    expect(postgresScript(migration)).not.toBe('');
  const rebuild = { statements: ['CREATE TABLE `__new_settings` (`name` text);'] };
  expect(() => postgresScript(rebuild)).toThrow('.postgres.sql');
});

describe.skipIf(!TEST_DATABASE_URL)(NEEDS_POSTGRES, () => {
  test("processes that start at once make one schema, and it agrees with SQLite's", async () => {
    const [file, url] = [scratchFile(), await scratchUrl()];
    await Promise.all([open(file), open(url), open(url), open(url)]);
    const sqlite = new Sqlite(file);
    onTestFinished(() => void sqlite.close());
    const lines = (await queryPostgres(url, POSTGRES_SCHEMA)).map(({ line }) => line);
    expect(lines).toContain('ledger refers server_id servers 1');
    expect(lines.sort()).toEqual(sqlite.prepare(SQLITE_SCHEMA).pluck().all().sort());
  });

  test('a lost connection, or a failure that was caught, keeps nothing of its transaction', async () => {
    const url = await scratchUrl();
    const db = await open(url);
    const cutAll = () =>
      queryPostgres(
        url,
        `select pg_terminate_backend(pid, 5000) from pg_stat_activity
          where datname = current_database() and application_name = 'hotdrop'`,
      );
    for (const mishap of [cutAll, ({ servers }) => servers.add({ id: 'x' }).catch(() => {})]) {
      const failing = db.transaction(async (queries) => {
        await queries.settings.write('half', {});
        await mishap(queries);
      });
      await expect(failing).rejects.toThrow();
      expect(await db.settings.read('half')).toBeUndefined();
    }
    await cutAll();
    await db.settings.write('after', { yes: true });
    expect(await db.settings.read('after')).toEqual({ yes: true });
  });

  test('a failure to open names the database, and not the password', async () => {
    const url = new URL(TEST_DATABASE_URL);
    Object.assign(url, { pathname: 'hotdrop_absent', password: 'hush', search: 'password=hush' });
    const error = await open(url.href).catch((caught) => caught);
    expect(error.message).toContain(`Could not open postgres://${url.host}/hotdrop_absent: `);
    expect(error.stack).not.toContain('hush');
  });

  test('a copy there and back keeps rows, bytes and the numbers that were given out', async () => {
    const [file, url, back] = [scratchFile(), await scratchUrl(), scratchFile()];
    const original = await open(file);
    const bytes = Buffer.from([0, 1, 255, 92]);
    await original.images.add('hash', bytes);
    await original.audit.record(ACTOR, Array(451).fill(EVENT), 1.5);
    new Sqlite(file).exec('delete from audit_log where id = 451').close();

    // A later version copies it as it is, and updates the copy when it opens it.
    const future = futureMigrations('ALTER TABLE `settings` ADD `extra` text;');
    expect(await copyDatabase(file, url, future)).toMatchObject({ audit_log: 450, images: 1 });
    await expect(copyDatabase(file, url, future)).rejects.toThrow('already holds Hotdrop data');
    await (await open(url, future)).settings.write('replaced', {});
    await copyDatabase(file, url, future, { replace: true });
    await copyDatabase(url, back, future);

    for (const copy of [await open(url), await open(back)]) {
      expect(await copy.audit.list({}, PAGE)).toEqual(await original.audit.list({}, PAGE));
      expect(await copy.images.read('hash')).toEqual(bytes);
      expect(await copy.settings.read('replaced')).toBeUndefined();
      await copy.audit.record(ACTOR, [EVENT]);
      expect((await copy.audit.list({}, PAGE)).rows[0]).toMatchObject({
        id: 452,
        actorName: ACTOR.name,
      });
    }
  });
});
