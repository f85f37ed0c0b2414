import type { ContentDocument } from '@hotdrop/core/content';
import { EXPORT_FORMATS, type ExportFormat, type ExportOptions } from '@hotdrop/core/formats';
import { KINDS } from '@hotdrop/core/kinds';
import type { Database } from '@hotdrop/db';
import { convertImage } from '../content/images';
import { requireKind, workingData } from '../content/rows';
import { UserError } from '../errors';
import type { OnProgress } from '../jobs/progress';

export type ExportRequest = ExportOptions & {
  format: string;
  /** Drafts in place of what is published. */
  drafts?: boolean;
  /** For a format that holds every kind. None means all. */
  kinds?: string[];
};

export type ExportedBytes = { name: string; bytes: Buffer };

/** `count` is of the documents that a format can hold, drafts included. */
export async function listFormats(db: Database) {
  const tally = await db.documents.tally();
  return EXPORT_FORMATS.map(({ id, label, description, kind }) => {
    const held = tally.filter((row) => !kind || row.kind === kind);
    return { id, label, description, kind, count: held.reduce((sum, row) => sum + row.count, 0) };
  });
}

function requireFormat(id: string): ExportFormat {
  const format = EXPORT_FORMATS.find((each) => each.id === id);
  if (format) return format;
  const known = EXPORT_FORMATS.map((each) => each.id).join(', ');
  throw new UserError('invalid', `There is no format "${id}". The formats are ${known}.`);
}

function kindsIn({ kind, label }: ExportFormat, chosen: string[] = []): string[] {
  const wanted = [...new Set(chosen.map((name) => requireKind(name).name))];
  if (!kind) return wanted.length > 0 ? wanted : KINDS.map(({ name }) => name);
  if (wanted.every((name) => name === kind)) return [kind];
  throw new UserError('invalid', `The format ${label} holds only the kind "${kind}".`);
}

async function documentsOf(db: Database, kinds: string[], drafts = false) {
  const documents: ContentDocument[] = [];
  let draftCount = 0;
  for (const row of await db.documents.allOfKinds(kinds)) {
    const data = drafts ? workingData(row) : row.published;
    if (data) documents.push({ kind: row.kind, key: row.key, data });
    if (row.hasDraft) draftCount += 1;
  }
  // Not by the database, whose order depends on its locale.
  const order = (a: string, b: string) => Number(a > b) - Number(a < b);
  documents.sort((a, b) => order(a.kind, b.kind) || order(a.key, b.key));
  return { documents, draftsLeftOut: drafts ? 0 : draftCount };
}

export async function exportContent(db: Database, request: ExportRequest, onProgress?: OnProgress) {
  const format = requireFormat(request.format);
  const kinds = kindsIn(format, request.kinds);
  const { documents, draftsLeftOut } = await documentsOf(db, kinds, request.drafts);
  if (documents.length === 0) {
    const why = draftsLeftOut > 0 ? ' Publish the drafts, or include them.' : '';
    throw new UserError('refused', `There is nothing to export in this format.${why}`);
  }

  onProgress?.({ text: `Writing ${documents.length.toLocaleString('en')} documents` });
  const { files: written, images = [], warnings } = await format.write(documents, request);
  const files = written.map(({ name, content }) => ({ name, bytes: Buffer.from(content) }));
  for (const [done, { name, hash }] of images.entries()) {
    onProgress?.({ text: 'Converting images', done, of: images.length });
    const stored = await db.images.read(hash);
    if (stored) files.push({ name, bytes: Buffer.from(await convertImage(stored, name)) });
    else warnings.push(`${name} is left out, since this dashboard does not have that image.`);
  }
  if (draftsLeftOut > 0) {
    const subject =
      draftsLeftOut > 1 ? `${draftsLeftOut.toLocaleString('en')} drafts are` : '1 draft is';
    warnings.push(`${subject} not included.`);
  }
  return { format, kinds, files, warnings, count: documents.length };
}
