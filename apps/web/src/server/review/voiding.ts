import { documentId } from '@hotdrop/core/content';
import { describeDocument } from '@hotdrop/core/kinds';
import type { DocumentRow, ProposalRow } from '@hotdrop/db';
import type { ContentEdit } from '../content/edit';
import { isOwn } from './people';
import { reviewEvent } from './proposals';

async function voidProposal(edit: ContentEdit, proposal: ProposalRow, remark: string) {
  const { queries, actor } = edit;
  // Reworking what one has just proposed is routine. A release that was counted on is not.
  const needsAttention = proposal.dueAt !== null || !isOwn(actor, proposal);
  await queries.proposals.move(proposal.id, proposal.state, {
    state: 'voided',
    stoppedBy: actor.name,
    remark,
    needsAttention,
    settledAt: Date.now(),
  });
  edit.audit(reviewEvent('void', proposal, { remark }));
}

/** Ends every open proposal that froze one of these documents in another state. */
export async function voidOutdated(edit: ContentEdit, changed: DocumentRow[]): Promise<void> {
  const voided = new Set<string>();
  const rows = new Map(changed.map((row) => [documentId(row), row]));
  for (const { proposal, ...frozen } of await edit.queries.proposals.holding(changed)) {
    const row = rows.get(documentId(frozen));
    const isPublished = row?.publishedIn !== frozen.publishedIn;
    if (voided.has(proposal.id) || (!isPublished && row?.version === frozen.version)) continue;
    voided.add(proposal.id);
    const deed = `${isPublished ? 'published' : 'edited'} ${describeDocument(frozen)}`;
    await voidProposal(edit, proposal, `${edit.actor.name} ${deed} meanwhile.`);
  }
}

/** After another release, a proposed rollback would no longer bring back what it says. */
export async function voidRollbacks(edit: ContentEdit, release: number): Promise<void> {
  for (const proposal of await edit.queries.proposals.open()) {
    const { subject } = proposal;
    if (subject.type !== 'release' || subject.restores === undefined) continue;
    await voidProposal(edit, proposal, `Release ${release} came out meanwhile.`);
  }
}
