import { parseKnownFields } from '@hotdrop/core/content';
import { type KeyedEvent, LIVE_EVENT, liveEventKind } from '@hotdrop/core/events';
import type { DocumentRow, Queries } from '@hotdrop/db';
import { workingData } from '../content/rows';

export const dataOf = (row: DocumentRow, withDrafts: boolean) =>
  withDrafts ? workingData(row) : row.published;

export async function storedEvents({ documents }: Queries, withDrafts: boolean) {
  return (await documents.allOfKind(LIVE_EVENT)).flatMap((row) => {
    const parsed = parseKnownFields(liveEventKind, dataOf(row, withDrafts));
    if (!parsed.ok) return [];
    const event: KeyedEvent = { key: row.key, data: parsed.data };
    return { ...event, isDraft: withDrafts && row.hasDraft };
  });
}
