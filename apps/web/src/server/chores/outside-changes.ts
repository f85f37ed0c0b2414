import type { Database } from '@hotdrop/db';
import type { Chore } from './chore';

const lastAudited = new WeakMap<Database, number | undefined>();

async function hasAuditGrown(db: Database): Promise<boolean> {
  const [newest] = await db.audit.olderThan(undefined, {}, 1);
  const hasGrown = newest?.id !== lastAudited.get(db);
  lastAudited.set(db, newest?.id);
  return hasGrown;
}

/** Notices what the command line commits from its own process. */
export const watchOutsideChanges: Chore = {
  name: 'check the database for changes',
  everyMs: 250,
  inEveryProcess: true,
  async run({ db, changes, cluster }) {
    if (!(await db.changedElsewhere())) return;
    // Other dashboards commit all the time, and announce it. Whatever a command does is audited.
    if (cluster.isShared && !(await hasAuditGrown(db))) return;
    changes.announce('content', 'audit', 'team');
  },
};
