import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { LongList } from '../../ui/lists';
import { SettingRow } from '../../ui/setting-row';
import { TimeAgo } from '../../ui/time';
import type { Outputs } from '../api/client';
import { useAction } from '../api/use-action';
import { signOut } from '../session/auth';

type Session = Outputs['account']['sessions'][number];

type RowOptions = {
  titleOf(session: Session): string;
  whyForbidden?(session: Session): string | undefined;
  onRevoke(session: { id: string }): Promise<unknown>;
};

function SessionRow({
  session,
  titleOf,
  whyForbidden,
  onRevoke,
}: RowOptions & { session: Session }) {
  const { id, address, createdAt, usedAt, isCurrent } = session;
  const end = useAction(isCurrent ? signOut : () => onRevoke({ id }));
  return (
    <SettingRow
      title={titleOf(session)}
      badge={isCurrent && <Badge tone="accent">This browser</Badge>}
      detail={
        <>
          Last used <TimeAgo at={usedAt} />. Signed in <TimeAgo at={createdAt} /> from{' '}
          {address || 'an unknown address'}.
        </>
      }
    >
      <Button forbidden={whyForbidden?.(session)} {...end}>
        {isCurrent ? 'Sign out' : 'Revoke'}
      </Button>
    </SettingRow>
  );
}

export function SessionList({ sessions, ...options }: RowOptions & { sessions: Session[] }) {
  return (
    <LongList rows={sessions}>
      {(session) => <SessionRow key={session.id} session={session} {...options} />}
    </LongList>
  );
}
