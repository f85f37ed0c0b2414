import { type DocumentRef, documentId, type JsonObject } from '@hotdrop/core/content';
import { type Item, itemKind } from '@hotdrop/core/items';
import { deriveItem, type FindStored } from '@hotdrop/core/kinds';
import { lootTableKind } from '@hotdrop/core/loot';
import { packedKey, packKey } from '@hotdrop/core/packs';
import type { DocumentRow, Queries } from '@hotdrop/db';
import { existsIn, originsOf } from './prospect';
import { type DocumentStatus, lastKnownData, statusOf, workingData } from './rows';

// Items as pickers offer and name them: with drafts, and with the packs and cases that have no row.

const RESULTS = 30;

const WITH_PACK = { kind: itemKind.name, having: ['pack', 'enabled'] };
const WITH_LOOTBOX = { kind: lootTableKind.name, having: ['lootbox'] };

const itemRef = (key: string): DocumentRef => ({ kind: itemKind.name, key });
const keysOf = (rows: DocumentRow[]) => rows.map(({ key }) => key);

function glimpse(key: string, status: DocumentStatus, item: JsonObject) {
  const { label, image, imageHash, weapon, value } = item as Item;
  return { key, status, data: { label, image, imageHash, weapon, value } };
}

function valueOfServings(key: string, find: FindStored): number | undefined {
  const packed = packedKey(key);
  const content = packed === undefined ? undefined : (find(itemRef(packed)) as Item | undefined);
  return content?.pack && content.value !== undefined
    ? content.value * content.pack.amount
    : undefined;
}

/** In the order of `keys`. Leaves out those that do not exist. */
export async function findItems({ documents }: Queries, keys: string[]) {
  const found = await documents.find(keys.map(itemRef).flatMap(originsOf));
  const rows = new Map(found.map((row) => [documentId(row), row]));
  const rowOf = (ref: DocumentRef) => rows.get(documentId(ref));
  const published = (ref: DocumentRef) => rowOf(ref)?.published;
  function working(ref: DocumentRef) {
    const row = rowOf(ref);
    return row && workingData(row);
  }

  return [...new Set(keys)].flatMap((key) => {
    const ref = itemRef(key);
    const derived = deriveItem(key, working);
    if (derived) {
      const value = derived.value ?? valueOfServings(key, working);
      return glimpse(key, existsIn(published, ref) ? 'published' : 'new', { ...derived, value });
    }
    const row = rowOf(ref);
    const data = row && lastKnownData(row);
    return data ? glimpse(key, statusOf(row), data) : [];
  });
}

/** What is left of a search without the words that every pack's label and key start with. */
function contentSearch(search: string): string {
  const words = search.toLowerCase().replaceAll(packKey(''), '').split(/\s+/);
  return words.filter((word) => !'pack'.startsWith(word) && !'of'.startsWith(word)).join(' ');
}

/** The items that have a pack. */
export async function searchPacked(queries: Queries, search = '') {
  const filter = { ...WITH_PACK, search: contentSearch(search) };
  return findItems(queries, keysOf(await queries.documents.first(filter, RESULTS)));
}

/** Each as the item that opens it, under the table's label. */
export async function searchLootboxes(queries: Queries, search = '') {
  const tables = await queries.documents.first({ ...WITH_LOOTBOX, search }, RESULTS);
  const cases = await findItems(queries, keysOf(tables));
  return tables.map(({ key, title }) => ({
    key,
    data: { ...cases.find((each) => each.key === key)?.data, label: title },
  }));
}

export async function searchItems(queries: Queries, search = '') {
  const { documents } = queries;
  const stored = await documents.first({ kind: itemKind.name, search }, RESULTS);
  const packed = await documents.first({ ...WITH_PACK, search: contentSearch(search) }, RESULTS);
  const boxes = await documents.first({ ...WITH_LOOTBOX, search }, RESULTS);
  return findItems(queries, [...keysOf(stored), ...keysOf(packed).map(packKey), ...keysOf(boxes)]);
}
