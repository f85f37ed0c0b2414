'use client';

import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { StateBadge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { formatNumber } from '../../ui/format';
import { PagedList } from '../../ui/lists';
import { Card, Fact, Facts, Page, PageBody } from '../../ui/page';
import { SearchInput } from '../../ui/search-input';
import { Loaded } from '../../ui/states';
import { TimeAgo } from '../../ui/time';
import { usePaged } from '../../ui/use-paged';
import { useSearch } from '../../ui/use-search';
import { FILTERED_PAGING, trpc } from '../api/client';
import { ReversalCard } from '../economy/reversal-card';
import { ReverseButton } from '../economy/reverse-button';
import { COMMAND_LOOKS, COMMAND_STATES, type Command } from '../players/command';
import { RecipientRow } from '../players/command-list';
import { serverLabel, useServers } from '../servers/server';
import { describeAudience, describeGift, describeTotal, type Spawn, spawnLook } from './spawn';
import { SpawnActions } from './spawn-actions';

function Outcomes({ spawn: { id, counts, players } }: { spawn: Spawn }) {
  const [search, searchInput] = useSearch();
  const [state, setState] = useState<Command['state']>();
  const request = { spawnId: id, state, search, limit: 50 };
  const list = usePaged(
    useInfiniteQuery(trpc.commands.list.infiniteQueryOptions(request, FILTERED_PAGING)),
  );
  const present = COMMAND_STATES.filter((each) => counts[each] || each === state);

  return (
    <Card>
      <div className="flex flex-wrap items-center justify-between gap-2 border-b px-4 py-2.5">
        <fieldset aria-label="Outcome" className="flex flex-wrap gap-1">
          {[undefined, ...present].map((each) => (
            <Button
              key={each ?? 'all'}
              size="small"
              variant={each === state ? 'secondary' : 'ghost'}
              aria-pressed={each === state}
              onClick={() => setState(each)}
            >
              {each ? COMMAND_LOOKS[each].label : 'All'}{' '}
              <span className="tabular-nums">
                {formatNumber(each ? (counts[each] ?? 0) : players)}
              </span>
            </Button>
          ))}
        </fieldset>
        <SearchInput label="Search players" {...searchInput} />
      </div>
      <PagedList list={list} empty={<p className="p-6 text-center text-muted">Nobody matches.</p>}>
        {(command) => <RecipientRow key={command.id} command={command} />}
      </PagedList>
    </Card>
  );
}

function SpawnDetails({ spawn }: { spawn: Spawn }) {
  const server = useServers().data?.servers.find(({ id }) => id === spawn.serverId);
  return (
    <Page
      title={describeGift(spawn)}
      description={
        <div className="flex flex-wrap items-center gap-x-2">
          <StateBadge {...spawnLook(spawn)} />
          <span>
            Spawned by {spawn.staff}, <TimeAgo at={spawn.createdAt} />
          </span>
        </div>
      }
      actions={
        <>
          <SpawnActions spawn={spawn} />
          <ReverseButton spawn={spawn} />
        </>
      }
    >
      <PageBody>
        <Card className="p-4">
          <Facts>
            <Fact label="Server">{server && serverLabel(server)}</Fact>
            <Fact label="To">{describeAudience(spawn)}</Fact>
            <Fact label="In total">{describeTotal(spawn)}</Fact>
            <Fact label="Reason">{spawn.reason}</Fact>
          </Facts>
        </Card>
        <ReversalCard spawn={spawn} />
        <Outcomes spawn={spawn} />
      </PageBody>
    </Page>
  );
}

export function SpawnPage() {
  const id = useSearchParams().get('id') ?? '';
  const query = useQuery(trpc.spawns.get.queryOptions({ id }));
  return <Loaded query={query}>{(spawn) => <SpawnDetails key={id} spawn={spawn} />}</Loaded>;
}
