import { forgetExpiredSignIns } from '../auth/expiry';
import { carryOutProposals } from '../review/carrying-out';
import type { Chore } from './chore';

/** Notices what the command line commits from its own process. */
const watchOutsideChanges: Chore = {
  name: 'check the database for changes',
  everyMs: 250,
  async run({ db, changes }) {
    if (await db.changedElsewhere()) changes.announce('content', 'audit', 'team');
  },
};

export const CHORES: readonly Chore[] = [
  watchOutsideChanges,
  carryOutProposals,
  forgetExpiredSignIns,
];
