import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
const LONGEST_STEM = 60;

/** Whether every system can store a file of this name, and it names no folder. */
export function isPortableName(name: string): boolean {
  const isPlain = /^[^.\s][^\p{Cc}<>:"/\\|?*]{0,99}$/u.test(name) && !/[.\s]$/.test(name);
  return isPlain && !RESERVED_ON_WINDOWS.test(name);
}

/** Depends on the key alone, and no two keys get names that differ only in letter case. */
export function fileStemOf(key: string): string {
  if (/^[a-z0-9_-]+$/.test(key) && isPortableName(key)) return key;
  const readable = key.replace(/[^\w-]+/g, '_').slice(0, LONGEST_STEM);
  return `${readable}~${bytesToHex(sha256(utf8ToBytes(key))).slice(0, 12)}`;
}
