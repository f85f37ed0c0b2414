import {
  type Change,
  type ContentDocument,
  type DocumentRef,
  describeProblems,
  type FieldPath,
  type Json,
  type JsonObject,
  keySchema,
  parseDocument,
  readField,
  withField,
} from '@hotdrop/core/content';
import { describeDocument } from '@hotdrop/core/kinds';
import type { Actor } from '../auth/actor';
import { fieldError, UserError } from '../errors';
import type { Services } from '../services';
import { type ContentEdit, editContent } from './edit';
import { type Published, releaseDrafts } from './releases';
import { requireKind, workingData } from './rows';
import { requireVersions, type VersionedRef } from './versions';

/** Whether to release the change in the same transaction. */
export type PublishOptions = { publish: boolean; note: string };

export function validDocument({ kind, key }: DocumentRef, input: unknown): ContentDocument {
  const keyIssue = keySchema.safeParse(key).error?.issues[0];
  const parsed = parseDocument(requireKind(kind), input);
  if (parsed.ok && !keyIssue) return { kind, key, data: parsed.data };
  const fields = [
    ...(keyIssue ? [{ path: 'key', message: keyIssue.message }] : []),
    ...(parsed.ok ? [] : parsed.problems),
  ];
  const message = `${describeDocument({ kind, key })} is not valid. ${describeProblems(fields)}`;
  throw new UserError('invalid', message, { fields });
}

/** Drafts changes to loaded documents. They stay drafts while their release waits for approval. */
export async function draftChanges(
  edit: ContentEdit,
  changes: Change[],
  action: string,
  { publish, note }: PublishOptions,
): Promise<Published> {
  for (const change of changes) edit.setDraft(change, action);
  return publish ? releaseDrafts(edit, changes, { note }) : { release: null };
}

/** `version` is the one that the edit started from, or null for a new document. */
type SaveRequest = DocumentRef & PublishOptions & { version: number | null; data: unknown };

export function saveDocument(services: Services, actor: Actor, request: SaveRequest) {
  const document = validDocument(request, request.data);
  const { version } = request;
  return editContent(services, actor, async (edit) => {
    if (version === null) {
      await edit.load([document]);
      const { published, hasDraft } = edit.row(document);
      const message = `${describeDocument(document)} exists already. Choose another key.`;
      if (published || hasDraft) throw fieldError('key', message);
    } else {
      await requireVersions(edit, [{ ...document, version }]);
    }
    const published = await draftChanges(edit, [document], 'draft.save', request);
    return { version: edit.row(document).version, data: document.data, ...published };
  });
}

export function deleteDocuments(
  services: Services,
  actor: Actor,
  request: PublishOptions & { documents: VersionedRef[] },
) {
  return editContent(services, actor, async (edit) => {
    await requireVersions(edit, request.documents);
    const deletions = request.documents.map(({ kind, key }) => ({ kind, key, data: null }));
    return draftChanges(edit, deletions, 'draft.delete', request);
  });
}

export function discardDrafts(services: Services, actor: Actor, documents: VersionedRef[]) {
  return editContent(services, actor, async (edit) => {
    await requireVersions(edit, documents);
    for (const { kind, key } of documents) {
      edit.setDraft({ kind, key, data: edit.row({ kind, key }).published }, 'draft.discard');
    }
  });
}

export type FieldEdit = { path: FieldPath } & (
  | { operation: 'set'; value: Json }
  | { operation: 'multiply'; factor: number }
  | { operation: 'clear' }
);

export function applyFieldEdit(data: JsonObject, edit: FieldEdit): JsonObject {
  if (edit.operation === 'set') return withField(data, edit.path, edit.value);
  if (edit.operation === 'clear') return withField(data, edit.path, undefined);
  const current = readField(data, edit.path);
  if (typeof current !== 'number') return data;
  return withField(data, edit.path, Math.round(current * edit.factor * 1000) / 1000);
}

/** Makes the same edits to all of the documents, or to none. */
export function bulkEdit(
  services: Services,
  actor: Actor,
  request: PublishOptions & { documents: VersionedRef[]; edits: FieldEdit[] },
) {
  return editContent(services, actor, async (edit) => {
    await requireVersions(edit, request.documents);
    const changes = request.documents.map((ref) => {
      const data = workingData(edit.row(ref));
      if (!data) throw new UserError('refused', `${describeDocument(ref)} has been deleted.`);
      return validDocument(ref, request.edits.reduce(applyFieldEdit, data));
    });
    const published = await draftChanges(edit, changes, 'draft.bulkEdit', request);
    const changed = request.documents.filter((ref) => edit.row(ref).version !== ref.version);
    return { changed: changed.length, ...published };
  });
}
