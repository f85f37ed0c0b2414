import { useInfiniteQuery } from '@tanstack/react-query';
import type { ComponentType, ReactNode } from 'react';
import { StateBadge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { Link } from '../../ui/leave-guard';
import { PagedList } from '../../ui/lists';
import { Card } from '../../ui/page';
import { TimeAgo } from '../../ui/time';
import { useDialog } from '../../ui/use-dialog';
import { usePaged } from '../../ui/use-paged';
import { FILTERED_PAGING, type Inputs, trpc } from '../api/client';
import { describeCause } from '../inspection/causes';
import { playerHref } from '../players/player';
import { serverLabel, useServers, whyUnreachable } from '../servers/server';
import { useForbiddenOn } from '../session/member';
import { describeDelay, describeOwed, type OwedReward, owesNothing, rewardLook } from './reward';
import { CancelDialog, CheckDialog, ReleaseDialog, type RewardDialogProps } from './reward-dialogs';

/** A reward becomes overdue by the clock, of which no live update tells. */
const LOOK_AGAIN_MS = 15_000;

type RowProps = {
  owed: OwedReward;
  namesPlayer: boolean;
  onOpen(Dialog: ComponentType<RewardDialogProps>): void;
};

function RewardRow({ owed, namesPlayer, onOpen }: RowProps) {
  const { serverId, name, reward } = owed;
  const { characterId, label, cause, wonAt } = reward;
  const server = useServers().data?.servers.find(({ id }) => id === serverId);
  const cannotGive =
    useForbiddenOn({ serverId }, 'players.give') ?? (server && whyUnreachable(server));
  const cannotCancel = useForbiddenOn({ serverId }, 'players.take');
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-2.5">
      <div className="wrap-anywhere min-w-0 flex-1 basis-80">
        <p className="font-medium">
          {namesPlayer && (
            <Link
              href={playerHref({ serverId, characterId })}
              className="mr-2 underline underline-offset-2"
            >
              {name ?? characterId}
            </Link>
          )}
          {describeOwed(owed)}
        </p>
        <p>{describeDelay(owed)}</p>
        <p className="text-muted text-xs">
          {namesPlayer && server && `${serverLabel(server)} · `}
          {label} · {describeCause(cause)}, <TimeAgo at={wonAt} />
        </p>
      </div>
      <StateBadge {...rewardLook(owed)} />
      {owesNothing(owed) && (
        <Button size="small" forbidden={cannotCancel} onClick={() => onOpen(CheckDialog)}>
          Mark as checked
        </Button>
      )}
      {owed.isOverdue && !owesNothing(owed) && (
        <>
          <Button size="small" forbidden={cannotGive} onClick={() => onOpen(ReleaseDialog)}>
            Give
          </Button>
          <Button size="small" forbidden={cannotCancel} onClick={() => onOpen(CancelDialog)}>
            Cancel
          </Button>
        </>
      )}
    </li>
  );
}

type RewardsCardProps = {
  title?: string;
  filter: Pick<Inputs['rewards']['list'], 'serverId' | 'characterId' | 'needsChecking'>;
  /** Without it, the card shows only while it has a reward or an error to show. */
  empty?: ReactNode;
};

export function RewardsCard({ title, filter, empty }: RewardsCardProps) {
  const [dialog, openDialog] = useDialog();
  const options = { ...FILTERED_PAGING, refetchInterval: LOOK_AGAIN_MS };
  const list = usePaged(
    useInfiniteQuery(trpc.rewards.list.infiniteQueryOptions({ ...filter, limit: 25 }, options)),
  );
  return (
    <>
      {(empty || list.total > 0 || list.query.isError) && (
        <Card title={title}>
          <PagedList list={list} empty={empty}>
            {(owed) => (
              <RewardRow
                key={`${owed.serverId} ${owed.reward.id}`}
                owed={owed}
                namesPlayer={filter.characterId === undefined}
                onOpen={(Dialog) => openDialog((close) => <Dialog owed={owed} onClose={close} />)}
              />
            )}
          </PagedList>
        </Card>
      )}
      {dialog}
    </>
  );
}
