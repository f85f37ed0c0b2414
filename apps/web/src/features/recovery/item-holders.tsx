'use client';

import { useQuery } from '@tanstack/react-query';
import { Eraser, ServerOff } from 'lucide-react';
import { StateBadge, type StateLook } from '../../ui/badge';
import { Button } from '../../ui/button';
import { formatCount, formatNumber } from '../../ui/format';
import { Card } from '../../ui/page';
import { EmptyState, Loaded } from '../../ui/states';
import { TimeAgo } from '../../ui/time';
import { useDialog } from '../../ui/use-dialog';
import { api, type Outputs, trpc } from '../api/client';
import { useForbidden, useForbiddenOn } from '../session/member';
import { describeHeld, PurgeDialog } from './purge-dialog';
import { ReasonDialog } from './reason-dialog';

type Purge = Outputs['recovery']['purges']['purges'][number];

const PRUNED = 'The ledger no longer says what this purge took.';

function lookOf({ state }: Purge): StateLook {
  if (state === 'purging') return { label: 'Purging', tone: 'info' };
  if (state === 'purged') return { label: 'Purged', tone: 'success' };
  return state === 'undone'
    ? { label: 'Undone', tone: 'neutral' }
    : { label: 'Undoing', tone: 'info' };
}

function PurgeRow({ purge }: { purge: Purge }) {
  const { id, state, serverName, taken, returned, unclaimed, isPruned } = purge;
  const forbidden = useForbiddenOn(purge, 'inventories.purge');
  const [dialog, openDialog] = useDialog();
  const canUndo = state === 'purging' || state === 'purged';
  const tally = [
    `${formatNumber(taken)} taken`,
    canUndo ? '' : `, ${formatNumber(returned)} given back`,
    unclaimed > 0 ? ` (${formatNumber(unclaimed)} to “Unclaimed items”)` : '',
  ].join('');

  const undo = () =>
    openDialog((onClose) => (
      <ReasonDialog
        title={`Undo this purge on ${serverName}?`}
        verb={`Give back ${formatCount(taken, 'item')}`}
        onConfirm={(reason) => api.recovery.undoPurge.mutate({ id, reason })}
        onClose={onClose}
      >
        <p className="text-muted">
          Each holder gets back what they lost, with its wear and metadata. Where the inventory is
          gone, the items go to one called “Unclaimed items”.
        </p>
      </ReasonDialog>
    ));

  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-2.5">
      <div className="wrap-anywhere min-w-0 flex-1 basis-48">
        <p>
          <span className="font-medium">{serverName}</span>:{' '}
          {isPruned ? 'its ledger has been pruned' : tally}
        </p>
        <p className="text-muted text-xs">
          <TimeAgo at={purge.createdAt} />. {purge.staff}: {purge.reason}
        </p>
      </div>
      <StateBadge {...lookOf(purge)} />
      {canUndo && (
        <Button size="small" forbidden={isPruned ? PRUNED : forbidden} onClick={undo}>
          Undo
        </Button>
      )}
      {dialog}
    </li>
  );
}

/** How much of an item is held on each server, and its purges. */
export function ItemHolders({ item, isNamed }: { item: string; isNamed: boolean }) {
  const query = useQuery(trpc.recovery.purges.queryOptions({ item }, { gcTime: 0 }));
  const forbidden = useForbidden('inventories.purge');
  const [dialog, openDialog] = useDialog();

  async function purge() {
    const { held = [] } = (await query.refetch()).data ?? {};
    openDialog((onClose) => <PurgeDialog item={item} held={held} onClose={onClose} />);
  }
  const purgeButton = (
    <Button size="small" icon={Eraser} forbidden={forbidden} onClick={purge}>
      Purge
    </Button>
  );

  return (
    <Loaded query={query}>
      {({ held, purges }) =>
        held.length === 0 ? (
          <EmptyState icon={ServerOff} title="There are no servers yet" />
        ) : (
          <div className="grid grid-cols-1 gap-4 p-5">
            <Card title={isNamed ? `Held now: ${item}` : 'Held now'} action={purgeButton}>
              <ul className="divide-y">
                {held.map((server) => (
                  <li key={server.serverId} className="flex justify-between gap-3 px-4 py-2.5">
                    <span className="min-w-0 truncate font-medium">{server.name}</span>
                    <span className="text-muted tabular-nums">{describeHeld(server)}</span>
                  </li>
                ))}
              </ul>
            </Card>
            {purges.length > 0 && (
              <Card title="Purges">
                <ul className="divide-y">
                  {purges.map((each) => (
                    <PurgeRow key={each.id} purge={each} />
                  ))}
                </ul>
              </Card>
            )}
            {dialog}
          </div>
        )
      }
    </Loaded>
  );
}
