import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { BATCH_LIMITS } from '@hotdrop/core/formats';
import { type Entry, fromBuffer, type Options, type ZipFile } from 'yauzl';
import { messageOf } from '../errors';
import { bytesIn, type Source } from './sources';

const LEAVES_FOLDER = /^(?:invalid relative path|absolute path): /;

const openZip = promisify<Buffer, Options, ZipFile>(fromBuffer);

export const isZip = (bytes: Buffer) =>
  ['PK\x03\x04', 'PK\x05\x06'].includes(bytes.toString('latin1', 0, 4));

/** The reader stops an entry as soon as it outgrows the size that the zip states for it. */
async function inflate(zip: ZipFile, entry: Entry): Promise<Buffer> {
  if (entry.isEncrypted()) throw new Error('The zip has a password. Make one without.');
  try {
    const open = promisify<Entry, Readable>(zip.openReadStream.bind(zip));
    const bytes = await bytesIn(await open(entry));
    if (crc32(bytes) !== entry.crc32) throw new Error('a checksum is wrong');
    return bytes;
  } catch (error) {
    throw new Error(`The zip is damaged, or misstates a size (${messageOf(error)}).`);
  }
}

function listEntries(zip: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on('error', reject);
    zip.on('end', () => resolve(entries));
    zip.on('entry', (entry: Entry) => {
      entries.push(entry);
      zip.readEntry();
    });
    zip.readEntry();
  });
}

function explain(error: unknown): never {
  const message = messageOf(error).slice(0, 200);
  throw new Error(
    LEAVES_FOLDER.test(message)
      ? `The zip has a path that leaves its folder: ${message.replace(LEAVES_FOLDER, '')}`
      : `The zip is damaged or incomplete (${message}).`,
  );
}

/** The files in a zip, by their paths there. Nothing is ever written to disk. */
export async function sourcesInZip(bytes: Buffer): Promise<Source[]> {
  const zip = await openZip(bytes, { lazyEntries: true }).catch(explain);
  if (zip.entryCount > BATCH_LIMITS.files) {
    throw new Error(`The zip has more than ${BATCH_LIMITS.files.toLocaleString('en')} files.`);
  }
  const entries = await listEntries(zip).catch(explain);
  return entries
    .filter(({ fileName }) => !fileName.endsWith('/'))
    .sort((a, b) => (a.fileName < b.fileName ? -1 : 1))
    .map((entry) => ({
      name: entry.fileName,
      size: entry.uncompressedSize,
      isFound: true,
      read: () => inflate(zip, entry),
    }));
}
