'use client';

import { Plus, Server as ServerIcon } from 'lucide-react';
import { parseAsBoolean, useQueryState } from 'nuqs';
import { Button } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { Page, PageBody } from '../../ui/page';
import { PageTabs } from '../../ui/page-tabs';
import { EmptyState, Loaded } from '../../ui/states';
import { TimeAgo } from '../../ui/time';
import type { Outputs } from '../api/client';
import { useForbiddenOn } from '../session/member';
import { SERVER_PAGES } from '../shell/destinations';
import { SandboxButton } from './sandbox-button';
import { useServers } from './server';
import { ServerCard } from './server-card';
import { AddServerDialog } from './server-dialogs';

function ServerList({ servers, refusals, release }: Outputs['servers']['list']) {
  const nameOf = (id: string | null) =>
    servers.find((server) => server.id === id)?.name ?? 'A server';
  return (
    <PageBody>
      {refusals.map(({ serverId, address, message, at }) => (
        <Notice key={serverId ?? address} tone="warning">
          {nameOf(serverId)} at {address} was refused <TimeAgo at={at} />. {message}
        </Notice>
      ))}
      {servers.map((server) => (
        <ServerCard key={server.id} server={server} latestRelease={release} />
      ))}
      {servers.length === 0 && (
        <EmptyState icon={ServerIcon} title="No servers yet" action={<SandboxButton />}>
          Add your FiveM server, or try things out on a simulated one.
        </EmptyState>
      )}
    </PageBody>
  );
}

export function ServersPage() {
  const [isAdding, setAdding] = useQueryState('new', parseAsBoolean);
  const forbidden = useForbiddenOn('everywhere', 'servers.manage');
  return (
    <Page
      title="Servers"
      description="The game servers that get your releases."
      actions={
        <Button variant="primary" icon={Plus} forbidden={forbidden} onClick={() => setAdding(true)}>
          Add server
        </Button>
      }
    >
      <PageTabs pages={SERVER_PAGES} current="/servers" />
      <Loaded query={useServers()}>{(list) => <ServerList {...list} />}</Loaded>
      {isAdding && !forbidden && <AddServerDialog onClose={() => setAdding(null)} />}
    </Page>
  );
}
