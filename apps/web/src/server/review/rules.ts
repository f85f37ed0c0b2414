import { can, type Permission } from '@hotdrop/core/access';
import { type ReviewRules, reviewRulesSchema } from '@hotdrop/core/review';
import type { Queries } from '@hotdrop/db';
import { type Actor, requirePermission } from '../auth/actor';
import type { Services } from '../services';
import { membersAsActors } from './people';

const SETTING = 'review';

export async function readRules({ settings }: Queries): Promise<ReviewRules> {
  return reviewRulesSchema.parse((await settings.read(SETTING)) ?? {});
}

/** With the names of those who could approve, so that a rule nobody can meet is noticed. */
export async function describeRules(queries: Queries) {
  const members = await membersAsActors(queries);
  const holdersOf = (permission: Permission) =>
    members.filter((member) => can(member, permission)).map(({ name }) => name);
  const approvers = {
    releases: holdersOf('content.approve'),
    grants: holdersOf('players.approve'),
  };
  return { rules: await readRules(queries), approvers };
}

/** Switching a rule off lets nothing through that already waits. */
export async function changeRules({ db, changes }: Services, actor: Actor, after: ReviewRules) {
  requirePermission(actor, 'settings.manage');
  await db.transaction(async (queries) => {
    const { settings, proposals, audit } = queries;
    const before = await readRules(queries);
    await settings.write(SETTING, after);
    for (const { id, approvedBy } of after.releases ? await proposals.open() : []) {
      if (approvedBy === null) await proposals.move(id, 'scheduled', { state: 'waiting' });
    }
    await audit.record(actor, [
      { action: 'review.rules', targetKind: 'settings', targetKey: SETTING, before, after },
    ]);
  });
  changes.announce('reviews', 'audit');
}
