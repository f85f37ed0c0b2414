import { can, explainGap, gapAt, gapIn } from '@hotdrop/core/access';
import type { ProposalRow, Proposer, Queries } from '@hotdrop/db';
import { findKeyActor } from '../api-v1/key-actors';
import { type Actor, CLI_ACTOR } from '../auth/actor';
import { UserError } from '../errors';
import { actorOf, findActor } from '../team/roles';

/** Whoever can run the command line can also edit the database, so review would stop nothing. */
export const isExempt = ({ type }: Actor) => type === 'cli' || type === 'system';

export function proposerOf({ type, id, name, makerId }: Actor): Proposer {
  return { type, id, name, makerId };
}

export async function membersAsActors(queries: Queries): Promise<Actor[]> {
  const members = await queries.members.list();
  return Promise.all(members.map((member) => actorOf(queries, member)));
}

/** The proposer, with the rights that they have now. */
export async function actorBehind(queries: Queries, proposer: Proposer): Promise<Actor> {
  if (proposer.type === 'cli') return CLI_ACTOR;
  const find = proposer.type === 'key' ? findKeyActor : findActor;
  const actor = await find(queries, proposer.id ?? '');
  if (actor) return actor;
  throw new UserError('forbidden', `${proposer.name} no longer has access.`);
}

/** What an API key proposes is its maker's too. */
export function isOwn(actor: Actor, { proposer }: ProposalRow): boolean {
  return actor.id !== undefined && [proposer.id, proposer.makerId].includes(actor.id);
}

export function canSee(actor: Actor, { subject }: ProposalRow): boolean {
  return subject.type === 'release' || can(actor, 'players.view', subject.request);
}

export function whyNotDecide(actor: Actor, proposal: ProposalRow): string | undefined {
  if (actor.type !== 'user') return 'Only a member of the team can approve or reject.';
  const { subject } = proposal;
  const gap =
    subject.type === 'release'
      ? gapIn(actor, 'content.approve', subject.reach)
      : gapAt(actor, 'players.approve', subject.request);
  if (gap) return explainGap(gap);
  if (!isOwn(actor, proposal)) return undefined;
  const whose = proposal.proposer.id === actor.id ? 'your own' : "your API key's";
  return `Someone else has to decide on ${whose} proposal.`;
}

export function whyNotWithdraw(actor: Actor, proposal: ProposalRow): string | undefined {
  return isOwn(actor, proposal) ? undefined : `Only ${proposal.proposer.name} can withdraw this.`;
}

export function whyNotDismiss(actor: Actor, proposal: ProposalRow): string | undefined {
  return isOwn(actor, proposal) ? undefined : whyNotDecide(actor, proposal);
}
