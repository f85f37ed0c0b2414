import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runNode, runTool, startNode } from './run.mjs';

// Native modules are built for one platform and one version of Node.
const PLATFORM = [process.platform, process.arch, process.versions.modules].join(' ');
const STAMP = join(root, 'node_modules', '.hotdrop-platform');

/**
 * Set-up reports to standard error, which leaves standard output to `npm run bench -- --json`.
 * @type {import('./run.mjs').Options}
 */
const TO_STDERR = { stdio: ['ignore', 2, 2] };

function requireSupportedNode() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) return;
  console.error(`Hotdrop needs Node 20.19 or newer; this is ${process.versions.node}.`);
  process.exit(1);
}

/**
 * @param {string} lockfile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockfile) {
  return existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, 'utf8')).packages : {};
}

function isInstalled() {
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') !== PLATFORM) return false;
  // npm records here what it has installed, once it has finished.
  const installed = packagesIn(join(root, 'node_modules', '.package-lock.json'));
  return Object.entries(packagesIn(join(root, 'package-lock.json'))).every(
    ([path, { version, optional }]) =>
      path === '' || optional || (installed[path] && installed[path].version === version),
  );
}

/** Resolves once SQLite is downloaded or compiled. Everything else is in place on return. */
function install() {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error('Run this through npm, as in "npm start".');
  console.error('Installing dependencies. The first time, this can take a few minutes.');
  runNode([npm, 'ci', '--include=dev', '--ignore-scripts'], TO_STDERR);
  writeFileSync(STAMP, 'unfinished');
  return startNode([npm, 'rebuild', 'better-sqlite3'], TO_STDERR);
}

/**
 * Builds whatever is missing or out of date. SQLite compiles on one core, so the rest goes ahead.
 * @param {() => void} [meanwhile] More work that needs no SQLite.
 */
export async function build(meanwhile) {
  requireSupportedNode();
  const sqlite = isInstalled() ? undefined : install();
  runTool('turbo', ['run', 'build', 'bundle', '--output-logs=errors-only'], TO_STDERR);
  meanwhile?.();
  await sqlite;
  writeFileSync(STAMP, PLATFORM);
}
