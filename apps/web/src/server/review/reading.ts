import { can, limitOf } from '@hotdrop/core/access';
import type { DocumentRef } from '@hotdrop/core/content';
import type { Page, ProposalRow, Proposed, Queries } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { UserError } from '../errors';
import {
  canSee,
  isOwn,
  membersAsActors,
  whyNotDecide,
  whyNotDismiss,
  whyNotWithdraw,
} from './people';
import { readProposal } from './proposals';

const PLAYERS_NAMED = 200;

function summaryOf(actor: Actor, proposal: ProposalRow) {
  const { subject, proposer, ...facts } = proposal;
  return {
    ...facts,
    type: subject.type,
    serverId: subject.type === 'release' ? null : subject.request.serverId,
    proposedBy: proposer.name,
    forbidden: {
      decide: whyNotDecide(actor, proposal),
      withdraw: whyNotWithdraw(actor, proposal),
      dismiss: whyNotDismiss(actor, proposal),
    },
  };
}

function summariesOf(actor: Actor, rows: ProposalRow[]) {
  return rows.filter((row) => canSee(actor, row)).map((row) => summaryOf(actor, row));
}

/** A rejection is news only to whoever proposed it; a release that is not coming, to everyone. */
function concerns(actor: Actor, proposal: ProposalRow): boolean {
  const wasCountedOn = proposal.state === 'failed' || proposal.dueAt !== null;
  return wasCountedOn || isOwn(actor, proposal);
}

export async function listCurrent({ proposals }: Queries, actor: Actor) {
  const open = summariesOf(actor, await proposals.open());
  const stopped = (await proposals.needingAttention()).filter((row) => concerns(actor, row));
  return {
    stopped: summariesOf(actor, stopped),
    waiting: open.filter(({ state }) => state === 'waiting'),
    scheduled: open
      .filter(({ state }) => state === 'scheduled')
      .sort((a, b) => (a.dueAt ?? 0) - (b.dueAt ?? 0)),
  };
}

export async function listSettled({ proposals }: Queries, actor: Actor, page: Page) {
  const servers = can(actor, 'players.view') ? limitOf(actor, 'players.view').servers : [];
  const { rows, total } = await proposals.settled(page, servers);
  return { rows: summariesOf(actor, rows), total };
}

async function readVisible(queries: Queries, actor: Actor, id: string) {
  const proposal = await readProposal(queries, id);
  if (canSee(actor, proposal)) return proposal;
  throw new UserError('forbidden', 'Your role may not view the players of this server.');
}

async function recipientsOf({ characters }: Queries, subject: Proposed) {
  if (subject.type !== 'spawn') return null;
  const { serverId, characterIds } = subject.request;
  const some = await characters.findMany(serverId, characterIds.slice(0, PLAYERS_NAMED));
  return { names: some.map(({ name }) => name), total: characterIds.length };
}

export async function describeProposal(queries: Queries, actor: Actor, id: string) {
  const proposal = await readVisible(queries, actor, id);
  const { subject } = proposal;
  const members = await membersAsActors(queries);
  return {
    ...summaryOf(actor, proposal),
    approvers: members.filter((each) => !whyNotDecide(each, proposal)).map(({ name }) => name),
    action: subject.type === 'command' ? subject.request.action : null,
    recipients: await recipientsOf(queries, subject),
  };
}

export async function proposedChanges(queries: Queries, actor: Actor, id: string, page: Page) {
  const { subject } = await readVisible(queries, actor, id);
  const total = subject.type === 'release' ? subject.changeCount : 0;
  return { rows: await queries.proposals.changes(id, page), total };
}

/** The open proposals that an edit of these documents would void. */
export async function proposalsHolding({ proposals }: Queries, refs: DocumentRef[]) {
  return (await proposals.holding(refs)).map(({ kind, key, proposal }) => {
    const { id, state, dueAt, approvedBy, proposer } = proposal;
    return { kind, key, id, state, dueAt, approvedBy, proposedBy: proposer.name };
  });
}
