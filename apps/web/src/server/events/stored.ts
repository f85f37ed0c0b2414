import { type Change, type JsonObject, parseKnownFields } from '@hotdrop/core/content';
import { type KeyedEvent, LIVE_EVENT, liveEventKind } from '@hotdrop/core/events';
import type { DocumentRow, Queries } from '@hotdrop/db';
import { workingData } from '../content/rows';

type StoredEvent = KeyedEvent & { isDraft: boolean };

export const dataOf = (row: DocumentRow, withDrafts: boolean) =>
  withDrafts ? workingData(row) : row.published;

function eventIn(data: JsonObject | null) {
  const parsed = parseKnownFields(liveEventKind, data);
  return parsed.ok ? parsed.data : null;
}

export async function storedEvents(
  { documents }: Queries,
  withDrafts: boolean,
): Promise<StoredEvent[]> {
  return (await documents.allOfKind(LIVE_EVENT)).flatMap((row) => {
    const data = eventIn(dataOf(row, withDrafts));
    return data ? { key: row.key, data, isDraft: withDrafts && row.hasDraft } : [];
  });
}

/** `events` as they are once these changes have been made. */
export function eventsAfter(events: StoredEvent[], changes: Change[]): StoredEvent[] {
  const byKey = new Map(events.map((event) => [event.key, event]));
  for (const { key, data: given } of changes.filter(({ kind }) => kind === LIVE_EVENT)) {
    const data = eventIn(given);
    if (data) byKey.set(key, { key, data, isDraft: false });
    else byKey.delete(key);
  }
  return [...byKey.values()];
}

/** Each event as it is published, and as it would be with its draft. */
export async function eventVersions({ documents }: Queries) {
  return (await documents.allOfKind(LIVE_EVENT)).map((row) => ({
    key: row.key,
    title: row.title,
    published: eventIn(row.published),
    working: eventIn(workingData(row)),
  }));
}
