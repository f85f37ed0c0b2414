import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import type { ExportedBytes } from './exporting';

/** Each compressed file takes a compressor of its own, and an export can have 100,000 small ones. */
const COMPRESS_FROM_BYTES = 200_000;

export async function writeZip(path: string, files: ExportedBytes[]): Promise<void> {
  const zip = new ZipFile();
  const written = pipeline(zip.outputStream, createWriteStream(path));
  for (const { name, bytes } of files) {
    zip.addBuffer(bytes, name, { compress: bytes.length >= COMPRESS_FROM_BYTES });
  }
  zip.end();
  await written;
}
