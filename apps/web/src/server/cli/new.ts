import { relative } from 'node:path';
import { assets } from '../assets';
import { writeResource } from '../templates/resource';

export type NewOptions = { typescript?: true };

/** By its path, since `hotdrop` is not on the PATH of somebody who runs it from a clone. */
function ownCommand(): string {
  const fromHere = relative('.', assets.command);
  const path = fromHere.startsWith('..') ? assets.command : fromHere;
  return /^[\w./\\:-]+$/.test(path) ? `node ${path}` : `node "${path}"`;
}

export async function newCommand(name: string, { typescript }: NewOptions): Promise<void> {
  await writeResource(name, typescript ? 'typescript' : 'lua');

  const build = typescript ? [`cd ${name}`, 'npm install', 'npm run build', 'cd ..'] : [];
  const steps = [...build, `${ownCommand()} sandbox ${name}`];
  console.log(`Created the ${typescript ? 'TypeScript' : 'Lua'} resource ${name}. To test it:\n`);
  for (const step of steps) console.log(`  ${step}`);
  console.log('\nIts README.md explains the files, and how to put it on a server.');
}
