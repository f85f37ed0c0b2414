import { copyFile, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { assets } from '../assets';
import { messageOf, UserError } from '../errors';

const TYPE_FILES = { lua: 'hotdrop.lua', typescript: 'hotdrop.d.ts' };
type Language = keyof typeof TYPE_FILES;

const PLACEHOLDER = '__NAME__';
const MAX_NAME_LENGTH = 64;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** The name goes into paths, string literals and `server.cfg` as it is, so it must be plain. */
function problemWith(name: string): string | undefined {
  if (/[\\/]/.test(name)) return 'Give only a name: the folder is made in the current one.';
  if (!/^[a-z\d][\w-]*$/i.test(name)) {
    return 'Use the letters a to z, digits, "-" and "_", and start with a letter or a digit.';
  }
  if (name.length > MAX_NAME_LENGTH) return `Use at most ${MAX_NAME_LENGTH} characters.`;
  if (WINDOWS_DEVICE.test(name)) return 'Windows keeps that name for a device.';
  if (name.toLowerCase() === 'hotdrop') return "That is the name of Hotdrop's own resource.";
}

async function claimFolder(name: string): Promise<void> {
  // In any letter case, since the two would be one folder on a Windows server.
  const taken = (await readdir('.')).find((each) => each.toLowerCase() === name.toLowerCase());
  if (taken) {
    throw new UserError('refused', `"${taken}" exists already. Choose another name, or move it.`);
  }
  await mkdir(name).catch((error) => {
    throw new UserError('refused', `Cannot create the folder "${name}": ${messageOf(error)}`);
  });
}

async function fillIn(from: string, to: string, name: string): Promise<void> {
  await mkdir(to, { recursive: true });
  for (const entry of await readdir(from, { withFileTypes: true })) {
    const source = join(from, entry.name);
    // npm leaves a `.gitignore` out of a package, so the template's has no dot.
    const target = join(to, entry.name === 'gitignore' ? '.gitignore' : entry.name);
    if (entry.isDirectory()) await fillIn(source, target, name);
    else await writeFile(target, (await readFile(source, 'utf8')).replaceAll(PLACEHOLDER, name));
  }
}

/** Writes a starter resource into a new folder of the current one, whole or not at all. */
export async function writeResource(name: string, language: Language): Promise<void> {
  const problem = problemWith(name);
  if (problem) {
    throw new UserError('invalid', `${JSON.stringify(name)} cannot name a resource. ${problem}`);
  }
  await claimFolder(name);
  try {
    await fillIn(join(assets.templates, 'common'), name, name);
    await fillIn(join(assets.templates, language), name, name);
    const types = join('types', TYPE_FILES[language]);
    await mkdir(join(name, 'types'));
    await copyFile(join(assets.agent, types), join(name, types));
  } catch (error) {
    await rm(name, { recursive: true, force: true });
    throw error;
  }
}
