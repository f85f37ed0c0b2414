'use client';

import { useInfiniteQuery } from '@tanstack/react-query';
import { Gift, Rocket } from 'lucide-react';
import { useQueryState } from 'nuqs';
import { StateBadge } from '../../ui/badge';
import { formatNumber } from '../../ui/format';
import { LongList, PagedList } from '../../ui/lists';
import { Card, Page, PageBody } from '../../ui/page';
import { Loaded } from '../../ui/states';
import { TimeAgo } from '../../ui/time';
import { usePaged } from '../../ui/use-paged';
import { PAGING, trpc } from '../api/client';
import { PublishTabs } from '../releases/publish-tabs';
import {
  describeEnding,
  formatDue,
  PROPOSAL_LOOKS,
  type Proposal,
  useCurrentProposals,
} from './proposal';
import { ProposalSheet } from './proposal-sheet';
import { RulesCard } from './rules-card';

const useOpenProposal = () => useQueryState('proposal');

function ProposalRow({ proposal }: { proposal: Proposal }) {
  const { id, type, title, note, state, proposedBy, createdAt, dueAt, worth } = proposal;
  const [, open] = useOpenProposal();
  const Icon = type === 'release' ? Rocket : Gift;
  const remark = describeEnding(proposal) ?? note;
  return (
    <li>
      <button
        type="button"
        onClick={() => open(id)}
        className="flex w-full flex-wrap items-center gap-x-3 gap-y-1 px-4 py-2.5 text-left -outline-offset-2 hover:bg-subtle/50"
      >
        <Icon className="@max-md:hidden text-muted" />
        <span className="grid min-w-0 flex-1 basis-56 grid-cols-1">
          <span className="truncate font-medium">{title}</span>
          {remark && <span className="truncate text-muted">{remark}</span>}
          <span className="text-muted text-xs">
            {proposedBy}, <TimeAgo at={createdAt} />
            {dueAt !== null && ` · For ${formatDue(dueAt)}`}
            {worth && ` · Worth ${formatNumber(worth.value)}`}
          </span>
        </span>
        <StateBadge {...PROPOSAL_LOOKS[state]} />
      </button>
    </li>
  );
}

const rowOf = (proposal: Proposal) => <ProposalRow key={proposal.id} proposal={proposal} />;

const Nothing = ({ children }: { children: string }) => (
  <p className="px-4 py-3 text-muted">{children}</p>
);

function Current() {
  return (
    <Loaded query={useCurrentProposals()}>
      {({ stopped, waiting, scheduled }) => (
        <>
          {stopped.length > 0 && (
            <Card title="Did not go out">
              <LongList rows={stopped}>{rowOf}</LongList>
            </Card>
          )}
          <Card title="Waiting">
            <LongList rows={waiting}>{rowOf}</LongList>
            {waiting.length === 0 && <Nothing>Nothing waits for approval.</Nothing>}
          </Card>
          <Card title="Scheduled">
            <LongList rows={scheduled}>{rowOf}</LongList>
            {scheduled.length === 0 && <Nothing>To schedule a release, go to Publish.</Nothing>}
          </Card>
        </>
      )}
    </Loaded>
  );
}

export function ReviewsPage() {
  const [id, open] = useOpenProposal();
  const history = usePaged(
    useInfiniteQuery(trpc.reviews.history.infiniteQueryOptions({ limit: 20 }, PAGING)),
  );
  return (
    <Page title="Reviews" description="What waits for a second person, or for its time.">
      <PublishTabs current="/reviews" />
      <PageBody>
        <Current />
        <RulesCard />
        <Card title="History">
          <PagedList list={history} empty={<Nothing>No proposal has ended yet.</Nothing>}>
            {rowOf}
          </PagedList>
        </Card>
      </PageBody>
      {id !== null && <ProposalSheet id={id} onClose={() => open(null)} />}
    </Page>
  );
}
