import type { JsonObject } from '@hotdrop/core/content';
import type { AuditEvent, ProposalRow, Queries } from '@hotdrop/db';
import { UserError } from '../errors';

/** In a result, it says that nothing has happened yet: `waiting` for approval, or `scheduled`. */
export type Pending = Pick<ProposalRow, 'id' | 'dueAt'> & { state: 'waiting' | 'scheduled' };

const ENDINGS = {
  done: 'has gone out already',
  rejected: 'has been rejected',
  withdrawn: 'has been withdrawn',
  voided: 'is void',
  failed: 'has failed',
};

export async function readProposal({ proposals }: Queries, id: string): Promise<ProposalRow> {
  const proposal = await proposals.find(id);
  if (!proposal) throw new UserError('not_found', 'There is no such proposal.');
  return proposal;
}

/** Refuses one that has ended, and says how. */
export function requireOpen({ id, state, dueAt, remark }: ProposalRow): Pending {
  if (state === 'waiting' || state === 'scheduled') return { id, state, dueAt };
  throw new UserError('refused', `This proposal ${ENDINGS[state]}. ${remark ?? ''}`.trim());
}

export function reviewEvent(
  action: string,
  { id, title }: Pick<ProposalRow, 'id' | 'title'>,
  details: JsonObject = {},
): AuditEvent {
  const after = { proposal: id, ...details };
  return { action: `review.${action}`, targetKind: 'proposal', targetKey: title, after };
}
