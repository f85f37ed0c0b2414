import { type DocumentRef, documentId } from '@hotdrop/core/content';
import { LIVE_EVENT, shownBy } from '@hotdrop/core/events';
import type { ContentChange } from '@hotdrop/core/recovery';
import type { EventVersions } from './use-events';

/** The documents that are meant for an event, and would be in the game at all times after this. */
export function exposedBy(changes: ContentChange[], events: EventVersions[]): DocumentRef[] {
  const changed = new Map(changes.map((change) => [documentId(change), change]));
  const afterwards = [
    ...events
      .filter(({ key }) => !changed.has(documentId({ kind: LIVE_EVENT, key })))
      .map(({ published }) => published),
    ...changes.filter(({ kind }) => kind === LIVE_EVENT).map(({ after }) => after),
  ];
  const stillHidden = new Set(afterwards.flatMap(shownBy).map(documentId));

  const released = events
    .flatMap(({ published }) => shownBy(published))
    .filter((ref) => changed.get(documentId(ref))?.after !== null);
  const early = events
    .flatMap(({ working }) => shownBy(working))
    .filter((ref) => changed.get(documentId(ref))?.before === null);
  const exposed = [...released, ...early].filter((ref) => !stillHidden.has(documentId(ref)));
  return [...new Map(exposed.map((ref) => [documentId(ref), ref])).values()];
}
