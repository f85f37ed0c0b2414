import type { DocumentRef } from '@hotdrop/core/content';
import { currentRun, EventOverlay, isForServer } from '@hotdrop/core/events';
import type { FindStored } from '@hotdrop/core/kinds';
import type { Queries, ServerRow } from '@hotdrop/db';
import { storedEvents } from './stored';

/** Whether live events keep a document off this server just now. */
export async function isHiddenByEvents(
  queries: Queries,
  server: ServerRow,
  ref: DocumentRef,
  find: FindStored,
): Promise<boolean> {
  const all = await storedEvents(queries, server.mode === 'preview');
  const running = all.filter(
    ({ data }) => isForServer(data, server.id) && currentRun(data, Date.now()),
  );
  return new EventOverlay(all, running, find).isGone(ref);
}
