import { cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LOADSCREEN_RESOURCE } from '@hotdrop/core/loading-screen';
import { type BuildOptions, build } from 'esbuild';
import { version } from '../package.json';
import { buildPage } from './build-nui';

// No dependency on hotdrop, with which it would stop.
const manifest = `fx_version 'cerulean'
game 'gta5'
node_version '22'

name '${LOADSCREEN_RESOURCE}'
description 'Shows the loading screen from the Hotdrop dashboard'
version '${version}'

server_script 'server.js'
client_script 'client.js'

loadscreen 'page/index.html'
loadscreen_cursor 'yes'
loadscreen_manual_shutdown 'yes'

files { 'page/*' }
`;

export async function buildLoadscreen(parent: string, script: BuildOptions): Promise<void> {
  const folder = join(parent, LOADSCREEN_RESOURCE);
  await build({
    ...script,
    entryPoints: {
      server: 'src/loadscreen/server/main.ts',
      client: 'src/loadscreen/client/main.ts',
    },
    outdir: folder,
    platform: 'neutral',
    target: 'es2021',
  });
  await buildPage(join(folder, 'page'), {
    script: 'src/loadscreen/page/main.ts',
    styles: 'src/loadscreen/page/page.css',
    html: 'src/loadscreen/page/index.html',
  });
  await writeFile(join(folder, 'fxmanifest.lua'), manifest);
  await cp('../../LICENSE', join(folder, 'LICENSE'));
}
