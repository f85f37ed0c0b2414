import type { ProposalRow } from '@hotdrop/db';
import type { App } from '../app';
import type { Actor } from '../auth/actor';
import { UserError } from '../errors';
import type { Services } from '../services';
import { carryOut } from './carrying-out';
import { whyNotDecide, whyNotDismiss, whyNotWithdraw } from './people';
import { readProposal, requireOpen, reviewEvent } from './proposals';

type Decision = {
  action: string;
  whyNot(actor: Actor, proposal: ProposalRow): string | undefined;
  /** May refuse. */
  effect(proposal: ProposalRow): Partial<ProposalRow>;
};

async function decide({ db, changes }: Services, actor: Actor, id: string, decision: Decision) {
  const decided = await db.transaction(async (queries) => {
    const proposal = await readProposal(queries, id);
    const forbidden = decision.whyNot(actor, proposal);
    if (forbidden) throw new UserError('forbidden', forbidden);
    const effect = decision.effect(proposal);
    if (!(await queries.proposals.move(id, proposal.state, effect))) {
      throw new UserError('conflict', 'This proposal has changed meanwhile. Look at it again.');
    }
    const details = { by: proposal.proposer.name, ...(effect.remark && { reason: effect.remark }) };
    await queries.audit.record(actor, [reviewEvent(decision.action, proposal, details)]);
    return { ...proposal, ...effect };
  });
  changes.announce('reviews', 'audit');
  return decided;
}

function stopping(actor: Actor, ending: Partial<ProposalRow>): Decision['effect'] {
  return (proposal) => {
    requireOpen(proposal);
    return { ...ending, stoppedBy: actor.name, settledAt: Date.now() };
  };
}

/** What has no time, or is past it, goes out at once. Gives how the proposal then stands. */
export async function approve(app: App, actor: Actor, id: string) {
  const approved = await decide(app, actor, id, {
    action: 'approve',
    whyNot: whyNotDecide,
    effect(proposal) {
      if (requireOpen(proposal).state === 'scheduled') {
        throw new UserError('refused', 'This proposal needs no more approval.');
      }
      return { state: 'scheduled', approvedBy: actor.name };
    },
  });
  const now = Date.now();
  if ((approved.dueAt ?? now) <= now) await carryOut(app, approved, now);
  const { state, release, remark } = await readProposal(app.db, id);
  return { state, release, remark };
}

/** Also stops one that is approved and only waits for its time. */
export async function reject(services: Services, actor: Actor, id: string, remark: string) {
  const effect = stopping(actor, { state: 'rejected', remark, needsAttention: true });
  await decide(services, actor, id, { action: 'reject', whyNot: whyNotDecide, effect });
}

export async function withdraw(services: Services, actor: Actor, id: string) {
  const effect = stopping(actor, { state: 'withdrawn' });
  await decide(services, actor, id, { action: 'withdraw', whyNot: whyNotWithdraw, effect });
}

export async function dismiss(services: Services, actor: Actor, id: string) {
  const effect = () => ({ needsAttention: false });
  await decide(services, actor, id, { action: 'dismiss', whyNot: whyNotDismiss, effect });
}
