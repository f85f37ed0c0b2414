import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { assets } from '../src/server/assets';
import { parseConfig, SETTING_NAMES } from '../src/server/config';
import { databaseFile, withServices } from '../src/server/services';
import { checkBeforeStart } from '../src/server/startup/checks';
import { refuseReplacedFolder } from '../src/server/startup/data-folder';
import { loadEnvFile } from '../src/server/startup/env-file';
import { explainFailure } from '../src/server/startup/failures';
import { whyNotListening } from '../src/server/startup/listen';
import { ignoredSettings } from '../src/server/startup/setting-names';
import { scratchFolder } from './support/cleanup';

const checkOf = (dataDir) => () => checkBeforeStart(parseConfig({ HOTDROP_DATA_DIR: dataDir }));

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

test('a near miss of a setting stops the start, and another unknown one is warned of', () => {
  for (const name of ['HOTDROP_DATADIR', 'HOTDROP_DAAT_DIR', 'hotdrop_data_dir']) {
    expect(() => parseConfig({ [name]: 'x' })).toThrow('Did you mean HOTDROP_DATA_DIR?');
  }
  const environment = { HOTDROP_PORT: '80', HOTDROP_COLOUR: 'red', HOTDROP_TEST_BROWSER: 'x' };
  expect(parseConfig(environment).port).toBe(3000);
  expect(ignoredSettings(environment, SETTING_NAMES)).toEqual([
    'HOTDROP_PORT is not a setting, and is ignored. Did you mean PORT?',
    'HOTDROP_COLOUR is not a setting, and is ignored.',
  ]);
});

test.each(['utf8', 'utf16le'])('a .env from Windows is read in %s', async (encoding) => {
  const file = join(await scratchFolder(), '.env');
  writeFileSync(file, '\uFEFFHOTDROP_DATA_DIR=C:\\new data\r\nPORT=1\r\n', encoding);
  const environment = { PORT: '2' };
  loadEnvFile(file, environment);
  expect(environment).toEqual({ HOTDROP_DATA_DIR: 'C:\\new data', PORT: '2' });
});

test("Windows' slips in a value are mended or named", () => {
  expect(parseConfig({ HOST: '127.0.0.1 ' }).host).toBe('127.0.0.1');
  expect(() => parseConfig({ HOTDROP_DATA_DIR: 'C:\new' })).toThrow('without double quotes');
});

test('a data folder may not be a file, or under one', async () => {
  const file = join(await scratchFolder(), 'file');
  writeFileSync(file, '');
  expect(checkOf(file)).toThrow('it is a file, not a folder');
  expect(checkOf(join(file, 'data'))).toThrow('Cannot keep data in');
});

test.skipIf(!process.getuid)('a folder or database that is not writable is named', async () => {
  const [closed, open] = [await scratchFolder(), await scratchFolder()];
  writeFileSync(databaseFile(open), '', { mode: 0o444 });
  chmodSync(closed, 0o555);
  chmodSync(open, 0o777);
  // Root may write anywhere.
  const isRoot = process.getuid() === 0;
  if (isRoot) process.seteuid(65_534);
  const errors = [closed, open].map((folder) => thrownBy(checkOf(folder))?.message);
  if (isRoot) process.seteuid(0);
  expect(errors).toEqual([
    expect.stringMatching(/Cannot keep data in .*no permission/),
    expect.stringMatching(/Cannot write to .*hotdrop.db: .*no permission/),
  ]);
});

test('data stays out of what an update replaces, even through a link', async () => {
  const folder = await scratchFolder();
  const installed = join(folder, 'hotdrop');
  mkdirSync(installed);
  symlinkSync(installed, join(folder, 'link'), 'junction');
  const refusal = (path) => thrownBy(() => refuseReplacedFolder(join(folder, path), installed));
  const refused = () =>
    ['hotdrop/data', 'link/data', 'hotdrop-data', 'hotdrop/node_modules/data'].filter(refusal);
  expect(refused()).toEqual(['hotdrop/data', 'link/data', 'hotdrop/node_modules/data']);
  writeFileSync(join(installed, 'package-lock.json'), '{}');
  expect(refused()).toEqual(['hotdrop/node_modules/data']);
});

test('a database that cannot be used is named, and left as it is', async () => {
  const dataDir = await scratchFolder();
  const file = databaseFile(dataDir);
  await withServices({ dataDir }, async () => {});
  checkOf(dataDir)();
  const sound = readFileSync(file);
  const changed = (value, start, end) => Buffer.from(sound).fill(value, start, end);
  const SCHEMA_VERSION = [60, 64];

  for (const [bytes, problem] of [
    [Buffer.from('Some text, saved under the wrong name'), 'is not a database'],
    [sound.subarray(0, sound.length / 2), 'is damaged'],
    [changed(0xff, 4096, 8192), 'is damaged'],
    [changed(0, ...SCHEMA_VERSION), "is another program's database"],
  ]) {
    writeFileSync(file, bytes);
    expect(checkOf(dataDir)).toThrow(`${file} ${problem}.`);
    expect(readFileSync(file).equals(bytes)).toBe(true);
  }
  writeFileSync(file, changed(1, ...SCHEMA_VERSION));
  await expect(withServices({ dataDir }, async () => {})).rejects.toThrow('a newer Hotdrop');
});

test.each([
  ['EACCES', /may not use that port.*Set PORT/],
  ['EADDRNOTAVAIL', /does not have that address. Set HOST/],
  ['ENOTFOUND', /has no address. Set HOST/],
])('listening that fails with %s says what to set', (code, advice) => {
  expect(whyNotListening(Object.assign(new Error('listen failed'), { code }))).toMatch(advice);
});

test('a native module that this Node cannot load says how to rebuild it', async () => {
  const file = join(await scratchFolder(), 'better_sqlite3.node');
  writeFileSync(file, 'built elsewhere');
  const error = thrownBy(() => process.dlopen({ exports: {} }, file));
  expect(explainFailure(error)).toMatch(/^SQLite was built for another Node.*npm rebuild[^\n]*$/);
});

test('an old Node is refused in one line', () => {
  const pretend = "Object.defineProperty(process.versions, 'node', { value: '20.18.3' })";
  const args = ['--import', `data:text/javascript,${pretend}`, assets.command, '--version'];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^hotdrop: This is Node 20.18.3. Install .*\n$/),
  });
});
