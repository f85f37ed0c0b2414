import type { Operation } from '../operation';
import { DOCUMENT_OPERATIONS } from './documents';
import { EVENT_OPERATIONS } from './events';
import { GRANT_OPERATIONS } from './grants';
import { PLAYER_OPERATIONS } from './players';
import { RELEASE_OPERATIONS } from './releases';

/** The whole API, by the headings of its description. */
export const OPERATIONS: Record<string, Operation[]> = {
  Players: PLAYER_OPERATIONS,
  Grants: GRANT_OPERATIONS,
  Documents: DOCUMENT_OPERATIONS,
  Releases: RELEASE_OPERATIONS,
  'Live events': EVENT_OPERATIONS,
};
