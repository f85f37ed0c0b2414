'use client';

import { LIVE_EVENT } from '@hotdrop/core/events';
import { Page, PageBody } from '../../ui/page';
import { RunningEvents } from '../events/running-events';
import { RewardsCard } from '../rewards/rewards-card';
import { useForbidden, useForbiddenOn } from '../session/member';
import { ContentCounts } from './content-counts';
import { EconomyToday } from './economy-today';
import { FirstSteps } from './first-steps';
import { RecentReleases, ServerSummary } from './summaries';
import { TryOut } from './try-out';
import { Verdict } from './verdict';
import { WaitingCommands } from './waiting-commands';

export function OverviewPage() {
  const seesServers = !useForbidden('servers.view');
  const seesPlayers = !useForbidden('players.view');
  const seesEconomy = !useForbidden('economy.view');
  const seesEvents = !useForbiddenOn({ kind: LIVE_EVENT }, 'content.view');
  return (
    <Page title="Overview" description="Whether everything is all right, and what is waiting.">
      <PageBody>
        <Verdict />
        {seesPlayers && (
          <RewardsCard title="Rewards that need checking" filter={{ needsChecking: true }} />
        )}
        {seesEvents && <RunningEvents />}
        {seesServers && <FirstSteps />}
        {seesEconomy && <EconomyToday />}
        <div className="grid @2xl:grid-cols-2 grid-cols-1 gap-5">
          {seesServers && <ServerSummary />}
          <RecentReleases />
          {seesPlayers && <WaitingCommands />}
          <TryOut />
        </div>
        <ContentCounts />
      </PageBody>
    </Page>
  );
}
