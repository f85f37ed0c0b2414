import { cpSync, renameSync, rmSync } from 'node:fs';
import { cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { LICENCES_FILE, licencesOf } from '../../../scripts/licences.mjs';
import { version } from '../package.json';
import { buildDocumentStore } from './build-document-store';
import { buildLoadscreen } from './build-loadscreen';
import { buildNui } from './build-nui';
import { luaTypes, luaWrappers, typescriptTypes } from './script-api-files';
import { writeStubs } from './stubs';

// Built aside and then moved, so that a running dashboard never zips half a resource.
const RESOURCE = `dist/.building-${process.pid}`;
const FINISHED = 'dist/hotdrop';

const manifest = `fx_version 'cerulean'
game 'gta5'
lua54 'yes'
node_version '22'

name 'hotdrop'
description 'Applies content from the Hotdrop dashboard while the server runs'
version '${version}'

server_scripts { 'qb-update-item.lua', 'server.js', 'server-exports.lua', 'compat/main.lua' }
client_scripts { 'client.js', 'compat/main.lua' }

ui_page 'nui/index.html'

files { 'nui/*', 'images/*', 'locales/*.json', 'includes/voice.lua' }
files { 'compat/shared/*', 'compat/client/*', 'compat/client/menus/*', 'compat/components/*' }
file 'includes/components.lua'
`;

// FiveM runs classic scripts that share one global scope and have no `module`.
const script: BuildOptions = { bundle: true, format: 'iife', logLevel: 'warning' };

process.on('exit', () => rmSync(RESOURCE, { recursive: true, force: true, maxRetries: 5 }));
await build({
  ...script,
  entryPoints: ['src/server/main.ts'],
  outfile: join(RESOURCE, 'server.js'),
  platform: 'node',
  target: 'node16',
  external: ['bufferutil', 'utf-8-validate'],
});
await build({
  ...script,
  entryPoints: ['src/client/main.ts'],
  outfile: join(RESOURCE, 'client.js'),
  platform: 'neutral',
  target: 'es2021',
});

const files = {
  'fxmanifest.lua': manifest,
  'server-exports.lua': luaWrappers(),
  'types/hotdrop.lua': luaTypes(),
  'types/hotdrop.d.ts': typescriptTypes(),
  'qb-update-item.lua': await readFile('src/server/inventory/qb/update-item.lua', 'utf8'),
  'companion/hotdrop.lua': await readFile('src/companion/hotdrop.lua', 'utf8'),
  // FiveM warns of a pattern in the manifest that matches no file.
  'images/README.txt': "Hotdrop puts the images of ox_inventory's carrier items here.\n",
  LICENSE: await readFile('../../LICENSE', 'utf8'),
  [LICENCES_FILE]: licencesOf(['apps/fivem-agent']),
};
for (const [name, text] of Object.entries(files)) {
  await mkdir(dirname(join(RESOURCE, name)), { recursive: true });
  await writeFile(join(RESOURCE, name), text);
}
await buildDocumentStore(RESOURCE);
await buildNui(join(RESOURCE, 'nui'));
await cp('src/locales', join(RESOURCE, 'locales'), { recursive: true });
await cp('src/extras', join(RESOURCE, 'extras'), { recursive: true });
await cp('src/includes', join(RESOURCE, 'includes'), { recursive: true });
await cp('src/compat', join(RESOURCE, 'compat'), { recursive: true });
// Inside the resource, where FiveM does not look: unzipping must not replace a real framework,
// nor add a loading screen to the owner's own.
await writeStubs(join(RESOURCE, 'stubs'));
await buildLoadscreen(join(RESOURCE, 'extras'), script);

rmSync(FINISHED, { recursive: true, force: true, maxRetries: 5 });
try {
  renameSync(RESOURCE, FINISHED);
} catch {
  // Windows will not rename a folder while a virus scanner reads one of its new files.
  cpSync(RESOURCE, FINISHED, { recursive: true });
}
