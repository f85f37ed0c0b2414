import { readFile, stat } from 'node:fs/promises';
import { IMPORT_LIMITS, type ImportMessage } from '@hotdrop/core/formats';
import { type ImportFile, type ReadFiles, readFiles } from '../content/importing';
import { messageOf, UserError } from '../errors';
import { printable } from '../log';

async function loadFile(name: string): Promise<ImportFile> {
  try {
    const found = await stat(name);
    if (found.isDirectory()) throw new Error('it is a folder');
    if (found.size > IMPORT_LIMITS.fileBytes) {
      throw new Error(`it is larger than ${IMPORT_LIMITS.fileBytes / 2 ** 20} MB`);
    }
    return { name, bytes: await readFile(name) };
  } catch (error) {
    const isMissing = error instanceof Error && 'code' in error && error.code === 'ENOENT';
    const why = isMissing ? 'there is no such file' : messageOf(error);
    throw new UserError('invalid', `Cannot read ${name}: ${why}.`);
  }
}

export async function readFilesAt(paths: string[], encoding?: string): Promise<ReadFiles> {
  return readFiles(await Promise.all(paths.map(loadFile)), encoding);
}

/** The messages of all files. With several files, each message starts with its file's name. */
export function messagesOf({ reports }: Pick<ReadFiles, 'reports'>) {
  const collect = (pick: (report: (typeof reports)[number]) => ImportMessage[]) =>
    reports.flatMap((report) =>
      pick(report).map(
        ({ message, line }): ImportMessage => ({
          message: reports.length > 1 ? `${report.name}: ${message}` : message,
          line,
        }),
      ),
    );
  return {
    warnings: collect(({ warnings, skipped }) => [...warnings, ...skipped]),
    errors: collect(({ errors }) => errors),
  };
}

export function printMessages(level: 'Warning' | 'Error', messages: ImportMessage[]): void {
  for (const { message, line } of messages) {
    console.error(`${level}${line ? `, line ${line}` : ''}: ${printable(message)}`);
  }
}
