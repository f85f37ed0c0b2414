import { createRequire } from 'node:module';
import { join } from 'node:path';
import { messageOf } from '../errors';

const FILE_PROBLEMS: Record<string, string> = {
  EACCES: 'this user has no permission',
  EPERM: 'this user has no permission',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EEXIST: 'it is a file, not a folder',
  ENOTDIR: 'a part of that path is a file, not a folder',
  ENOENT: 'its drive or parent folder is not there',
};

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** Why a file could not be used, as the end of a sentence. */
export function reasonOf(error: unknown): string {
  return FILE_PROBLEMS[codeOf(error)] ?? messageOf(error);
}

/** npm puts SQLite inside the package or beside it, and rebuilds it only from there. */
function howToRebuild(): string {
  const manifest = createRequire(import.meta.url).resolve('better-sqlite3/package.json');
  return `Run "npm rebuild better-sqlite3" in ${join(manifest, '..', '..', '..')}.`;
}

/** The message with which a command ends. A native module's own is a list of paths. */
export function explainFailure(error: unknown): string {
  const message = messageOf(error);
  if (codeOf(error) === 'ERR_DLOPEN_FAILED') {
    const node = `Node ${process.versions.node} on ${process.platform} ${process.arch}`;
    return `SQLite was built for another Node or system than this one, ${node}. ${howToRebuild()}`;
  }
  if (message.startsWith('Could not locate the bindings file')) {
    return `SQLite is not built, perhaps because npm skipped install scripts. ${howToRebuild()}`;
  }
  return message;
}
