import { useQuery } from '@tanstack/react-query';
import { Button } from '../../ui/button';
import { formatList, formatNumber, formatPercent } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { Card, Fact, Facts } from '../../ui/page';
import { Loaded } from '../../ui/states';
import { TimeAgo } from '../../ui/time';
import { useDialog } from '../../ui/use-dialog';
import { api, type Outputs, trpc } from '../api/client';
import { useForbiddenOn } from '../session/member';
import { ReasonDialog } from './reason-dialog';

type Loss = Outputs['recovery']['lostStores'][number];

const useLostStores = () => useQuery(trpc.recovery.lostStores.queryOptions()).data ?? [];

function Decision({ id, serverId }: { id: string; serverId: string }) {
  const forbidden = useForbiddenOn({ serverId }, 'inventories.recover');
  const [dialog, openDialog] = useDialog();

  const restore = () =>
    openDialog((onClose) => (
      <ReasonDialog
        title="Restore inventories from the mirror?"
        verb="Restore"
        onConfirm={(reason) => api.recovery.restoreMirror.mutate({ id, reason })}
        onClose={onClose}
      >
        <p className="text-muted">
          Items and money are added to what has been gathered since, so nothing of either is lost.
          What has no room can still be taken out. This happens once, and cannot be undone.
        </p>
      </ReasonDialog>
    ));

  const discard = () =>
    openDialog((onClose) => (
      <ReasonDialog
        danger
        title="Discard the mirror?"
        verb="Discard"
        onConfirm={(reason) => api.recovery.discardMirror.mutate({ id, reason })}
        onClose={onClose}
      >
        <p className="text-muted">
          For a wipe that was meant. Everyone keeps only what they have now, and the mirror cannot
          be restored afterwards.
        </p>
      </ReasonDialog>
    ));

  return (
    <div className="flex flex-wrap gap-2">
      <Button variant="primary" forbidden={forbidden} onClick={restore}>
        Restore inventories from the mirror
      </Button>
      <Button forbidden={forbidden} onClick={discard}>
        Discard
      </Button>
      {dialog}
    </div>
  );
}

function LostStore({ loss: { id, serverId, state, createdAt } }: { loss: Loss }) {
  const preview = useQuery(trpc.recovery.lostStore.queryOptions({ id }));
  return (
    <Card title="Lost inventories">
      <Loaded query={preview}>
        {({ players, places, items, profiles, largest, rows, rowsDone }) => (
          <div className="grid grid-cols-1 gap-4 p-4">
            {state === 'offered' ? (
              <Notice tone="danger">
                <span className="font-medium">
                  This server came back with another KVP store <TimeAgo at={createdAt} />.
                </span>{' '}
                If its db folder was only moved, or the resource renamed, put that right. Otherwise,
                restore what the dashboard last saw.
              </Notice>
            ) : (
              <Notice tone="info">
                Restoring: {formatPercent(rows ? rowsDone / rows : 1)} done. It goes on whenever the
                server is connected.
              </Notice>
            )}
            <Facts>
              <Fact label="Players">{formatNumber(players)}</Fact>
              <Fact label="Other inventories">{formatNumber(places)}</Fact>
              <Fact label="Items">{formatNumber(items)}</Fact>
              <Fact label="Money and jobs">{formatNumber(profiles)}</Fact>
            </Facts>
            {largest.length > 0 && (
              <p className="wrap-anywhere text-muted">
                Most of all:{' '}
                {formatList(largest.map(({ item, count }) => `${formatNumber(count)} × ${item}`))}.
              </p>
            )}
            {state === 'offered' && <Decision id={id} serverId={serverId} />}
          </div>
        )}
      </Loaded>
    </Card>
  );
}

export function LostStores({ serverId }: { serverId: string }) {
  const losses = useLostStores().filter((loss) => loss.serverId === serverId);
  return losses.map((loss) => <LostStore key={loss.id} loss={loss} />);
}
