import { useQuery } from '@tanstack/react-query';
import { MailPlus } from 'lucide-react';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { LongList } from '../../ui/lists';
import { Card } from '../../ui/page';
import { SettingRow } from '../../ui/setting-row';
import { Loaded } from '../../ui/states';
import { formatMoment } from '../../ui/time';
import { useDialog } from '../../ui/use-dialog';
import { api, type Outputs, trpc } from '../api/client';
import { useAction } from '../api/use-action';
import { useForbidden } from '../session/member';
import { InviteDialog } from './invite-dialog';

type Invitation = Outputs['invitations']['list'][number];

function describeEnd({ state, expiresAt }: Invitation): string {
  if (state === 'void') return 'who may no longer give this role';
  return `${state === 'open' ? 'until' : 'expired on'} ${formatMoment(expiresAt)}`;
}

function InvitationRow({ invitation }: { invitation: Invitation }) {
  const { id, note, roleName, maker, state } = invitation;
  const revoke = useAction(() => api.invitations.revoke.mutate({ id }));
  return (
    <SettingRow
      title={note || 'Anyone with the link'}
      badge={
        state !== 'open' && <Badge tone="warning">{state === 'void' ? 'Void' : 'Expired'}</Badge>
      }
      detail={`${roleName}. From ${maker.name}, ${describeEnd(invitation)}.`}
    >
      <Button forbidden={useForbidden('team.manage')} {...revoke}>
        {state === 'expired' ? 'Remove' : 'Revoke'}
      </Button>
    </SettingRow>
  );
}

export function InvitationsCard() {
  const query = useQuery(trpc.invitations.list.queryOptions());
  const forbidden = useForbidden('team.manage');
  const [dialog, openDialog] = useDialog();
  return (
    <Card
      title="Invitations"
      action={
        <Button
          icon={MailPlus}
          forbidden={forbidden}
          onClick={() => openDialog((onClose) => <InviteDialog onClose={onClose} />)}
        >
          Invite
        </Button>
      }
    >
      <Loaded query={query}>
        {(invitations) =>
          invitations.length === 0 ? (
            <p className="p-4 text-muted">
              None is waiting. An invitation is a link with which one person joins.
            </p>
          ) : (
            <LongList rows={invitations}>
              {(invitation) => <InvitationRow key={invitation.id} invitation={invitation} />}
            </LongList>
          )
        }
      </Loaded>
      {dialog}
    </Card>
  );
}
