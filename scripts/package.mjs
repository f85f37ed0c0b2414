// npm's `prepare` step: before `npm pack`, during an install from git, and after `npm install`.
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { LICENCES_FILE, licencesOf } from './licences.mjs';
import { buildWithoutSqlite, runNpm } from './prepare.mjs';
import { root } from './run.mjs';

/**
 * For `npm install -g <git URL>`, npm prepares a temporary clone with another `npm install`, which
 * inherits `-g`. That one replaces the package's new folder, dependencies and all, with a link to
 * the clone, which is then deleted. This puts the folder back as the first npm left it.
 */
function replaceLinkToTemporaryClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInnerInstall } = process.env;
  if (!prefix || isInnerInstall || !basename(root).startsWith('git-clone')) return;
  const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'hotdrop');
  if (!existsSync(target) || !lstatSync(target).isSymbolicLink()) return;
  if (realpathSync(target) !== realpathSync(root)) return;
  unlinkSync(target);
  mkdirSync(target);
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  writeFileSync(join(target, 'package.json'), JSON.stringify({ dependencies }));
  runNpm(['install', '--ignore-scripts', '--no-package-lock'], target);
}

replaceLinkToTemporaryClone();
buildWithoutSqlite();
writeFileSync(
  join(root, LICENCES_FILE),
  licencesOf(['apps/web', 'apps/fivem-agent', 'node_modules/tailwindcss']),
);
