import { COMMAND_PERMISSIONS } from '@hotdrop/core/protocol';
import { useInfiniteQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { StateBadge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { cn } from '../../ui/cn';
import { Link } from '../../ui/leave-guard';
import { PagedList } from '../../ui/lists';
import { TimeAgo } from '../../ui/time';
import { usePaged } from '../../ui/use-paged';
import { api, type Outputs, PAGING, trpc } from '../api/client';
import { useAction } from '../api/use-action';
import { type InventoryRef, inventoryHref } from '../inventory/tree';
import { serverLabel, useServers } from '../servers/server';
import { useForbiddenOn } from '../session/member';
import { spawnHref } from '../spawning/spawn';
import { describeAction, describeOutcome, lookOf } from './command';
import { type CharacterRef, playerHref } from './player';

type RowProps = { command: Outputs['commands']['list']['rows'][number]; namesPlayer: boolean };

function Subject({ command }: Pick<RowProps, 'command'>) {
  const { serverId, characterId, characterName, inventoryId } = command;
  const href = characterId
    ? playerHref({ serverId, characterId })
    : inventoryId && inventoryHref({ serverId, inventoryId });
  if (!href) return null;
  return (
    <Link href={href} className="mr-2 underline underline-offset-2">
      {characterName ?? characterId ?? inventoryId}
    </Link>
  );
}

function Outcome({ command }: Pick<RowProps, 'command'>) {
  const isFailed = command.state === 'failed';
  return <p className={isFailed ? 'text-danger' : undefined}>{describeOutcome(command)}</p>;
}

/** Puts the command's state, and what staff can do about it, beside its children. */
function Row({ command, children }: Pick<RowProps, 'command'> & { children: ReactNode }) {
  const { id, action, state } = command;
  const isInDoubt = state === 'needs_checking';
  const cannotCancel = useForbiddenOn(command, 'players.give', COMMAND_PERMISSIONS[action.type]);
  const cannotCheck = useForbiddenOn(command, 'players.give');
  const cancel = useAction(() => api.commands.cancel.mutate({ id }));
  const markChecked = useAction(() => api.commands.markChecked.mutate({ id }));
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-2.5">
      <div className={cn('wrap-anywhere min-w-0 flex-1', isInDoubt ? 'basis-80' : 'basis-44')}>
        {children}
      </div>
      <StateBadge {...lookOf(command)} />
      {state === 'waiting' && (
        <Button size="small" forbidden={cannotCancel} {...cancel}>
          Cancel
        </Button>
      )}
      {isInDoubt && (
        <Button size="small" forbidden={cannotCheck} {...markChecked}>
          Mark as checked
        </Button>
      )}
    </li>
  );
}

/** For a spawn, whose commands differ only in their player and their outcome. */
export function RecipientRow({ command }: Pick<RowProps, 'command'>) {
  return (
    <Row command={command}>
      <p className="font-medium">
        <Subject command={command} />
      </p>
      <Outcome command={command} />
    </Row>
  );
}

function CommandRow({ command, namesPlayer }: RowProps) {
  const { action, staff, reason, createdAt, spawnId } = command;
  const server = useServers().data?.servers.find((each) => each.id === command.serverId);
  return (
    <Row command={command}>
      <p className="font-medium">
        {namesPlayer && <Subject command={command} />}
        {describeAction(action)}
      </p>
      <Outcome command={command} />
      <p className="text-muted text-xs">
        {namesPlayer && server && `${serverLabel(server)} · `}
        {reason} · {staff}, <TimeAgo at={createdAt} />
        {spawnId && (
          <Link href={spawnHref({ id: spawnId })} className="ml-2 underline underline-offset-2">
            Spawn
          </Link>
        )}
      </p>
    </Row>
  );
}

type CommandListProps = {
  filter: CharacterRef | InventoryRef | { unsettled: true };
  empty: string;
};

export function CommandList({ filter, empty }: CommandListProps) {
  const list = usePaged(
    useInfiniteQuery(trpc.commands.list.infiniteQueryOptions({ ...filter, limit: 10 }, PAGING)),
  );
  return (
    <PagedList list={list} empty={<p className="p-6 text-center text-muted">{empty}</p>}>
      {(command) => (
        <CommandRow key={command.id} command={command} namesPlayer={'unsettled' in filter} />
      )}
    </PagedList>
  );
}
