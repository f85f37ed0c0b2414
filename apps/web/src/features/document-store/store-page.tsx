'use client';

import { useQuery } from '@tanstack/react-query';
import { Database, Lock, RotateCw, SearchX, Server as ServerIcon, Unplug } from 'lucide-react';
import { Button, buttonClass } from '../../ui/button';
import { Select } from '../../ui/inputs';
import { Link } from '../../ui/leave-guard';
import { Page, PageBody } from '../../ui/page';
import { PageTabs } from '../../ui/page-tabs';
import { EmptyState, Loaded } from '../../ui/states';
import { queryClient, trpc } from '../api/client';
import { useAction } from '../api/use-action';
import { isConnected, type Server, serverLabel, useServers } from '../servers/server';
import { useForbiddenOn, useWhyForbidden } from '../session/member';
import { SERVER_PAGES } from '../shell/destinations';
import { fullName, storeHref, useStoreAddress } from './address';
import { CollectionList, CollectionSummary } from './collections';
import { QueryForm } from './query-form';
import { Results } from './results';

function Collections({ serverId }: { serverId: string }) {
  const [{ collection: chosenName }] = useStoreAddress();
  const query = useQuery(trpc.documentStore.collections.queryOptions({ serverId }));
  const back = (
    <Link href={storeHref(serverId)} className={buttonClass({ size: 'small' })}>
      All collections
    </Link>
  );

  return (
    <Loaded query={query}>
      {(collections) => {
        const chosen = collections.find((each) => fullName(each) === chosenName);
        if (chosen) {
          return (
            <PageBody>
              <CollectionSummary collection={chosen} action={back} />
              <QueryForm />
              <Results serverId={serverId} collection={chosen} />
            </PageBody>
          );
        }
        if (chosenName !== null) {
          return (
            <EmptyState icon={SearchX} title="No such collection" action={back}>
              This server has no collection called {chosenName}.
            </EmptyState>
          );
        }
        if (collections.length > 0) {
          return <CollectionList serverId={serverId} collections={collections} />;
        }
        return (
          <EmptyState icon={Database} title="No collections yet">
            A collection appears here when a script first stores a document in it.
          </EmptyState>
        );
      }}
    </Loaded>
  );
}

function ServerStore({ server }: { server: Server }) {
  const forbidden = useForbiddenOn({ serverId: server.id }, 'store.view');
  if (forbidden) return <EmptyState icon={Lock} title={forbidden} />;
  if (isConnected(server)) return <Collections serverId={server.id} />;
  return (
    <EmptyState icon={Unplug} title={`${server.name} is offline`}>
      Its documents are kept on the game server. They appear here once it has connected.
    </EmptyState>
  );
}

function NoServer({ hasOthers }: { hasOthers: boolean }) {
  return hasOthers ? (
    <EmptyState icon={SearchX} title="No such server">
      It has been removed, or your role may not view it. Choose another.
    </EmptyState>
  ) : (
    <EmptyState icon={ServerIcon} title="No servers yet">
      Each game server has a document store of its own.
    </EmptyState>
  );
}

export function StorePage() {
  const [{ serverId }, setAddress] = useStoreAddress();
  const query = useServers();
  const whyForbidden = useWhyForbidden();
  const refresh = useAction(() => queryClient.invalidateQueries(trpc.documentStore.pathFilter()));

  const servers = query.data?.servers ?? [];
  const allowed = servers.filter(({ id }) => !whyForbidden({ serverId: id }, 'store.view'));
  const server =
    serverId === null
      ? (allowed.find(isConnected) ?? allowed[0])
      : servers.find(({ id }) => id === serverId);
  const choices = servers.map((each) => ({ value: each.id, label: serverLabel(each) }));

  function choose(id: string) {
    void setAddress(null);
    void setAddress({ serverId: id });
  }

  return (
    <Page
      title="Document store"
      description="What scripts keep on a game server. Nothing here changes it."
      actions={
        servers.length > 0 && (
          <>
            <Select
              aria-label="Server"
              className="max-w-52"
              choices={server ? choices : [{ value: '', label: 'Choose a server' }, ...choices]}
              value={server?.id ?? ''}
              onChange={choose}
            />
            <Button icon={RotateCw} {...refresh}>
              Refresh
            </Button>
          </>
        )
      }
    >
      <PageTabs pages={SERVER_PAGES} current="/document-store" />
      <Loaded query={query}>
        {() =>
          server ? <ServerStore server={server} /> : <NoServer hasOthers={servers.length > 0} />
        }
      </Loaded>
    </Page>
  );
}
