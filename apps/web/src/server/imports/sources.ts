import { createReadStream } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { BATCH_LIMITS, mayHoldContent } from '@hotdrop/core/formats';
import { messageOf, UserError } from '../errors';

/** A file that is read only when its turn comes. */
export type Source = {
  name: string;
  size: number;
  /** It came with a folder or a zip, so nobody has said that it holds content. */
  isFound: boolean;
  read(): Promise<Buffer>;
};

/** The files of an upload follow each other in one stream. A name with a slash is from a folder. */
export type Upload = { path: string; files: Array<{ name: string; size: number }> };

/** Not Node's own `buffer`, which goes through a Blob and is slow for many small files. */
export const bytesIn = async (stream: Readable) => Buffer.concat(await stream.toArray());

export function sourcesInUpload({ path, files }: Upload): Source[] {
  let offset = 0;
  return files.flatMap(({ name, size }) => {
    const range = { start: offset, end: offset + size - 1 };
    offset += size;
    const isFound = name.includes('/');
    const read = async () => (size > 0 ? bytesIn(createReadStream(path, range)) : Buffer.alloc(0));
    return isFound && !mayHoldContent(name) ? [] : { name, size, isFound, read };
  });
}

/** Links are not followed, so it never leaves the folder. */
async function* filesUnder(folder: string, within = ''): AsyncGenerator<string> {
  const entries = await readdir(join(folder, within), { withFileTypes: true });
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = within + entry.name;
    if (entry.isFile() && mayHoldContent(path)) yield path;
    if (entry.isDirectory() && mayHoldContent(`${path}/any.lua`)) {
      yield* filesUnder(folder, `${path}/`);
    }
  }
}

async function sourcesAtPath(path: string): Promise<Source[]> {
  const found = await stat(path);
  if (found.isFile()) {
    return [{ name: path, size: found.size, isFound: false, read: () => readFile(path) }];
  }
  if (!found.isDirectory()) throw new Error('it is neither a file nor a folder');
  const sources: Source[] = [];
  for await (const within of filesUnder(path)) {
    const file = join(path, within);
    const name = `${path.replace(/[\\/]+$/, '')}/${within}`;
    const { size } = await stat(file);
    sources.push({ name, size, isFound: true, read: () => readFile(file) });
    if (sources.length > BATCH_LIMITS.files) break;
  }
  if (sources.length === 0) throw new Error('the folder has no file that Hotdrop could import');
  return sources;
}

export async function sourcesAt(paths: string[]): Promise<Source[]> {
  const lists = paths.map((path) =>
    sourcesAtPath(path).catch((error) => {
      const why = error.code === 'ENOENT' ? 'there is no such file' : messageOf(error);
      throw new UserError('invalid', `Cannot read ${path}: ${why}.`);
    }),
  );
  return (await Promise.all(lists)).flat();
}
