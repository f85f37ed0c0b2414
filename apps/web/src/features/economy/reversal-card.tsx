import { useQuery } from '@tanstack/react-query';
import { StateBadge, type StateLook } from '../../ui/badge';
import { formatCount, formatList, formatNumber } from '../../ui/format';
import { Link } from '../../ui/leave-guard';
import { LongList } from '../../ui/lists';
import { Card } from '../../ui/page';
import { ErrorState } from '../../ui/states';
import { TimeAgo } from '../../ui/time';
import { type Outputs, trpc } from '../api/client';
import { playerHref } from '../players/player';
import type { Spawn } from '../spawning/spawn';
import { labelOf, TallyTable } from './tally-table';

type Standing = NonNullable<Outputs['economy']['reversal']>['open'][number];

const WAITING: StateLook = { label: 'Waiting', tone: 'warning' };
const SHORT: StateLook = { label: 'Not taken back', tone: 'danger' };

function StandingRow({ serverId, standing }: { serverId: string; standing: Standing }) {
  const { characterId, name, state, why, missing } = standing;
  const amounts = missing.map(
    (each) => `${formatNumber(each.given - each.back)} × ${labelOf(each)}`,
  );
  return (
    <li className="flex items-center gap-3 px-4 py-2.5">
      <div className="wrap-anywhere min-w-0 flex-1">
        <Link
          href={playerHref({ serverId, characterId })}
          className="font-medium underline underline-offset-2"
        >
          {name}
        </Link>
        <p className="text-muted">{[formatList(amounts), why].filter(Boolean).join('. ')}</p>
      </div>
      <StateBadge {...(state === 'waiting' ? WAITING : SHORT)} />
    </li>
  );
}

export function ReversalCard({ spawn: { id, serverId } }: { spawn: Spawn }) {
  const { data, error, refetch } = useQuery(trpc.economy.reversal.queryOptions({ id }));
  if (!data) return error && <ErrorState error={error} onRetry={refetch} />;
  const { staff, reason, createdAt, totals, whole, open } = data;

  return (
    <Card title="Reversed">
      <div className="grid grid-cols-1 gap-3 p-4">
        <p className="wrap-anywhere text-muted">
          {staff}, <TimeAgo at={createdAt} />: {reason}
        </p>
        <TallyTable tallies={totals} header="Taken back" />
        <p>Taken back in full from {formatCount(whole, 'player')}.</p>
      </div>
      {open.length > 0 && (
        <div className="border-t">
          <LongList rows={open} first={10}>
            {(each) => <StandingRow key={each.characterId} serverId={serverId} standing={each} />}
          </LongList>
        </div>
      )}
    </Card>
  );
}
