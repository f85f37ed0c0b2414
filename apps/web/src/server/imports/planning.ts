import { changedCodeFields, type DocumentRef, diffFields, documentId } from '@hotdrop/core/content';
import { type ImportedDocument, mergeImported, type Neighbours } from '@hotdrop/core/formats';
import type { DocumentRow } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { draftChanges, validDocument } from '../content/drafts';
import { editContent } from '../content/edit';
import { absentRow, requireKind, workingData } from '../content/rows';
import { UserError } from '../errors';
import { sha256 } from '../hashing';
import type { OnProgress } from '../jobs/progress';
import type { Services } from '../services';
import type { Batch } from './batch';
import type { Catalogue } from './catalogue';
import { documentsNamedBy, finderOf } from './gaps';

export const OUTCOMES = ['added', 'changed', 'unchanged'] as const;

type Outcome = (typeof OUTCOMES)[number];
export type ImportCounts = Record<Outcome, number>;

const FILES_IN_NOTE = 10;

function planDocument(document: ImportedDocument, row: DocumentRow, neighbours: Neighbours) {
  const kind = requireKind(document.kind);
  const before = workingData(row);
  const data = document.dataAmong?.(neighbours) ?? document.data;
  const merged = validDocument(document, mergeImported(before, { ...document, data }));
  const changes = before ? diffFields(before, merged.data) : [];
  const outcome: Outcome = !before ? 'added' : changes.length > 0 ? 'changed' : 'unchanged';
  return {
    ...merged,
    title: kind.title(merged.data),
    version: row.version,
    outcome,
    changes,
    changesCode: changedCodeFields(kind, before, merged.data).length > 0,
  };
}

const fingerprintOf = (documents: Array<DocumentRef & { version: number }>) =>
  sha256(JSON.stringify(documents.map((document) => [documentId(document), document.version])));

/** What importing would add and change. */
export async function planImport(catalogue: Catalogue, batch: Batch, onProgress?: OnProgress) {
  const documents = batch.failed ? [] : batch.documents;
  const stored = await catalogue.documents.find([...documents, ...documentsNamedBy(documents)]);
  const rows = new Map(stored.map((row) => [documentId(row), row]));
  const rowOf = (ref: DocumentRef) => rows.get(documentId(ref)) ?? absentRow(ref);
  const neighbours: Neighbours = {
    imported: finderOf(documents),
    stored: (ref) => workingData(rowOf(ref)),
  };
  const planned = documents.map((document, done) => {
    onProgress?.({ text: 'Comparing with the catalogue', done, of: documents.length });
    return planDocument(document, rowOf(document), neighbours);
  });
  const counts: ImportCounts = { added: 0, changed: 0, unchanged: 0 };
  for (const { outcome } of planned) counts[outcome] += 1;
  return { documents: planned, counts, fingerprint: fingerprintOf(planned) };
}

/** With the `fingerprint` of a preview, refuses if anything in it has been edited since. */
export async function applyImport(
  services: Services,
  actor: Actor,
  batch: Batch,
  { publish, fingerprint: reviewed }: { publish: boolean; fingerprint?: string },
  onProgress?: OnProgress,
) {
  if (batch.failed) throw new UserError('invalid', 'A file has errors, so nothing was imported.');
  // Outside the transaction, during which nobody else can write.
  const { documents, counts, fingerprint } = await planImport(services.db, batch, onProgress);
  const changes = documents.map(({ kind, key, data }) => ({ kind, key, data }));
  const names = batch.reports.slice(0, FILES_IN_NOTE).map(({ name }) => name);
  const more = batch.reports.length > FILES_IN_NOTE ? ' and more' : '';
  const note = `Import of ${names.join(', ')}${more}`.slice(0, 500);

  onProgress?.({ text: 'Storing' });
  return editContent(services, actor, async (edit) => {
    await edit.load(changes);
    const now = fingerprintOf(changes.map((ref) => edit.row(ref)));
    if (now !== fingerprint || now !== (reviewed ?? now)) {
      const message = 'Someone edited some of this meanwhile. Review the import again.';
      throw new UserError('conflict', message);
    }
    const published = await draftChanges(edit, changes, 'draft.import', { publish, note });
    for (const { hash, bytes } of batch.images.values()) await edit.queries.images.add(hash, bytes);
    return { counts, ...published };
  });
}
