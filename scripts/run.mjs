import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

process.env.NEXT_TELEMETRY_DISABLED = '1';
process.env.TURBO_TELEMETRY_DISABLED = '1';

/** @typedef {import('node:child_process').SpawnSyncOptions} Options */

/**
 * Runs a Node script, and ends this process if it fails. No shell is involved, so the same call
 * works on Windows.
 * @param {string[]} args
 * @param {Options} [options]
 */
export function runNode(args, options) {
  const result = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit', ...options });
  if (result.error) console.error(result.error.message);
  if (result.status !== 0) process.exit(result.status ?? 1);
}

/**
 * The same in the background.
 * @param {string[]} args
 * @param {Options} [options]
 */
export async function startNode(args, options) {
  const child = spawn(process.execPath, args, { cwd: root, stdio: 'inherit', ...options });
  process.on('exit', () => child.kill());
  const [status] = await once(child, 'exit');
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs the command that an installed package provides.
 * @param {string} packageName
 * @param {string[]} args
 * @param {Options} [options]
 */
export function runTool(packageName, args, options) {
  const folder = join(root, 'node_modules', packageName);
  /** @type {{ bin: string | Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const [script = ''] = typeof bin === 'string' ? [bin] : Object.values(bin);
  runNode([join(folder, script), ...args], options);
}
