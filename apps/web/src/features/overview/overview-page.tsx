'use client';

import { Page, PageBody } from '../../ui/page';
import { LostStoreBanners } from '../recovery/lost-store';
import { RewardsCard } from '../rewards/rewards-card';
import { UrgentBanners } from '../servers/urgent-steps';
import { CommandsInDoubt } from './commands-in-doubt';
import { ContentCounts } from './content-counts';
import { FirstSteps } from './first-steps';
import { Health } from './health';
import { RecentReleases, ServerSummary } from './summaries';
import { TryOut } from './try-out';
import { WaitingCommands } from './waiting-commands';

export function OverviewPage() {
  return (
    <Page title="Overview" description="What is live, and what is waiting.">
      <PageBody>
        <LostStoreBanners />
        <UrgentBanners />
        <CommandsInDoubt />
        <RewardsCard title="Rewards that need checking" filter={{ needsChecking: true }} />
        <Health />
        <ContentCounts />
        <FirstSteps />
        <div className="grid @2xl:grid-cols-2 grid-cols-1 gap-5">
          <ServerSummary />
          <RecentReleases />
          <WaitingCommands />
          <TryOut />
        </div>
      </PageBody>
    </Page>
  );
}
