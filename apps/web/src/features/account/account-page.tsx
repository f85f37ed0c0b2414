'use client';

import { useQuery } from '@tanstack/react-query';
import { Button } from '../../ui/button';
import { Card, Page, PageBody } from '../../ui/page';
import { Loaded } from '../../ui/states';
import { api, trpc } from '../api/client';
import { useAction } from '../api/use-action';
import { useMember } from '../session/member';
import { SessionList } from './session-list';
import { WaysIn } from './ways-in';

function OwnSessions() {
  const query = useQuery(trpc.account.sessions.queryOptions());
  const revokeOthers = useAction(() => api.account.revokeOtherSessions.mutate());
  const alone = query.data?.length === 1 ? 'You are signed in nowhere else.' : undefined;
  return (
    <Card
      title="Sessions"
      action={
        <Button forbidden={alone} {...revokeOthers}>
          Revoke all others
        </Button>
      }
    >
      <Loaded query={query}>
        {(sessions) => (
          <SessionList
            sessions={sessions}
            titleOf={({ device }) => device}
            onRevoke={(which) => api.account.revokeSession.mutate(which)}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function AccountPage() {
  const { name } = useMember();
  const query = useQuery(trpc.account.get.queryOptions());
  return (
    <Page title="Your account" description={`How and where ${name} signs in.`}>
      <PageBody>
        <Card title="Signing in">
          <Loaded query={query}>{(account) => <WaysIn account={account} />}</Loaded>
        </Card>
        <OwnSessions />
      </PageBody>
    </Page>
  );
}
