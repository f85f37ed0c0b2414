import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { TEST_DATABASE_URL } from './postgres';
import { futureMigrations, KNOWN_MIGRATIONS, open, scratchFile, scratchUrl } from './support';

describe.for([
  ['SQLite', scratchFile],
  ['PostgreSQL (needs HOTDROP_TEST_DATABASE_URL)', scratchUrl],
])('on %s', ([, scratch]) => {
  const check = test.skipIf(scratch === scratchUrl && !TEST_DATABASE_URL);

  check('concurrent transactions neither interleave nor keep anything when they fail', async () => {
    const db = await open(await scratch());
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

  check("it notices another connection's commits, and not its own", async () => {
    const target = await scratch();
    const [dashboard, cli] = [await open(target), await open(target)];
    await dashboard.settings.write('a', {});
    expect(await dashboard.changedElsewhere()).toBe(false);
    await cli.settings.write('b', {});
    expect([await dashboard.changedElsewhere(), await dashboard.changedElsewhere()]).toEqual([
      true,
      false,
    ]);
  });

  check(
    'while another connection writes, reads go on, and writes wait and keep their order',
    async () => {
      const target = await scratch();
      const [dashboard, importer] = [await open(target), await open(target)];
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
    },
  );

  check(
    'a migration keeps the data and a backup, and an older version then refuses it',
    async () => {
      const target = await scratch();
      await (await open(target)).settings.write('kept', { yes: true });
      const future = futureMigrations('ALTER TABLE `settings` ADD `extra` text;');
      const backups = [];
      const updated = await open(target, future, async (applied) => backups.push(applied));

      expect(await updated.settings.read('kept')).toEqual({ yes: true });
      expect(backups).toEqual([KNOWN_MIGRATIONS]);
      await expect(open(target)).rejects.toThrow(/written by a newer Hotdrop/);
    },
  );

  check('a migration that fails leaves the database as it was', async () => {
    const target = await scratch();
    await (await open(target)).settings.write('kept', { yes: true });
    const broken = 'DELETE FROM settings;--> statement-breakpoint\nNONSENSE;';
    const future = futureMigrations(broken, broken);

    await expect(open(target, future)).rejects.toThrow(/which is unchanged/);
    expect(await (await open(target)).settings.read('kept')).toEqual({ yes: true });
  });
});

test('by default, the file is copied before a migration', async () => {
  const file = scratchFile();
  await open(file);
  await open(file, futureMigrations('ALTER TABLE `settings` ADD `extra` text;'));
  expect(existsSync(`${file}.schema-${KNOWN_MIGRATIONS}.bak`)).toBe(true);
});

test('a file that is no database is named and left alone', async () => {
  const file = scratchFile();
  writeFileSync(file, 'not a database '.repeat(100));
  await expect(open(file)).rejects.toThrow(`Could not open ${file}`);
  expect(readFileSync(file, 'utf8')).toHaveLength(1500);
});
