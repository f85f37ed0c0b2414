import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { SettingRow } from '../../ui/setting-row';
import { TimeAgo } from '../../ui/time';
import type { Outputs } from '../api/client';
import { useAction } from '../api/use-action';
import { signOut } from '../session/auth';

type SessionRowProps = {
  session: Outputs['account']['sessions'][number];
  title: string;
  forbidden?: string;
  onRevoke(session: { id: string }): Promise<unknown>;
};

export function SessionRow({ session, title, forbidden, onRevoke }: SessionRowProps) {
  const { id, address, createdAt, usedAt, isCurrent } = session;
  const end = useAction(isCurrent ? signOut : () => onRevoke({ id }));
  return (
    <SettingRow
      title={title}
      badge={isCurrent && <Badge tone="accent">This browser</Badge>}
      detail={
        <>
          Last used <TimeAgo at={usedAt} />. Signed in <TimeAgo at={createdAt} /> from{' '}
          {address || 'an unknown address'}.
        </>
      }
    >
      <Button forbidden={forbidden} {...end}>
        {isCurrent ? 'Sign out' : 'Revoke'}
      </Button>
    </SettingRow>
  );
}
