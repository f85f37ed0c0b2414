import { cp, readdir, readFile, rm, stat, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { openDatabase } from '@hotdrop/db';
import { expect, onTestFinished, test } from 'vitest';
import { assets } from '../../src/server/assets';
import { listBackups } from '../../src/server/backups/files';
import { restoreBackup } from '../../src/server/backups/restoring';
import { withServices } from '../../src/server/services';
import { scratchFolder } from '../support/cleanup';
import { failureOf, ownedDashboard } from '../support/dashboard';

const DAY_MS = 86_400_000;

test('scheduled backups are private and limited in number, and a failure is shown', async () => {
  const { api, app } = await ownedDashboard();
  const folder = join(await scratchFolder(), 'backups');
  const schedule = { isOn: true, everyHours: 24, keep: 1 };
  const relative = api.backups.setSchedule.mutate({ ...schedule, folder: 'here' });
  expect((await failureOf(relative)).message).toMatch(/whole path/);
  await api.backups.setSchedule.mutate({ ...schedule, folder });
  const { signal } = new AbortController();
  const after = (days) => app().backups.makeIfDue(Date.now() + days * DAY_MS, signal);

  await after(0.1);
  const [first] = await readdir(folder);
  await after(0.5);
  expect(await readdir(folder)).toEqual([first]);
  await api.backups.make.mutate();
  await after(1.1);
  const { files } = await api.backups.get.query();
  expect(files.map(({ reason }) => reason)).toEqual(['scheduled', 'manual']);
  const { mode } = await stat(join(folder, files[0].name));
  if (process.platform !== 'win32') expect(mode & 0o777).toBe(0o600);

  await rm(folder, { recursive: true });
  await writeFile(folder, 'in the way');
  await expect(after(3)).rejects.toThrow(/Could not write a backup/);
  expect((await api.backups.status.query()).failure.message).toContain(folder);
});

test('a migration is backed up, an older backup is migrated, and a bad one changes nothing', async () => {
  const storage = { dataDir: await scratchFolder() };
  const read = () => withServices(storage, ({ db }) => db.settings.read('kept'));
  await withServices(storage, ({ db }) => db.settings.write('kept', { yes: true }));

  const [present, future] = [assets.migrations, await scratchFolder()];
  await cp(present, future, { recursive: true });
  const journal = JSON.parse(await readFile(join(future, 'meta/_journal.json'), 'utf8'));
  journal.entries.push({ tag: 'future' });
  await writeFile(join(future, 'meta/_journal.json'), JSON.stringify(journal));
  await writeFile(join(future, 'future.sql'), 'ALTER TABLE settings ADD extra text;');
  onTestFinished(() => void Object.assign(assets, { migrations: present }));
  Object.assign(assets, { migrations: future });

  await withServices(storage, ({ db }) => db.settings.write('kept', { yes: false }));
  const [{ name, reason }] = await listBackups(join(storage.dataDir, 'backups'));
  const older = join(storage.dataDir, 'backups', name);
  expect(reason).toBe('migration');
  const { kept: newer } = await restoreBackup(storage, older);
  await expect(openDatabase(join(storage.dataDir, 'hotdrop.db'), present)).rejects.toThrow(/newer/);

  await truncate(older, 20_000);
  await expect(restoreBackup(storage, older)).rejects.toThrow(/is damaged/);
  Object.assign(assets, { migrations: present });
  await expect(restoreBackup(storage, newer)).rejects.toThrow(/written by a newer Hotdrop/);
  Object.assign(assets, { migrations: future });
  expect(await read()).toEqual({ yes: true });
});
