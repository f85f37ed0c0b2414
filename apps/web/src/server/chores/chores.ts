import { forgetExpiredSignIns } from '../auth/expiry';
import { makeBackups } from '../backups/chore';
import { watchForDuplicates, watchForRises } from '../economy/alerts';
import { pruneLedger } from '../economy/pruning';
import { followReversals } from '../economy/reversals';
import { carryOutProposals } from '../review/carrying-out';
import { pruneSubmissions } from '../submissions/deleting';
import { forgetOldSentences } from '../voice/unmatched';
import { forgetOldDeliveries, tellDiscord } from '../webhooks/chores';
import type { Chore } from './chore';
import { watchOutsideChanges } from './outside-changes';

export const CHORES: readonly Chore[] = [
  watchOutsideChanges,
  carryOutProposals,
  forgetExpiredSignIns,
  tellDiscord,
  forgetOldDeliveries,
  watchForRises,
  watchForDuplicates,
  followReversals,
  makeBackups,
  pruneLedger,
  pruneSubmissions,
  forgetOldSentences,
];
