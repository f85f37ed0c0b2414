'use client';

import { useInfiniteQuery } from '@tanstack/react-query';
import { Users } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import { useState } from 'react';
import { Avatar } from '../../ui/avatar';
import { Code } from '../../ui/code';
import { Select } from '../../ui/inputs';
import { Page, Toolbar } from '../../ui/page';
import { PageTabs } from '../../ui/page-tabs';
import { SearchInput } from '../../ui/search-input';
import { EmptyState } from '../../ui/states';
import type { Column } from '../../ui/table/columns';
import { DataTable } from '../../ui/table/data-table';
import { TimeAgo } from '../../ui/time';
import { usePaged } from '../../ui/use-paged';
import { useSearch } from '../../ui/use-search';
import { FILTERED_PAGING, trpc } from '../api/client';
import { serverLabel, useServers } from '../servers/server';
import { ServerName } from '../servers/server-name';
import { PLAYER_PAGES } from '../shell/destinations';
import { SpawnButton } from '../spawning/spawn-button';
import { type Character, isOnline, playerHref } from './player';
import { PresenceBadge } from './presence-badge';
import { SelectedPlayers } from './selected-players';

const PRESENCES = [
  { value: 'all', label: 'Online and offline' },
  { value: 'online', label: 'Online' },
  { value: 'offline', label: 'Offline' },
] as const;

const FILTERS = {
  server: parseAsString.withDefault(''),
  presence: parseAsStringLiteral(PRESENCES.map(({ value }) => value)).withDefault('all'),
};

const COLUMNS: Column<Character>[] = [
  {
    header: 'Name',
    cell: (character) => (
      <>
        <Avatar name={character.name} online={isOnline(character)} />
        <span className="truncate">{character.name}</span>
      </>
    ),
  },
  { header: 'Character', from: 'wide', cell: ({ characterId }) => <Code>{characterId}</Code> },
  {
    header: 'Server',
    cell: ({ serverName, simulated }) => <ServerName name={serverName} simulated={simulated} />,
  },
  {
    header: 'State',
    from: 'medium',
    width: 100,
    cell: (character) => <PresenceBadge character={character} />,
  },
  {
    header: 'Last seen',
    from: 'wide',
    width: 124,
    cell: (character) => (isOnline(character) ? 'Now' : <TimeAgo at={character.lastSeenAt} />),
  },
];

export function PlayersPage() {
  const router = useRouter();
  const [search, searchInput] = useSearch();
  const [{ server, presence }, setFilters] = useQueryStates(FILTERS);
  const servers = useServers().data?.servers ?? [];
  const request = {
    search,
    serverId: server || undefined,
    online: presence === 'all' ? undefined : presence === 'online',
  };
  const list = usePaged(
    useInfiniteQuery(trpc.players.list.infiniteQueryOptions(request, FILTERED_PAGING)),
  );

  // It holds the rows themselves, so that a selection can be gathered over several searches.
  const [selected, setSelected] = useState<Character[]>([]);

  function select(ids: ReadonlySet<string>) {
    const known = new Map([...selected, ...list.rows].map((each) => [playerHref(each), each]));
    setSelected([...ids].flatMap((id) => known.get(id) ?? []));
  }

  function clearFilters() {
    searchInput.onChange('');
    void setFilters(null);
  }

  return (
    <Page
      title="Players"
      description="Every character that your servers have seen."
      actions={<SpawnButton>Spawn for a job or everyone</SpawnButton>}
    >
      <PageTabs pages={PLAYER_PAGES} current="/players" />
      <Toolbar>
        <SearchInput label="Search players" {...searchInput} />
        <Select
          aria-label="Presence"
          choices={PRESENCES}
          value={presence}
          onChange={(next) => setFilters({ presence: next })}
        />
        <Select
          aria-label="Server"
          choices={[
            { value: '', label: 'All servers' },
            ...servers.map((each) => ({ value: each.id, label: serverLabel(each) })),
          ]}
          value={server}
          onChange={(next) => setFilters({ server: next })}
        />
        {selected.length > 0 && (
          <SelectedPlayers selected={selected} list={list} onChange={setSelected} />
        )}
      </Toolbar>
      <DataTable<Character>
        label="Players"
        list={list}
        columns={COLUMNS}
        idOf={playerHref}
        selection={{
          ids: new Set(selected.map(playerHref)),
          onChange: select,
          nameOf: ({ name }) => name,
        }}
        onOpen={(character) => router.push(playerHref(character))}
        onClearFilters={search || server || presence !== 'all' ? clearFilters : undefined}
        empty={
          <EmptyState icon={Users} title="No players yet">
            They appear here when they join a connected server.
          </EmptyState>
        }
      />
    </Page>
  );
}
