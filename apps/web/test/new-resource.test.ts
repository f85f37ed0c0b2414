import { exec } from 'node:child_process';
import { readdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { writeResource } from '../src/server/templates/resource';
import { workspace } from './support/importing';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

const shell = (command, cwd) => promisify(exec)(command, { cwd, timeout: 55_000 });
const stepsIn = (stdout) => stdout.match(/(?<=^ {2}).+/gm);
const readJson = async (...path) => JSON.parse(await readFile(join(...path), 'utf8'));

test('the Lua starter passes its test by the printed step, and fails it when broken', async () => {
  const { cwd, run } = await workspace({});
  const [step] = stepsIn((await run('new', 'my-supplies')).stdout);
  expect((await shell(step, cwd)).stdout).toContain('All tests passed.');

  const inside = (path) => join(cwd, 'my-supplies', path);
  expect(await readFile(inside('types/hotdrop.lua'), 'utf8')).toContain('@class HotdropServer');
  expect(await readFile(inside('fxmanifest.lua'), 'utf8')).not.toMatch(/test|\*\*/);

  const events = await readFile(inside('server/events.lua'), 'utf8');
  await writeFile(inside('server/events.lua'), events.replace('not isAtPoint(player)', 'false'));
  expect(await run('sandbox', 'my-supplies')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(
      'nothing from a distance: the player should hold 0, but holds 2',
    ),
  });
});

test('the TypeScript starter type-checks, builds and passes its test by the printed steps', async () => {
  const { cwd, run } = await workspace({});
  const steps = stepsIn((await run('new', 'Depot_2', '--typescript')).stdout);
  const folder = join(cwd, 'Depot_2');

  // This repository's packages stand in for the install, so they must be the same ones.
  const { devDependencies } = await readJson(folder, 'package.json');
  for (const [name, version] of Object.entries(devDependencies)) {
    expect(await readJson(ROOT, 'node_modules', name, 'package.json')).toMatchObject({ version });
  }
  await symlink(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const others = steps.filter((step) => step !== 'npm install');
  expect((await shell(others.join(' && '), cwd)).stdout).toContain('All tests passed.');
  expect(await readdir(folder)).toContain('.gitignore');
});

test('a name that is taken, in any letter case, is refused and nothing is touched', async () => {
  const { cwd, run } = await workspace({ 'Shop/README.md': 'Mine' });
  expect(await run('new', 'shop')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('"Shop" exists already'),
  });
  expect(await readdir(cwd, { recursive: true })).toEqual(['Shop', join('Shop', 'README.md')]);
  expect(await readFile(join(cwd, 'Shop/README.md'), 'utf8')).toBe('Mine');
});

test.each([
  [['a/b', 'a\\b'], 'Give only a name'],
  [
    ['', '.', 'my shop', 'shop.', "it's", 'a:b', 'a?', '[shop]', '-a', 'é', 'a\n'],
    'Use the letters',
  ],
  [['a'.repeat(65)], 'at most 64'],
  [['con', 'NUL', 'Com1', 'lpt9'], 'Windows'],
  [['Hotdrop'], "Hotdrop's own"],
])('the names %j are refused', async (names, reason) => {
  for (const name of names) await expect(writeResource(name, 'lua'), name).rejects.toThrow(reason);
});
