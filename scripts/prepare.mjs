import '../bin/require-node.mjs';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runNode, runTool, startNode } from './run.mjs';

// Native modules are built for one platform and one version of Node.
const PLATFORM = [process.platform, process.arch, process.versions.modules].join(' ');
const STAMP = join(root, 'node_modules', '.hotdrop-platform');
const WITHOUT_SQLITE = `${PLATFORM} without SQLite`;

// An `npm pack --dry-run` or `npm install -g` above this script hands its flags down.
const HERE = ['--global=false', '--location=project', '--dry-run=false'];

/**
 * Set-up reports to standard error, which leaves standard output to `npm run bench -- --json`.
 * @type {import('./run.mjs').Options}
 */
const TO_STDERR = { stdio: ['ignore', 2, 2] };

/**
 * @param {string} lockfile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockfile) {
  return existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, 'utf8')).packages : {};
}

/** There is no stamp after somebody's own `npm install`. */
const readStamp = () => (existsSync(STAMP) ? readFileSync(STAMP, 'utf8') : PLATFORM);

function isInstalled() {
  if (![PLATFORM, WITHOUT_SQLITE].includes(readStamp())) return false;
  // npm records here what it has installed, once it has finished.
  const installed = packagesIn(join(root, 'node_modules', '.package-lock.json'));
  return Object.entries(packagesIn(join(root, 'package-lock.json'))).every(
    ([path, { version, optional }]) =>
      path === '' || optional || (installed[path] && installed[path].version === version),
  );
}

/** npm's own script. The `npm` on Windows' PATH is a batch file, which would need a shell. */
export function npmScript() {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error('Run this through npm, as in "npm start".');
  return npm;
}

/** @param {string[]} args */
export function runNpm(args, cwd = root) {
  runNode([npmScript(), ...args, ...HERE], { ...TO_STDERR, cwd });
}

function install() {
  if (isInstalled()) return;
  console.error('Installing dependencies. The first time, this can take a few minutes.');
  runNpm(['ci', '--include=dev', '--ignore-scripts']);
  writeFileSync(STAMP, WITHOUT_SQLITE);
}

async function installSqlite() {
  if (readStamp() === WITHOUT_SQLITE) {
    await startNode([npmScript(), 'rebuild', 'better-sqlite3', ...HERE], TO_STDERR);
  }
}

function compile() {
  runTool('turbo', ['run', 'build', 'bundle', '--output-logs=errors-only'], TO_STDERR);
}

/** Enough for a package, whose SQLite comes with each install. */
export function buildWithoutSqlite() {
  install();
  compile();
}

/**
 * Builds whatever is missing or out of date. SQLite compiles on one core, so the rest goes ahead.
 * @param {() => void} [meanwhile] More work that needs no SQLite.
 */
export async function build(meanwhile) {
  install();
  const sqlite = installSqlite();
  compile();
  meanwhile?.();
  await sqlite;
  writeFileSync(STAMP, PLATFORM);
}
