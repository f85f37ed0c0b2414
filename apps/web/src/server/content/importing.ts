import { changedCodeFields, type DocumentRef, diffFields, documentId } from '@hotdrop/core/content';
import {
  type ImportedDocument,
  mergeImported,
  type Neighbours,
  readImport,
} from '@hotdrop/core/formats';
import { describeDocument } from '@hotdrop/core/kinds';
import type { DocumentRow } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { UserError } from '../errors';
import { sha256 } from '../hashing';
import type { Services } from '../services';
import { draftChanges, validDocument } from './drafts';
import { editContent } from './edit';
import { type Catalogue, checkImport, documentsNamedBy, finderOf } from './import-gaps';
import { absentRow, requireKind, workingData } from './rows';

export type ImportFile = { name: string; bytes: Uint8Array };
export type ImportCounts = ReturnType<typeof planImport>['counts'];
export type ReadFiles = ReturnType<typeof readFiles>;

/** Reads files without touching storage. Of two files that define one key, the later wins. */
export function readFiles(files: ImportFile[], encoding?: string) {
  const documents = new Map<string, ImportedDocument & { file: string; fileIndex: number }>();
  const reports = files.map((file, fileIndex) => {
    const { documents: found, ...report } = readImport(file, { encoding });
    const warnings = [...report.warnings];
    for (const document of found) {
      const earlier = documents.get(documentId(document));
      if (earlier) {
        const message = `${describeDocument(document)} is also in ${earlier.file}; this one is used.`;
        warnings.push({ message, line: document.line });
      }
      documents.set(documentId(document), { ...document, file: file.name, fileIndex });
    }
    return { ...report, warnings, name: file.name, count: found.length, kind: found[0]?.kind };
  });
  const failed = reports.some(({ errors }) => errors.length > 0);
  const neighbours = { imported: finderOf([...documents.values()]), stored: () => undefined };
  const complete = [...documents.values()].map((document) => ({
    ...document,
    data: document.dataAmong?.(neighbours) ?? document.data,
  }));
  return { reports, failed, documents: failed ? [] : complete };
}

function planDocument(document: ImportedDocument, row: DocumentRow, neighbours: Neighbours) {
  const kind = requireKind(document.kind);
  const before = workingData(row);
  const data = document.dataAmong?.(neighbours) ?? document.data;
  const merged = validDocument(document, mergeImported(before, { ...document, data }));
  const changes = before ? diffFields(before, merged.data) : [];
  const outcome = !before ? 'added' : changes.length > 0 ? 'changed' : 'unchanged';
  return {
    ...merged,
    title: kind.title(merged.data),
    version: row.version,
    outcome: outcome as 'added' | 'changed' | 'unchanged',
    changes,
    changesCode: changedCodeFields(kind, before, merged.data).length > 0,
  };
}

/** What importing would add and change, given the stored rows of `involvedIn`. */
function planImport({ documents }: ReadFiles, stored: DocumentRow[]) {
  const rows = new Map(stored.map((row) => [documentId(row), row]));
  const rowOf = (ref: DocumentRef) => rows.get(documentId(ref)) ?? absentRow(ref);
  const neighbours: Neighbours = {
    imported: finderOf(documents),
    stored: (ref) => workingData(rowOf(ref)),
  };
  const planned = documents.map((document) => planDocument(document, rowOf(document), neighbours));
  const versions = planned.map((document) => [documentId(document), document.version]);
  const fingerprint = sha256(JSON.stringify(versions));
  const counts = { added: 0, changed: 0, unchanged: 0 };
  for (const { outcome } of planned) counts[outcome] += 1;
  return { documents: planned, counts, fingerprint };
}

const involvedIn = ({ documents }: ReadFiles) => [...documents, ...documentsNamedBy(documents)];

export async function planAgainst(catalogue: Catalogue, read: ReadFiles) {
  return planImport(read, await catalogue.find(involvedIn(read)));
}

export async function previewImport(catalogue: Catalogue, read: ReadFiles) {
  const plan = await planAgainst(catalogue, read);
  const { reports, unpublishable } = await checkImport(catalogue, read);
  return { ...plan, files: reports, failed: read.failed, unpublishable };
}

/** With the `fingerprint` of a preview, refuses if anything in it has been edited since. */
export function applyImport(
  services: Services,
  actor: Actor,
  read: ReadFiles,
  options: { publish: boolean; fingerprint?: string },
) {
  if (read.failed) throw new UserError('invalid', 'A file has errors, so nothing was imported.');
  const note = `Import of ${read.reports.map(({ name }) => name).join(', ')}`.slice(0, 500);
  return editContent(services, actor, async (edit) => {
    const involved = involvedIn(read);
    await edit.load(involved);
    const rows = involved.map((ref) => edit.row(ref));
    const { documents, counts, fingerprint } = planImport(read, rows);
    if (options.fingerprint !== undefined && options.fingerprint !== fingerprint) {
      throw new UserError(
        'conflict',
        'Someone edited some of this meanwhile. Review the import again.',
      );
    }
    const changes = documents.map(({ kind, key, data }) => ({ kind, key, data }));
    const release = await draftChanges(edit, changes, 'draft.import', { ...options, note });
    return { counts, release };
  });
}
