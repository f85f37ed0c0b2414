import { useQuery } from '@tanstack/react-query';
import { buttonClass } from '../../ui/button';
import { formatNumber } from '../../ui/format';
import { Link } from '../../ui/leave-guard';
import { Card } from '../../ui/page';
import { trpc } from '../api/client';
import { CommandList } from '../players/command-list';

export function WaitingCommands() {
  const inSpawns = useQuery(trpc.spawns.waiting.queryOptions()).data ?? 0;
  const spawns = inSpawns > 0 && (
    <Link href="/spawns" className={buttonClass({ variant: 'ghost', size: 'small' })}>
      {formatNumber(inSpawns)} in spawns
    </Link>
  );
  return (
    <Card title="Waiting commands" action={spawns}>
      <CommandList
        filter={{ unsettled: true }}
        empty={`No ${spawns ? 'other ' : ''}command is waiting for a player.`}
      />
    </Card>
  );
}
