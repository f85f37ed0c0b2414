import { type DocumentRef, documentId, type JsonObject } from '@hotdrop/core/content';
import { deriveItem, describeDocument } from '@hotdrop/core/kinds';
import type { Queries, ServerRow } from '@hotdrop/db';
import { originsOf } from '../content/prospect';
import { fieldError } from '../errors';
import { isHiddenByEvents } from '../events/hiding';

export type KnownDocument = { data: JsonObject; retired: boolean };

async function storedOnServer(
  { documents, scriptItems }: Queries,
  server: ServerRow,
  refs: DocumentRef[],
) {
  const rows = await documents.find(refs);
  const itemKeys = refs.filter(({ kind }) => kind === 'item').map(({ key }) => key);
  const fromScripts = itemKeys.length > 0 ? await scriptItems.find(server.id, itemKeys) : [];
  const known = new Map<string, KnownDocument>();

  for (const row of rows) {
    if (row.retired) known.set(documentId(row), { data: row.retired, retired: true });
  }
  for (const { key, data } of fromScripts) {
    known.set(documentId({ kind: 'item', key }), { data, retired: false });
  }
  for (const row of rows) {
    const data = server.mode === 'preview' ? (row.draft ?? row.published) : row.published;
    if (data) known.set(documentId(row), { data, retired: false });
  }
  return (ref: DocumentRef) => known.get(documentId(ref));
}

/** What these keys mean on one server, layered as its agent layers them. */
export async function contentOnServer(
  queries: Queries,
  server: ServerRow,
  kind: string,
  keys: string[],
): Promise<Map<string, KnownDocument>> {
  const refs = keys.map((key) => ({ kind, key }));
  const find = await storedOnServer(queries, server, refs.flatMap(originsOf));
  const findLive = (ref: DocumentRef) => (find(ref)?.retired ? undefined : find(ref)?.data);

  const known = new Map<string, KnownDocument>();
  for (const ref of refs) {
    const derived = kind === 'item' ? deriveItem(ref.key, findLive) : undefined;
    const document = derived ? { data: derived, retired: false } : find(ref);
    if (document) known.set(ref.key, document);
  }
  return known;
}

/** Refuses, beside the form's `field`, what nobody can get on that server. */
export async function requireOnServer(
  queries: Queries,
  server: ServerRow,
  ref: DocumentRef,
  field: string,
): Promise<JsonObject> {
  const known = (await contentOnServer(queries, server, ref.kind, [ref.key])).get(ref.key);
  const name = describeDocument(ref);
  if (!known) throw fieldError(field, `${name} is not on "${server.name}". Publish it first.`);
  if (known.retired) throw fieldError(field, `${name} is retired, so nobody can get a new one.`);
  const find = await storedOnServer(queries, server, originsOf(ref));
  if (await isHiddenByEvents(queries, server, ref, (each) => find(each)?.data)) {
    throw fieldError(
      field,
      `${name} is not on "${server.name}" just now, because of a live event.`,
    );
  }
  return known.data;
}
