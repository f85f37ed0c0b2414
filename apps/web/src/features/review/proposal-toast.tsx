import { useQuery } from '@tanstack/react-query';
import { formatSome } from '../../ui/format';
import { type Progress, ProgressToast, showProgress } from '../../ui/progress-toast';
import { trpc } from '../api/client';
import { describeEnding, formatDue, PROPOSAL_LOOKS, type ProposalDetails } from './proposal';

const APPROVERS_NAMED = 3;

export function describeApprovers({ approvers }: ProposalDetails): string {
  if (approvers.length === 0) return 'Nobody else on the team may approve this.';
  return `${formatSome(approvers, APPROVERS_NAMED)} can approve it.`;
}

function progressOf(proposal: ProposalDetails): Progress {
  const { state, title, dueAt } = proposal;
  const headline = PROPOSAL_LOOKS[state].label;
  if (state === 'waiting') {
    const details = [title, `Nothing has changed in the game yet. ${describeApprovers(proposal)}`];
    return { state: 'attention', headline, details };
  }
  if (state === 'scheduled' && dueAt !== null) {
    return { state: 'success', headline: `Scheduled for ${formatDue(dueAt)}`, details: [title] };
  }
  const ending = describeEnding(proposal);
  if (ending) return { state: 'attention', headline, details: [title, ending] };
  return { state: 'success', headline: 'Let through', details: [title] };
}

function ProposalToast({ id, toastId }: { id: string; toastId: string }) {
  const { data: proposal } = useQuery(trpc.reviews.get.queryOptions({ id }));
  const unknown: Progress = { state: 'attention', headline: 'Sent to Reviews', details: [] };
  return <ProgressToast id={toastId} {...(proposal ? progressOf(proposal) : unknown)} />;
}

/** Says that something has not happened yet, and what it waits for. */
export function trackProposal({ id }: { id: string }): void {
  // A grant's id is also that of its command, which has a toast of its own.
  const toastId = `proposal-${id}`;
  showProgress(toastId, <ProposalToast id={id} toastId={toastId} />);
}
