import { documentId } from '@hotdrop/core/content';
import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { Undo2 } from 'lucide-react';
import { StateBadge, type StateLook } from '../../ui/badge';
import { Button } from '../../ui/button';
import { Modal, ModalBody, ModalFooter, ModalHeader } from '../../ui/dialog';
import { formatCount } from '../../ui/format';
import { PagedList } from '../../ui/lists';
import { Card } from '../../ui/page';
import { formatMoment } from '../../ui/time';
import { useDialog } from '../../ui/use-dialog';
import { usePaged } from '../../ui/use-paged';
import { PAGING, trpc } from '../api/client';
import { ChangeRow, compare } from '../content/diff/change-row';
import { releasing } from '../content/diff/effects';
import { isConnected, type Server, useServers } from '../servers/server';
import { ServerName } from '../servers/server-name';
import { useForbidden } from '../session/member';
import { describeRelease } from './release';
import { RollbackDialog } from './rollback-dialog';

function lookOn(server: Server, release: number): StateLook {
  const applied = server.receipt?.release ?? 0;
  if (applied > release) return { label: `Now on release ${applied}`, tone: 'neutral' };
  if (applied === release && server.state === 'live') return { label: 'Live', tone: 'success' };
  if (applied === release) return { label: 'Applied', tone: 'neutral' };
  return isConnected(server)
    ? { label: 'Syncing', tone: 'info' }
    : { label: 'Offline, not applied', tone: 'warning' };
}

export function ReleaseSheet({ number, onClose }: { number: number; onClose(): void }) {
  const { data: release } = useQuery(trpc.releases.get.queryOptions({ number }));
  const changes = usePaged(
    useInfiniteQuery(trpc.releases.changes.infiniteQueryOptions({ number, limit: 50 }, PAGING)),
  );
  const { servers = [], release: current } = useServers().data ?? {};
  const forbidden = useForbidden('content.publish');
  const [dialog, openDialog] = useDialog();
  // Going back to the current release would change nothing, so that one is undone instead.
  const isCurrent = number === current;
  const to = isCurrent ? number - 1 : number;

  return (
    <Modal placement="right" onClose={onClose}>
      <ModalHeader
        title={`Release ${number}`}
        subtitle={release && `${release.author}, ${formatMoment(release.createdAt)}`}
      />
      <ModalBody>
        {release && <p className="wrap-anywhere">{describeRelease(release)}</p>}
        {release && servers.length > 0 && (
          <Card title="Servers">
            <ul className="divide-y">
              {servers.map((server) => (
                <li key={server.id} className="flex h-10 items-center justify-between gap-3 px-4">
                  <ServerName {...server} />
                  <StateBadge {...lookOn(server, number)} />
                </li>
              ))}
            </ul>
          </Card>
        )}
        <Card title={release && formatCount(release.changeCount, 'change')}>
          <PagedList list={changes} empty={null}>
            {(change) => (
              <ChangeRow
                key={documentId(change)}
                change={compare(change)}
                comparison={releasing(number)}
              />
            )}
          </PagedList>
        </Card>
      </ModalBody>
      <ModalFooter>
        <Button
          icon={Undo2}
          forbidden={forbidden}
          disabled={!release}
          onClick={() =>
            openDialog((close) => <RollbackDialog to={to} onDone={onClose} onClose={close} />)
          }
        >
          {isCurrent ? 'Undo this release' : 'Roll back to this release'}
        </Button>
      </ModalFooter>
      {dialog}
    </Modal>
  );
}
