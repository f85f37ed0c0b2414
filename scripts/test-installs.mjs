// Installs the last commit in each way, outside the checkout, and puts each install to work.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { LICENCES_FILE } from './licences.mjs';
import { runMainJob } from './main-job.mjs';
import { npmScript } from './prepare.mjs';
import { root, runNode } from './run.mjs';

const INSTALL_DEADLINE_MS = 30 * 60_000;
const GIT_URL = `git+${pathToFileURL(root).href.replace(/\/$/, '')}`;
const IS_WINDOWS = process.platform === 'win32';

// As in a user's own terminal, without what `npm run` hands down about this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('npm_')),
);

/** @type {(cwd: string, ...args: string[]) => void} */
const npm = (cwd, ...args) =>
  runNode([npmScript(), ...args], { cwd, env, timeout: INSTALL_DEADLINE_MS });

/** @typedef {{ installed: string, command: string }} Install */

/** @type {(folder: string, source: string) => Install} */
function installGlobally(folder, source) {
  const prefix = join(folder, 'global');
  npm(folder, 'install', '--global', '--prefix', prefix, source);
  return {
    installed: join(prefix, IS_WINDOWS ? '' : 'lib', 'node_modules', 'hotdrop'),
    command: join(prefix, 'bin', 'hotdrop'),
  };
}

/** @type {Record<string, (folder: string) => Install>} */
const WAYS = {
  tarball(folder) {
    const clone = join(folder, 'clone');
    execFileSync('git', ['clone', '--quiet', root, clone]);
    npm(clone, 'pack', '--loglevel=warn', '--pack-destination', folder);
    rmSync(clone, { recursive: true, maxRetries: 5 });
    const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz')) ?? '';
    return installGlobally(folder, join(folder, tarball));
  },
  git: (folder) => installGlobally(folder, GIT_URL),
  'git-dependency'(folder) {
    const project = join(folder, 'project');
    npm(folder, 'install', '--prefix', project, GIT_URL);
    return {
      installed: join(project, 'node_modules', 'hotdrop'),
      command: join(project, 'node_modules', '.bin', 'hotdrop'),
    };
  },
};

/** @param {string} folder */
function timesOfChange(folder) {
  const paths = ['.', ...readdirSync(folder, { recursive: true, encoding: 'utf8' })];
  return Object.fromEntries(paths.map((path) => [path, statSync(join(folder, path)).mtimeMs]));
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS);
for (const name of chosen) {
  const install = WAYS[name] ?? assert.fail(`Choose from ${Object.keys(WAYS).join(', ')}.`);
  const folder = mkdtempSync(join(tmpdir(), 'hotdrop-install-'));
  console.log(`\n${name}: installing in ${folder}, which stays if a step fails`);
  const { installed, command } = install(folder);
  assert.match(readFileSync(join(installed, LICENCES_FILE), 'utf8'), /^better-auth \d/m);

  const before = timesOfChange(installed);
  const home = join(folder, 'my server');
  mkdirSync(home);
  // On Windows the command is a batch file, which Node runs only through a shell.
  await runMainJob(
    IS_WINDOWS ? [process.execPath, join(installed, 'bin/hotdrop.mjs')] : [command],
    home,
  );
  assert.deepEqual(timesOfChange(installed), before, 'Hotdrop wrote inside its package');

  rmSync(folder, { recursive: true, maxRetries: 5 });
  console.log(`${name}: passed, and the package is unchanged`);
}
