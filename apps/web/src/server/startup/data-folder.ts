import { existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { assets } from '../assets';
import { UserError } from '../errors';
import { reasonOf } from './failures';

/** Follows links as far as the path exists. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
}

function isWithin(folder: string, path: string): boolean {
  const route = relative(realPath(folder), realPath(path));
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** npm replaces a package whole. A clone keeps everything but what it installs and builds. */
export function refuseReplacedFolder(dataDir: string, installFolder = assets.installFolder): void {
  const isClone = existsSync(join(installFolder, 'package-lock.json'));
  const replaced = isClone ? ['node_modules', 'apps/web/out', 'apps/web/dist'] : ['.'];
  if (!replaced.some((folder) => isWithin(join(installFolder, folder), dataDir))) return;
  throw new UserError(
    'refused',
    `The data folder ${dataDir} is among Hotdrop's own files, where an update would delete it. ` +
      'Run Hotdrop from another folder, or set HOTDROP_DATA_DIR.',
  );
}

/** It really writes, since Windows' access lists are not seen by asking. */
export function requireWritableFolder(dataDir: string): void {
  const trial = join(dataDir, `.write-test-${process.pid}`);
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    writeFileSync(trial, '');
    rmSync(trial);
  } catch (error) {
    throw new UserError(
      'refused',
      `Cannot keep data in ${dataDir}: ${reasonOf(error)}. ` +
        'Mend that, or set HOTDROP_DATA_DIR to another folder.',
    );
  }
}
