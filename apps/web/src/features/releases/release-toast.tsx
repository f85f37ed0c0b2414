import { toast } from 'sonner';
import { ProgressToast, showProgress } from '../../ui/progress-toast';
import type { Outputs } from '../api/client';
import { trackProposal } from '../review/proposal-toast';
import { useServers } from '../servers/server';
import { releaseProgress } from './progress';

function ReleaseToast({ id, release }: { id: string; release: number }) {
  const servers = useServers().data?.servers;
  if (servers) return <ProgressToast id={id} {...releaseProgress(release, servers)} />;
  return (
    <ProgressToast
      id={id}
      state="pending"
      headline={`Release ${release} is published`}
      details={[]}
    />
  );
}

let shownId: string | undefined;

/** Shows a release's way to the servers. A newer release takes over, since it includes the older. */
export function trackRelease(release: number): void {
  if (shownId) toast.dismiss(shownId);
  shownId = `release-${release}`;
  showProgress(shownId, <ReleaseToast id={shownId} release={release} />);
}

export type Published = Outputs['releases']['publish'];

/** Returns whether there was a release or a proposal to follow. */
export function trackPublished({ release, proposal }: Published): boolean {
  if (proposal) trackProposal(proposal);
  if (release !== null) trackRelease(release);
  return proposal !== undefined || release !== null;
}
