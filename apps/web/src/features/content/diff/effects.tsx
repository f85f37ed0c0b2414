import type { Change, DocumentRef, JsonObject } from '@hotdrop/core/content';
import type { Comparison } from '../collection';
import { collectionOf } from '../collections';

export function publishing(drafts: Array<DocumentRef & { after: JsonObject | null }>): Comparison {
  const changes = drafts.map(({ kind, key, after }) => ({ kind, key, data: after }));
  return { from: 'published', to: 'published', changes };
}

export const drafting = (changes: Change[]): Comparison => ({
  from: 'drafts',
  to: 'drafts',
  changes,
});

export const releasing = (number: number): Comparison => ({ from: number - 1, to: number });

/** What a change does to the game, for the kinds that can tell. */
export function Effects({
  document,
  comparison,
}: {
  document: DocumentRef;
  comparison: Comparison;
}) {
  const Shown = collectionOf(document)?.Effects;
  return Shown ? <Shown documentKey={document.key} comparison={comparison} /> : null;
}
