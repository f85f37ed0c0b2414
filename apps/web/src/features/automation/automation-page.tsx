'use client';

import { Page, PageBody } from '../../ui/page';
import { PageTabs } from '../../ui/page-tabs';
import { AUTOMATION_PAGES } from '../shell/destinations';
import { DeliveriesCard } from './deliveries-card';
import { HowTo } from './how-to';
import { KeysCard } from './keys-card';
import { WebhooksCard } from './webhooks-card';

export function AutomationPage() {
  return (
    <Page title="Automation" description="Keys for web shops and bots, and news for your Discord.">
      <PageTabs pages={AUTOMATION_PAGES} current="/automation" />
      <PageBody>
        <KeysCard />
        <WebhooksCard />
        <DeliveriesCard />
        <HowTo />
      </PageBody>
    </Page>
  );
}
