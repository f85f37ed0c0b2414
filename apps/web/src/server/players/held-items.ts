import type { JsonObject } from '@hotdrop/core/content';
import { documentId } from '@hotdrop/core/content';
import { deriveItem, sourcesOfItem } from '@hotdrop/core/kinds';
import type { Queries, ServerRow } from '@hotdrop/db';
import { contentOnServer } from './server-content';

const RELEASES_SEARCHED = { offset: 0, limit: 50 };

/** A pack or a case has no document to retire, so its last look is in its source's history. */
async function lastDerived({ releases }: Queries, key: string): Promise<JsonObject | undefined> {
  for (const source of sourcesOfItem(key)) {
    for (const { before } of (await releases.historyOf(source, RELEASES_SEARCHED)).rows) {
      const item = deriveItem(key, (ref) =>
        documentId(ref) === documentId(source) ? before : null,
      );
      if (item) return item;
    }
  }
  return undefined;
}

/** What these items are on one server, also those that can be held but no longer given. */
export async function heldItemsOn(queries: Queries, server: ServerRow, keys: string[]) {
  const known = await contentOnServer(queries, server, 'item', keys);
  for (const key of keys.filter((each) => !known.has(each))) {
    const data = await lastDerived(queries, key);
    if (data) known.set(key, { data, retired: true });
  }
  return known;
}
