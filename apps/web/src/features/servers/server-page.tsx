'use client';

import { useQuery } from '@tanstack/react-query';
import { Unplug } from 'lucide-react';
import { useRouter, useSearchParams } from 'next/navigation';
import { Badge, StateBadge } from '../../ui/badge';
import { Code } from '../../ui/code';
import { Notice } from '../../ui/notice';
import { Card, Page, PageBody } from '../../ui/page';
import { EmptyState, Loaded } from '../../ui/states';
import { trpc } from '../api/client';
import { LostStores } from '../recovery/lost-store';
import { Differences } from './differences';
import { Features } from './features';
import { OwnItems } from './own-items';
import { Problems } from './problems';
import { Registrations } from './registrations';
import { MODES, type ServerDetails, serverLook, useServers } from './server';
import { ServerFacts } from './server-facts';
import { ServerMenu } from './server-menu';
import { Steps } from './steps';

function NeverConnected() {
  return (
    <Card>
      <EmptyState icon={Unplug} title="This server has not connected yet">
        Once it has, this page shows what it runs and what is left to do. If it should have, type{' '}
        <Code>hotdrop status</Code> in its console.
      </EmptyState>
    </Card>
  );
}

function Details({ server }: { server: ServerDetails }) {
  const router = useRouter();
  const { release = 0, refusals } = useServers().data ?? {};
  const refusal = refusals?.find(({ serverId }) => serverId === server.id);
  const { setup, receipt } = server;

  return (
    <Page
      title={server.name}
      description={
        <div className="flex flex-wrap items-center gap-x-2">
          <StateBadge {...serverLook(server)} />
          {server.simulated && <Badge tone="accent">Simulated</Badge>}
          {MODES[server.mode].help}
        </div>
      }
      actions={<ServerMenu server={server} onRemoved={() => router.replace('/servers')} />}
    >
      <PageBody>
        <LostStores serverId={server.id} />
        {refusal && <Notice tone="warning">A connection was refused. {refusal.message}</Notice>}
        {server.state === 'offline' && (
          <Notice tone="warning">This server is offline. Below is what it last reported.</Notice>
        )}
        {setup ? (
          <>
            <Card title="On this server">
              <ServerFacts server={server} latestRelease={release} />
              {receipt && <Problems {...receipt} />}
            </Card>
            <Steps steps={setup.steps} />
            <OwnItems server={server} uncatalogued={setup.uncatalogued} />
            {setup.uncatalogued !== null && <Differences server={server} setup={setup} />}
            <Registrations server={server} />
            <Features features={setup.features} />
          </>
        ) : (
          <NeverConnected />
        )}
      </PageBody>
    </Page>
  );
}

export function ServerPage() {
  const id = useSearchParams().get('id') ?? '';
  const query = useQuery(trpc.servers.get.queryOptions({ id }));
  return <Loaded query={query}>{(server) => <Details key={id} server={server} />}</Loaded>;
}
