import { whyHeld } from '@hotdrop/core/review';
import { DAY_MS } from '@hotdrop/core/time';
import type { ProposalRow, Proposed, Queries, Worth } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { UserError } from '../errors';
import { isExempt, proposerOf } from './people';
import { type Pending, reviewEvent } from './proposals';
import { readRules } from './rules';

/** With a `proposal`, nothing has been given yet. Once approved, it happens under the same id. */
export type Granted = { id: string; proposal?: Pending };

type Grant = { subject: Exclude<Proposed, { type: 'release' }>; title: string; worth: Worth };

async function findWhyHeld(queries: Queries, actor: Actor, { value }: Worth) {
  const rules = await readRules(queries);
  if (!rules.grants || isExempt(actor) || value === 0) return undefined;
  const recent = await queries.grants.unapprovedSince(actor.id ?? '', Date.now() - DAY_MS);
  return whyHeld(rules, value, recent);
}

function requireAsApproved({ subject, worth }: Grant, approved: ProposalRow): void {
  // What was approved is the new balance, however much the player has spent since.
  if (subject.type === 'command' && subject.request.action.type === 'setMoney') return;
  const [now, then] = [worth.value, approved.worth?.value ?? 0];
  if (now <= then) return;
  const rise = `${now.toLocaleString('en')}, not ${then.toLocaleString('en')}`;
  throw new UserError('conflict', `It is now worth ${rise}. Propose it again.`);
}

/** Opens a proposal if the grant has to wait. Otherwise counts it as given. */
export async function holdGrant(
  queries: Queries,
  actor: Actor,
  grant: Grant,
  approved?: ProposalRow,
): Promise<Pending | undefined> {
  const { subject, title, worth } = grant;
  const { id, serverId, reason } = subject.request;
  const { value } = worth;
  if (approved) requireAsApproved(grant, approved);
  const why = approved ? undefined : await findWhyHeld(queries, actor, worth);

  if (why) {
    const pending: Pending = { id, state: 'waiting', dueAt: null };
    const proposal = { ...pending, ...grant, note: reason, proposer: proposerOf(actor) };
    await queries.proposals.add({ ...proposal, worth: { ...worth, why } });
    await queries.audit.record(actor, [reviewEvent('propose', proposal, { value, reason })]);
    return pending;
  }
  if (value > 0) {
    const people = { giverId: actor.id, giverName: actor.name, approvedBy: approved?.approvedBy };
    await queries.grants.add({ id, serverId, title, reason, value, ...people });
  }
  return undefined;
}
