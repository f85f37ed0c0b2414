import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { UserError } from '../errors';
import { reasonOf } from './failures';

/** Notepad may begin a file with a byte order mark, and Windows PowerShell's `>` writes UTF-16. */
function decode(bytes: Buffer): string {
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  return new TextDecoder(isUtf16 ? 'utf-16le' : 'utf-8').decode(bytes);
}

/** Fills in what the environment leaves unset. */
export function loadEnvFile(file: string, environment: Record<string, string | undefined>): void {
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return;
    for (const [name, value] of Object.entries(parseEnv(decode(readFileSync(file))))) {
      environment[name] ??= value;
    }
  } catch (error) {
    throw new UserError('refused', `Cannot read ${resolve(file)}: ${reasonOf(error)}.`);
  }
}
