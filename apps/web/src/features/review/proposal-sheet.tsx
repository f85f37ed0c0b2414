import { documentId } from '@hotdrop/core/content';
import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { StateBadge } from '../../ui/badge';
import { buttonClass } from '../../ui/button';
import { Modal, ModalBody, ModalHeader } from '../../ui/dialog';
import { formatCount, formatList, formatNumber, formatSome } from '../../ui/format';
import { Link } from '../../ui/leave-guard';
import { PagedList } from '../../ui/lists';
import { Notice } from '../../ui/notice';
import { Card, Fact, Facts } from '../../ui/page';
import { Loaded } from '../../ui/states';
import { formatMoment } from '../../ui/time';
import { usePaged } from '../../ui/use-paged';
import { PAGING, trpc } from '../api/client';
import { ChangeRow, compare } from '../content/diff/change-row';
import { publishing, releasing } from '../content/diff/effects';
import { formatPlace } from '../map/geometry';
import { ChangesImpact } from '../recovery/publish-impact';
import { serverLabel, useServers } from '../servers/server';
import { spawnHref } from '../spawning/spawn';
import {
  describeEnding,
  formatDue,
  isOpen,
  PROPOSAL_LOOKS,
  type ProposalDetails,
} from './proposal';
import { ProposalActions } from './proposal-actions';
import { describeApprovers } from './proposal-toast';

type Props = { proposal: ProposalDetails };

function Changes({ proposal }: Props) {
  const { id, release } = proposal;
  const list = usePaged(
    useInfiniteQuery(trpc.reviews.changes.infiniteQueryOptions({ id, limit: 50 }, PAGING)),
  );
  const comparison = release === null ? publishing(list.rows) : releasing(release);
  return (
    <>
      {isOpen(proposal) && <ChangesImpact changes={list.rows} />}
      <Card title={list.total > 0 && formatCount(list.total, 'change')}>
        <PagedList list={list} empty={null}>
          {(change) => (
            <ChangeRow key={documentId(change)} change={compare(change)} comparison={comparison} />
          )}
        </PagedList>
      </Card>
    </>
  );
}

function Grant({ proposal: { serverId, worth, action, recipients } }: Props) {
  const server = useServers().data?.servers.find(({ id }) => id === serverId);
  const metadata = action && 'metadata' in action ? action.metadata : undefined;
  if (!worth) return null;
  return (
    <Card title="The grant">
      <div className="grid gap-3 p-4">
        <Facts>
          <Fact label="Worth">{formatNumber(worth.value)}</Fact>
          {server && <Fact label="Server">{serverLabel(server)}</Fact>}
          {action?.type === 'placePack' && (
            <Fact label="Position">{formatPlace(action.position)}</Fact>
          )}
          {metadata && <Fact label="Metadata">{JSON.stringify(metadata)}</Fact>}
        </Facts>
        <p className="wrap-anywhere text-muted">
          {worth.why}
          {worth.unvalued.length > 0 &&
            ` Without a value, and so counted at the default: ${formatList(worth.unvalued)}.`}
        </p>
        {recipients && (
          <p className="wrap-anywhere">
            For {formatSome(recipients.names, recipients.names.length, recipients.total)}.
          </p>
        )}
      </div>
    </Card>
  );
}

function resultHref({ id, type, release }: ProposalDetails): string | undefined {
  if (type === 'spawn') return spawnHref({ id });
  return release === null ? undefined : `/releases?release=${release}`;
}

function Standing({ proposal }: Props) {
  const { state, type, release, approvers, dueAt } = proposal;
  if (state === 'waiting') {
    const isLate = dueAt !== null && dueAt <= Date.now();
    return (
      <Notice tone={approvers.length > 0 ? 'info' : 'warning'}>
        {describeApprovers(proposal)}
        {isLate && ' Its time has passed, so it goes out as soon as it is approved.'}
      </Notice>
    );
  }
  if (state === 'done') {
    const href = resultHref(proposal);
    const link = href && (
      <Link href={href} className={buttonClass({ size: 'small' })}>
        See the {type}
      </Link>
    );
    return (
      <Notice tone="success" action={link}>
        {release === null ? 'It has been sent on its way.' : `It went out as release ${release}.`}
      </Notice>
    );
  }
  const ending = describeEnding(proposal);
  return (
    ending && (
      <Notice tone={state === 'failed' ? 'danger' : 'warning'}>
        {ending} {type === 'release' ? 'It published nothing.' : 'Nothing was given.'}
      </Notice>
    )
  );
}

function Details({ proposal }: Props) {
  const { type, note, state, dueAt, approvedBy, settledAt } = proposal;
  return (
    <>
      <ModalBody>
        <Standing proposal={proposal} />
        {note && <p className="wrap-anywhere">{note}</p>}
        <Facts>
          <Fact label="State">
            <StateBadge {...PROPOSAL_LOOKS[state]} />
          </Fact>
          {dueAt !== null && <Fact label="Scheduled for">{formatDue(dueAt)}</Fact>}
          {approvedBy && <Fact label="Approved by">{approvedBy}</Fact>}
          {settledAt !== null && <Fact label="Ended">{formatMoment(settledAt)}</Fact>}
        </Facts>
        {type === 'release' ? <Changes proposal={proposal} /> : <Grant proposal={proposal} />}
      </ModalBody>
      <ProposalActions proposal={proposal} />
    </>
  );
}

export function ProposalSheet({ id, onClose }: { id: string; onClose(): void }) {
  const query = useQuery(trpc.reviews.get.queryOptions({ id }));
  const { data } = query;
  return (
    <Modal placement="right" onClose={onClose}>
      <ModalHeader
        title={data?.title ?? 'Proposal'}
        subtitle={data && `${data.proposedBy}, ${formatMoment(data.createdAt)}`}
      />
      <Loaded query={query}>{(proposal) => <Details proposal={proposal} />}</Loaded>
    </Modal>
  );
}
