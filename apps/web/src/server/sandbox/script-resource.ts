import { existsSync } from 'node:fs';
import { copyFile, mkdir, stat, writeFile } from 'node:fs/promises';
import { basename, extname, join, resolve } from 'node:path';
import { UserError } from '../errors';

type Resource = { name: string; folder: string };

/** The resource folder for what was named on the command line; a lone script gets one made. */
async function resourceFor(script: string, scratchFolder: string): Promise<Resource> {
  const found = await stat(script).catch(() => {
    throw new UserError('not_found', `There is no file or folder "${script}".`);
  });
  const extension = found.isDirectory() ? '' : extname(script);
  const ownName = basename(resolve(script), extension).replace(/[^\w.-]/g, '_');
  const name = ownName === 'hotdrop' ? 'hotdrop_script' : ownName;
  if (found.isDirectory()) return { name, folder: resolve(script) };

  if (!['.js', '.lua'].includes(extension.toLowerCase())) {
    throw new UserError(
      'invalid',
      `"${script}" is not a .js file, a .lua file or a resource folder.`,
    );
  }
  const folder = join(scratchFolder, 'resources', name);
  const file = name + extension.toLowerCase();
  const manifest = [
    "fx_version 'cerulean'",
    "game 'gta5'",
    "lua54 'yes'",
    `server_script '${file}'`,
  ];
  await mkdir(folder, { recursive: true });
  await copyFile(script, join(folder, file));
  await writeFile(join(folder, 'fxmanifest.lua'), manifest.join('\n'));
  return { name, folder };
}

/** What to start, in order: the script, then the resource in its `test` folder if it has one. */
export async function resourcesFor(script: string, scratchFolder: string): Promise<Resource[]> {
  const resource = await resourceFor(script, scratchFolder);
  const test = { name: `${resource.name}_test`, folder: join(resource.folder, 'test') };
  return existsSync(join(test.folder, 'fxmanifest.lua')) ? [resource, test] : [resource];
}
