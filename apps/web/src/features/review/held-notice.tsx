import type { DocumentRef } from '@hotdrop/core/content';
import { useQuery } from '@tanstack/react-query';
import type { StateLook } from '../../ui/badge';
import { buttonClass } from '../../ui/button';
import { Link } from '../../ui/leave-guard';
import { Notice } from '../../ui/notice';
import { type Outputs, trpc } from '../api/client';
import { formatDue, PROPOSAL_LOOKS, proposalHref } from './proposal';

type Hold = Outputs['reviews']['holding'][number];

export function holdLook({ state }: Hold): StateLook {
  return state === 'waiting' ? { label: 'Proposed', tone: 'warning' } : PROPOSAL_LOOKS[state];
}

export function describeHold({ state, dueAt, proposedBy }: Hold): string {
  return state === 'scheduled' && dueAt !== null
    ? `Part of a release that ${proposedBy} has scheduled for ${formatDue(dueAt)}.`
    : `Part of a release by ${proposedBy} that waits for approval.`;
}

/** Warns before an edit voids a proposal. */
export function HeldNotice({ document: { kind, key } }: { document: DocumentRef }) {
  const { data: holds = [] } = useQuery(trpc.reviews.holding.queryOptions({ kind, key }));
  return holds.map((hold) => (
    <div key={hold.id} className="px-5 pt-5">
      <Notice
        tone="warning"
        action={
          <Link href={proposalHref(hold)} className={buttonClass({ size: 'small' })}>
            See it
          </Link>
        }
      >
        {describeHold(hold)} Saving a change cancels that release.
      </Notice>
    </div>
  ));
}
