'use client';

import { useQuery } from '@tanstack/react-query';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { LongList } from '../../ui/lists';
import { Card, Page, PageBody } from '../../ui/page';
import { PageTabs } from '../../ui/page-tabs';
import { SettingRow } from '../../ui/setting-row';
import { Loaded } from '../../ui/states';
import { useDialog } from '../../ui/use-dialog';
import { SessionList } from '../account/session-list';
import { api, trpc } from '../api/client';
import { ConfirmDialog } from '../forms/form-dialog';
import { useForbidden, useMember } from '../session/member';
import { Restricted } from '../session/restricted';
import { TEAM_PAGES } from '../shell/destinations';
import { useRoles, whyOutranked } from '../team/role-field';
import type { Overview } from './rule-dialogs';
import { Rules } from './rules';

type Login = Overview['members'][number];

/** Gives why the member may not act on someone with a role. */
function useWhyUnmanageable(): (roleId: string) => string | undefined {
  const member = useMember();
  const roles = useRoles();
  const forbidden = useForbidden('team.manage');
  return (roleId) => {
    const role = roles.find(({ id }) => id === roleId);
    return forbidden ?? (role && whyOutranked(member, role));
  };
}

function LoginRow({ login }: { login: Login }) {
  const { id, name, role, hasPassword, hasTwoFactor, discordName } = login;
  const forbidden = useWhyUnmanageable()(role);
  const own = useMember().id === id ? 'Change your own on your account page.' : undefined;
  const [dialog, openDialog] = useDialog();
  const ways = [hasPassword && 'Password', discordName !== null && `Discord (${discordName})`];

  const confirmReset = () =>
    openDialog((onClose) => (
      <ConfirmDialog
        title={`Reset the two-factor codes of ${name}?`}
        subtitle="They are signed out, and their app and recovery codes stop working. Make sure that it is really them who is asking."
        action="Reset"
        onConfirm={() => api.signIn.resetTwoFactor.mutate({ id })}
        onClose={onClose}
      />
    ));

  return (
    <SettingRow
      title={name}
      badge={hasTwoFactor && <Badge tone="success">Two-factor</Badge>}
      detail={ways.filter(Boolean).join(' or ')}
    >
      {hasTwoFactor && (
        <Button forbidden={forbidden ?? own} onClick={confirmReset}>
          Reset two-factor
        </Button>
      )}
      {dialog}
    </SettingRow>
  );
}

function TeamSessions() {
  const query = useQuery(trpc.signIn.sessions.queryOptions());
  const whyUnmanageable = useWhyUnmanageable();
  return (
    <Loaded query={query}>
      {(sessions) => (
        <SessionList
          sessions={sessions}
          titleOf={({ memberName, device }) => `${memberName}: ${device}`}
          whyForbidden={({ memberRole }) => whyUnmanageable(memberRole)}
          onRevoke={(which) => api.signIn.revokeSession.mutate(which)}
        />
      )}
    </Loaded>
  );
}

export function SignInSettingsPage() {
  const query = useQuery(trpc.signIn.overview.queryOptions());
  return (
    <Page title="Sign-in" description="How the team signs in, and where it is signed in now.">
      <PageTabs pages={TEAM_PAGES} current="/team/sign-in" />
      <PageBody>
        <Loaded query={query}>
          {(overview) => (
            <>
              <Card title="Rules">
                <Rules overview={overview} />
              </Card>
              <Card title="Members">
                <LongList rows={overview.members}>
                  {(login) => <LoginRow key={login.id} login={login} />}
                </LongList>
              </Card>
            </>
          )}
        </Loaded>
        <Card title="Sessions">
          <Restricted to="team.manage">
            <TeamSessions />
          </Restricted>
        </Card>
      </PageBody>
    </Page>
  );
}
