import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { hashInImageName, looksLikeOwnFormat, OWN_FORMAT } from '@hotdrop/core/formats';
import { loadConfig } from '../config';
import { UserError } from '../errors';
import { type ExportedBytes, type ExportRequest, exportContent } from '../exports/exporting';
import { writeZip } from '../exports/zip';
import { printable } from '../log';
import { requireData, withServices } from '../services';

export type ExportOptions = Omit<ExportRequest, 'kinds'> & { kind?: string[]; force?: true };

async function isOurs(folder: string, name: string): Promise<boolean> {
  if (hashInImageName(name)) return true;
  return name.endsWith('.json') && looksLikeOwnFormat(await readFile(join(folder, name), 'utf8'));
}

/** Removes the files of an earlier export whose documents are gone, and no others. */
async function removeStale(folder: string, subfolders: string[], files: ExportedBytes[]) {
  const kept = new Set(files.map(({ name }) => name));
  let removed = 0;
  for (const subfolder of subfolders.filter((name) => existsSync(join(folder, name)))) {
    for (const entry of await readdir(join(folder, subfolder), { withFileTypes: true })) {
      const name = `${subfolder}/${entry.name}`;
      if (!entry.isFile() || kept.has(name) || !(await isOurs(folder, name))) continue;
      await rm(join(folder, name));
      removed += 1;
    }
  }
  return removed;
}

function refuseToReplace(paths: string[]): void {
  const taken = paths.find((path) => existsSync(path));
  if (taken) throw new UserError('refused', `${taken} exists. Add --force to replace it.`);
}

/** A target that ends like the format's main file is that file, and the others go beside it. */
function pathsOf(target: string, files: ExportedBytes[], isFolder: boolean): string[] {
  const isFile = !isFolder && extname(target) === extname(files[0]?.name ?? '');
  if (!isFile) return files.map(({ name }) => join(target, name));
  return files.map(({ name }, index) => (index === 0 ? target : join(dirname(target), name)));
}

export async function exportCommand(target: string, options: ExportOptions): Promise<void> {
  const config = loadConfig();
  requireData(config);
  const { format, kinds, files, warnings, count } = await withServices(config, ({ db }) =>
    exportContent(db, { ...options, kinds: options.kind }),
  );
  for (const warning of warnings) console.error(`Warning: ${printable(warning)}`);

  const isOwn = format.id === OWN_FORMAT.id;
  let removed = 0;
  if (/\.zip$/i.test(target)) {
    if (!options.force) refuseToReplace([target]);
    await mkdir(dirname(target), { recursive: true });
    await writeZip(target, files);
  } else {
    const paths = pathsOf(target, files, isOwn);
    if (!options.force && !isOwn) refuseToReplace(paths);
    for (const folder of new Set(paths.map(dirname))) await mkdir(folder, { recursive: true });
    for (const [index, { bytes }] of files.entries()) await writeFile(paths[index] ?? '', bytes);
    const subfolders = options.kind ? kinds : [...kinds, 'images'];
    if (isOwn) removed = await removeStale(target, subfolders, files);
  }
  const tidied = removed > 0 ? ` ${removed} of an earlier export removed.` : '';
  console.log(`${count} exported to ${target}.${tidied}`);
}
