import { basename } from 'node:path';
import type { DocumentRef } from '@hotdrop/core/content';
import {
  BATCH_LIMITS,
  IMPORT_LIMITS,
  type ImportOptions,
  type ImportResult,
  inMegabytes,
  isImageName,
  looksLikeOwnFormat,
  mayHoldContent,
  readImport,
  readWorkbook,
} from '@hotdrop/core/formats';
import { KINDS } from '@hotdrop/core/kinds';
import { messageOf, UserError } from '../errors';
import type { OnProgress } from '../jobs/progress';
import { Batch } from './batch';
import type { Catalogue } from './catalogue';
import { finderOf } from './gaps';
import { addPictures } from './pictures';
import type { Source } from './sources';
import { isZip, sourcesInZip } from './zip';

const PROSE_FILE = /\.(txt|md)$/i;

/** `without` names files that staff have left out. */
export type ReadOptions = ImportOptions & { without?: string[] };

const sizeOf = (sources: Source[]) => sources.reduce((sum, { size }) => sum + size, 0);

function tooLarge(limit: number): Error {
  return new Error(`The file is larger than ${inMegabytes(limit)}. Split it.`);
}

class Reading {
  readonly pictures: Source[] = [];
  private readonly total = { files: 0, bytes: 0 };
  private filesRead = 0;

  constructor(
    private readonly batch: Batch,
    private readonly options: ReadOptions,
    private readonly onProgress: OnProgress,
  ) {}

  async readAll(all: Source[]): Promise<void> {
    const leftOut = new Set(this.options.without);
    const sources = all.filter(({ name }) => !leftOut.has(name));
    this.count(sources.length, sizeOf(sources));
    for (const source of sources) {
      const { name } = source;
      this.onProgress({ text: `Reading ${name}`, done: this.filesRead++, of: this.total.files });
      if (isImageName(name)) this.pictures.push(source);
      else await this.readOne(source);
    }
  }

  /** Before anything is expanded, by the sizes that are stated. */
  private count(files: number, bytes: number): void {
    this.total.files += files;
    this.total.bytes += bytes;
    if (this.total.files > BATCH_LIMITS.files) {
      const limit = BATCH_LIMITS.files.toLocaleString('en');
      throw new UserError('invalid', `An import takes at most ${limit} files.`);
    }
    if (this.total.bytes > BATCH_LIMITS.expandedBytes) {
      const limit = inMegabytes(BATCH_LIMITS.expandedBytes);
      throw new UserError('invalid', `The files come to more than ${limit}, once unzipped.`);
    }
  }

  private async readOne(source: Source): Promise<void> {
    const { name, size, isFound } = source;
    const limit = isFound ? IMPORT_LIMITS.fileBytes : BATCH_LIMITS.uploadBytes;
    try {
      if (size > limit) throw tooLarge(/\.zip$/i.test(name) ? limit : IMPORT_LIMITS.fileBytes);
      const bytes = await source.read();
      if (isZip(bytes)) return await this.readZip(source, bytes);
      // Where a loose file happens to lie says nothing about it.
      const file = { name: isFound ? name : basename(name), bytes };
      const result = readImport(file, this.options, (count) => {
        if (count % 1000 > 0) return;
        this.onProgress({ text: `Reading ${name}: ${count.toLocaleString('en')} entries` });
      });
      this.take(source, result, bytes);
    } catch (error) {
      if (error instanceof UserError) throw error;
      this.batch.report(name, { errors: [{ message: messageOf(error) }] });
    }
  }

  private async readZip(source: Source, bytes: Buffer): Promise<void> {
    const { name, isFound } = source;
    const parts = await sourcesInZip(bytes);
    if (parts.some((part) => part.name === 'xl/workbook.xml')) {
      if (bytes.length > IMPORT_LIMITS.fileBytes) throw tooLarge(IMPORT_LIMITS.fileBytes);
      if (sizeOf(parts) > BATCH_LIMITS.workbookBytes) {
        const limit = inMegabytes(BATCH_LIMITS.workbookBytes);
        throw new Error(`The workbook expands to more than ${limit}. Split it.`);
      }
      this.count(0, sizeOf(parts));
      // The workbook's own reader trusts the stated sizes, so they are proved first.
      for (const part of parts) await part.read();
      this.take(source, await readWorkbook({ name, bytes }, this.options), bytes);
      return;
    }
    const inside = isFound ? [] : parts.filter((part) => mayHoldContent(part.name));
    if (isFound) this.batch.passedOver.push(name);
    else if (inside.length === 0) throw new Error('The zip has no file that Hotdrop could import.');
    await this.readAll(inside.map((part) => ({ ...part, name: `${name}/${part.name}` })));
  }

  /** A resource has many scripts and notes, and one that cannot be read must not block the rest. */
  private take({ name, isFound }: Source, result: ImportResult, bytes: Buffer): void {
    const [error] = result.errors;
    const { choices } = result;
    const isOtherTable = choices.columns?.every(({ field }) => field !== 'name');
    const isContent = result.format
      ? !PROSE_FILE.test(name) && !isOtherTable
      : looksLikeOwnFormat(bytes.toString('latin1', 0, 200));
    if (!isFound || !error || isContent) {
      this.batch.add(name, result);
    } else if (result.isForeign || (isOtherTable && PROSE_FILE.test(name))) {
      this.batch.passedOver.push(name);
    } else {
      const message = `Passed over, as it cannot be read. ${error.message}`;
      this.batch.report(name, { choices, warnings: [{ ...error, message }] });
    }
  }
}

async function keysInAnyCase({ documents }: Catalogue): Promise<DocumentRef[]> {
  const lists = KINDS.filter(({ ignoresKeyCase }) => ignoresKeyCase).map(async ({ name: kind }) =>
    (await documents.presentKeys(kind)).map((key) => ({ kind, key })),
  );
  return (await Promise.all(lists)).flat();
}

/** The one way in for files, folders and zips. Stores nothing. */
export async function readSources(
  sources: Source[],
  catalogue: Catalogue,
  options: ReadOptions = {},
  onProgress: OnProgress = () => {},
): Promise<Batch> {
  const batch = new Batch(await keysInAnyCase(catalogue));
  const reading = new Reading(batch, options, onProgress);
  await reading.readAll(sources);
  if (batch.failed) return batch;

  const neighbours = { imported: finderOf(batch.documents), stored: () => undefined };
  for (const document of batch.documents) {
    if (document.dataAmong) batch.set({ ...document, data: document.dataAmong(neighbours) });
  }
  await addPictures(batch, reading.pictures, catalogue, onProgress);
  const [first] = sources;
  if (first && !batch.failed && batch.documents.length === 0) {
    const message = 'Nothing here can be imported.';
    (batch.reports.at(-1) ?? batch.report(first.name)).errors.push({ message });
  }
  return batch;
}
