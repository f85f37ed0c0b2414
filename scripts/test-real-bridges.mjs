import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from './prepare.mjs';
import { runTool } from './run.mjs';

const REQUIRED = ['qb-core', 'qb-inventory', 'ox_inventory', 'ox_lib'];
const OPTIONAL = ['qbx_core', 'es_extended'];

/**
 * @param {string} problem
 * @returns {never}
 */
function refuse(problem) {
  console.error(problem);
  console.error(`Set HOTDROP_REAL_RESOURCES to a folder that holds ${REQUIRED.join(', ')}.`);
  console.error(`${OPTIONAL.join(' and ')} are used too, if it holds them.`);
  process.exit(1);
}

const named = process.env.HOTDROP_REAL_RESOURCES || refuse('No folder of checkouts is named.');
// npm moves to the project's root, and says in INIT_CWD where it was started.
const folder = resolve(process.env.INIT_CWD ?? '.', named);

/** @param {string} name */
const manifestOf = (name) => join(folder, name, 'fxmanifest.lua');
const present = [...REQUIRED, ...OPTIONAL].filter((name) => existsSync(manifestOf(name)));
const missing = REQUIRED.filter((name) => !present.includes(name));
if (missing.length > 0) refuse(`${folder} lacks ${missing.join(', ')}.`);

for (const name of present) {
  const version = /^version\s+['"](.+)['"]/m.exec(readFileSync(manifestOf(name), 'utf8'))?.[1];
  console.log(`${name} ${version ?? '(no version)'}`);
}

await build();
runTool('vitest', ['run', 'apps/web/test/platforms', 'apps/web/test/bridges'], {
  env: { ...process.env, HOTDROP_REAL_BRIDGES: '1', HOTDROP_REAL_RESOURCES: folder },
});
