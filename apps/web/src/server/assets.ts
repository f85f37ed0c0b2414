import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Searched for, because this module runs both from its source folder and from the bundle.
function findInstallFolder(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'bin', 'hotdrop.mjs'))) {
    if (folder === dirname(folder)) throw new Error('Hotdrop cannot find its own files');
    folder = dirname(folder);
  }
  return folder;
}

const installFolder = findInstallFolder();

export const assets = {
  installFolder,
  command: join(installFolder, 'bin', 'hotdrop.mjs'),
  templates: join(installFolder, 'templates'),
  migrations: join(installFolder, 'packages', 'db', 'migrations'),
  pages: join(installFolder, 'apps', 'web', 'out'),
  worker: join(installFolder, 'apps', 'web', 'dist', 'worker.mjs'),
  agent: join(installFolder, 'apps', 'fivem-agent', 'dist', 'hotdrop'),
};
