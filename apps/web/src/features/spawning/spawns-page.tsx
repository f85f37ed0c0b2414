'use client';

import { useInfiniteQuery } from '@tanstack/react-query';
import { Gift } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { parseAsBoolean, useQueryState } from 'nuqs';
import { StateBadge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { formatNumber } from '../../ui/format';
import { Page } from '../../ui/page';
import { PageTabs } from '../../ui/page-tabs';
import { EmptyState } from '../../ui/states';
import type { Column } from '../../ui/table/columns';
import { DataTable } from '../../ui/table/data-table';
import { TimeAgo } from '../../ui/time';
import { usePaged } from '../../ui/use-paged';
import { PAGING, trpc } from '../api/client';
import { useServers } from '../servers/server';
import { useForbidden } from '../session/member';
import { PLAYER_PAGES } from '../shell/destinations';
import { describeAudience, describeGift, type Spawn, spawnHref, spawnLook } from './spawn';
import { SpawnDialog } from './spawn-dialog';

const COLUMNS: Column<Spawn>[] = [
  { header: 'What', cell: (spawn) => <span className="truncate">{describeGift(spawn)}</span> },
  { header: 'To', from: 'medium', cell: describeAudience },
  {
    header: 'Players',
    from: 'medium',
    width: 84,
    numeric: true,
    cell: ({ players }) => formatNumber(players),
  },
  { header: 'Why', from: 'wide', cell: ({ reason, staff }) => `${reason} · ${staff}` },
  { header: 'State', width: 140, cell: (spawn) => <StateBadge {...spawnLook(spawn)} /> },
  { header: 'When', from: 'wide', width: 116, cell: ({ createdAt }) => <TimeAgo at={createdAt} /> },
];

export function SpawnsPage() {
  const router = useRouter();
  const [isAdding, setAdding] = useQueryState('new', parseAsBoolean);
  const forbidden = useForbidden('players.give');
  const servers = useServers();
  const list = usePaged(
    useInfiniteQuery(trpc.spawns.list.infiniteQueryOptions({ limit: 50 }, PAGING)),
  );
  return (
    <Page
      title="Spawns"
      description="Packs, cases and rolls that staff have handed out."
      actions={
        <Button variant="primary" icon={Gift} forbidden={forbidden} onClick={() => setAdding(true)}>
          New spawn
        </Button>
      }
    >
      <PageTabs pages={PLAYER_PAGES} current="/spawns" />
      <DataTable
        label="Spawns"
        list={list}
        columns={COLUMNS}
        idOf={({ id }) => id}
        onOpen={(spawn) => router.push(spawnHref(spawn))}
        empty={
          <EmptyState icon={Gift} title="Nothing has been spawned yet">
            Spawn for a job or for everyone here, for chosen players under Players, or onto the map.
          </EmptyState>
        }
      />
      {isAdding && !servers.isPending && <SpawnDialog onClose={() => setAdding(null)} />}
    </Page>
  );
}
