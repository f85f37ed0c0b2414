import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { openDatabase } from './database';

const MIGRATIONS = fileURLToPath(new URL('../migrations', import.meta.url));

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'hotdrop-db-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const file = join(folder, 'test.db');

  async function open(migrations = MIGRATIONS) {
    const db = await openDatabase(file, migrations);
    onTestFinished(db.close);
    return db;
  }

  /** The real migrations, and one more. */
  function futureMigrations(sql) {
    const future = join(folder, 'future');
    cpSync(MIGRATIONS, future, { recursive: true });
    const journalFile = join(future, 'meta', '_journal.json');
    const journal = JSON.parse(readFileSync(journalFile, 'utf8'));
    const known = journal.entries.length;
    journal.entries.push({ tag: 'future', when: Date.now() });
    writeFileSync(journalFile, JSON.stringify(journal));
    writeFileSync(join(future, 'future.sql'), sql);
    return { future, backup: `${file}.schema-${known}.bak` };
  }
  return { file, open, futureMigrations };
}

test('concurrent transactions neither interleave nor keep anything when they fail', async () => {
  const db = await scratch().open();
  const increments = Array.from({ length: 100 }, (_, index) =>
    db.transaction(async ({ settings }) => {
      const count = (await settings.read('counter'))?.count ?? 0;
      await settings.write('counter', { count: count + 1 });
      if (index % 4 === 0) throw new Error('Rolled back on purpose');
    }),
  );
  await Promise.allSettled(increments);
  expect(await db.settings.read('counter')).toEqual({ count: 75 });
});

test("it notices another connection's commits, and not its own", async () => {
  const { open } = scratch();
  const [dashboard, cli] = [await open(), await open()];
  await dashboard.settings.write('a', {});
  expect(await dashboard.changedElsewhere()).toBe(false);
  await cli.settings.write('b', {});
  expect([await dashboard.changedElsewhere(), await dashboard.changedElsewhere()]).toEqual([
    true,
    false,
  ]);
});

test('while another connection writes, reads go on, and writes wait and keep their order', async () => {
  const { open } = scratch();
  const [dashboard, importer] = [await open(), await open()];
  const writes = [];
  await importer.transaction(async ({ settings }) => {
    await settings.write('last', { by: 'importer' });
    writes.push(
      dashboard.transaction((each) => each.settings.write('last', { by: 'first' })),
      dashboard.settings.write('last', { by: 'second' }),
    );
    expect(await dashboard.settings.read('last')).toBeUndefined();
  });
  await Promise.all([...writes, dashboard.settings.write('last', { by: 'third' })]);
  expect(await importer.settings.read('last')).toEqual({ by: 'third' });
});

test('a migration keeps the data and a backup, and an older version then refuses the file', async () => {
  const { open, futureMigrations } = scratch();
  await (await open()).settings.write('kept', { yes: true });
  const { future, backup } = futureMigrations('ALTER TABLE settings ADD extra text;');

  expect(await (await open(future)).settings.read('kept')).toEqual({ yes: true });
  expect(existsSync(backup)).toBe(true);
  await expect(open()).rejects.toThrow(/written by a newer Hotdrop/);
});

test('a migration that fails leaves the database as it was', async () => {
  const { open, futureMigrations } = scratch();
  await (await open()).settings.write('kept', { yes: true });
  const { future } = futureMigrations('DELETE FROM settings;--> statement-breakpoint\nNONSENSE;');

  await expect(open(future)).rejects.toThrow(/which is unchanged/);
  expect(await (await open()).settings.read('kept')).toEqual({ yes: true });
});

test('a file that is no database is named and left alone', async () => {
  const { file, open } = scratch();
  writeFileSync(file, 'not a database '.repeat(100));
  await expect(open()).rejects.toThrow(`Could not open ${file}`);
  expect(readFileSync(file, 'utf8')).toHaveLength(1500);
});
