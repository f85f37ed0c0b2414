'use client';

import { Hourglass } from 'lucide-react';
import { parseAsString, useQueryState } from 'nuqs';
import { Page, PageBody } from '../../ui/page';
import { PageTabs } from '../../ui/page-tabs';
import { EmptyState } from '../../ui/states';
import { ServerFilter } from '../inspection/filters';
import { PLAYER_PAGES } from '../shell/destinations';
import { RewardsCard } from './rewards-card';

export function RewardsPage() {
  const [server, setServer] = useQueryState('server', parseAsString.withDefault(''));
  return (
    <Page
      title="Waiting rewards"
      description="What players have won and not yet received."
      actions={<ServerFilter value={server} onChange={setServer} />}
    >
      <PageTabs pages={PLAYER_PAGES} current="/rewards" />
      <PageBody>
        <RewardsCard
          filter={{ serverId: server || undefined }}
          empty={
            <EmptyState icon={Hourglass} title="No reward is waiting">
              One waits here when its player has left or has no room, or no script takes it.
            </EmptyState>
          }
        />
      </PageBody>
    </Page>
  );
}
