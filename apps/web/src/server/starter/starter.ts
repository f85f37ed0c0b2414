import {
  type Change,
  canonicalJson,
  documentId,
  type JsonObject,
  parseDocumentId,
} from '@hotdrop/core/content';
import { slotLayoutKind } from '@hotdrop/core/inventory';
import { describeDocument } from '@hotdrop/core/kinds';
import type { DocumentRow, Queries } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { validDocument } from '../content/drafts';
import { editContent } from '../content/edit';
import { prepareImage } from '../content/images';
import { derivedFrom, originsOf } from '../content/prospect';
import { createRelease } from '../content/releases';
import { workingData } from '../content/rows';
import { sha256 } from '../hashing';
import type { Services } from '../services';
import { starterDocuments } from './content';

// Maps each added document to a fingerprint, which tells later whether staff made it their own.
const SETTING = 'starterContent';

const fingerprintOf = (data: JsonObject | null) => sha256(canonicalJson(data));

/** The starter documents that are still published, and those among them that nobody edited. */
async function findInstalled({ settings, documents }: Queries) {
  const added = (await settings.read(SETTING)) ?? {};
  const rows = await documents.find(Object.keys(added).map(parseDocumentId));
  const installed = rows.filter((row) => row.published);
  const isUntouched = (row: DocumentRow) =>
    !row.hasDraft && fingerprintOf(row.published) === added[documentId(row)];
  return { installed, untouched: installed.filter(isUntouched) };
}

export async function starterStatus(queries: Queries) {
  return { documents: (await findInstalled(queries)).untouched.length };
}

/** Publishes the starter documents whose keys are free. */
export async function addStarterContent(services: Services, actor: Actor) {
  const prepared = await Promise.all(
    starterDocuments.map(async ({ icon, data, ...ref }) => {
      const image = icon ? await prepareImage(Buffer.from(icon)) : undefined;
      return { image, document: validDocument(ref, { ...data, imageHash: image?.hash }) };
    }),
  );
  return editContent(services, actor, async (edit) => {
    const { settings, images } = edit.queries;
    await edit.load(starterDocuments);
    const free = prepared.filter(({ document }) => {
      const row = edit.row(document);
      return !row.published && !workingData(row);
    });
    const added = (await settings.read(SETTING)) ?? {};
    for (const { image, document } of free) {
      if (image) await images.add(image.hash, image.bytes);
      added[documentId(document)] = fingerprintOf(document.data);
    }
    await settings.write(SETTING, added);
    const documents = free.map(({ document }) => document);
    return createRelease(edit, documents, { note: 'Starter content' });
  });
}

async function withoutThoseInUse({ references }: Queries, candidates: DocumentRow[]) {
  const derived = candidates.flatMap((row) => derivedFrom(row, row.published) ?? []);
  const pointers = await references.pointingAt([...candidates, ...derived]);
  const removable = new Set(candidates.map(documentId));
  // Keeping one document keeps what it uses in turn, and what makes that a pack or a case.
  for (let size = -1; size !== removable.size; ) {
    size = removable.size;
    for (const { targetKind: kind, targetKey: key, ...source } of pointers) {
      if (removable.has(documentId(source))) continue;
      for (const origin of originsOf({ kind, key })) removable.delete(documentId(origin));
    }
  }
  return removable;
}

/** Keeps whatever staff have edited, or use in content of their own. */
export function removeStarterContent(services: Services, actor: Actor) {
  return editContent(services, actor, async (edit) => {
    const { installed, untouched } = await findInstalled(edit.queries);
    const removable = await withoutThoseInUse(edit.queries, untouched);
    // An item may name a layout that does not exist, so that is no reference.
    for (const row of installed) {
      const key = row.published?.slotLayout;
      if (typeof key !== 'string' || removable.has(documentId(row))) continue;
      removable.delete(documentId({ kind: slotLayoutKind.name, key }));
    }
    const deletions = [...removable].map((id): Change => ({ ...parseDocumentId(id), data: null }));
    await edit.load(deletions);
    const published = await createRelease(edit, deletions, { note: 'Remove the starter content' });
    // While their removal waits for approval, they are still the starter's.
    const pending = untouched.filter((row) => published.proposal && removable.has(documentId(row)));
    const fingerprints = pending.map((row) => [documentId(row), fingerprintOf(row.published)]);
    await edit.queries.settings.write(SETTING, Object.fromEntries(fingerprints));
    const kept = installed.filter((row) => !removable.has(documentId(row))).map(describeDocument);
    return { ...published, removed: deletions.length, kept };
  });
}
