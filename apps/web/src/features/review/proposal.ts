import { useQuery } from '@tanstack/react-query';
import type { StateLook } from '../../ui/badge';
import { type Outputs, trpc } from '../api/client';

export type Proposal = Outputs['reviews']['current']['waiting'][number];
export type ProposalDetails = Outputs['reviews']['get'];

export const PROPOSAL_LOOKS: Record<Proposal['state'], StateLook> = {
  waiting: { label: 'Waiting for approval', tone: 'warning' },
  scheduled: { label: 'Scheduled', tone: 'info' },
  done: { label: 'Done', tone: 'success' },
  rejected: { label: 'Rejected', tone: 'danger' },
  withdrawn: { label: 'Withdrawn', tone: 'neutral' },
  voided: { label: 'Void', tone: 'neutral' },
  failed: { label: 'Failed', tone: 'danger' },
};

export const isOpen = ({ state }: Proposal) => state === 'waiting' || state === 'scheduled';

export function proposalHref({ id }: Pick<Proposal, 'id'>): string {
  return `/reviews?${new URLSearchParams({ proposal: id })}`;
}

/** Colleagues are often in other time zones, so it says which one it is in. */
export function formatDue(at: number): string {
  return new Date(at).toLocaleString(undefined, {
    weekday: 'short',
    year: 'numeric',
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  });
}

export function describeEnding({ state, stoppedBy, remark }: Proposal): string | null {
  if (state === 'rejected') return `${stoppedBy} rejected it: ${remark}`;
  if (state === 'withdrawn') return `${stoppedBy} withdrew it.`;
  return remark;
}

export const useCurrentProposals = () => useQuery(trpc.reviews.current.queryOptions());

export const useReviewRules = () => useQuery(trpc.reviews.rules.queryOptions());

/** What a button that makes a release will do, for its label. */
export function usePublishVerb(): 'publish' | 'propose' {
  return useReviewRules().data?.rules.releases ? 'propose' : 'publish';
}
