'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Activity } from 'lucide-react';
import { useState } from 'react';
import { useWatch } from 'react-hook-form';
import { formatCount, formatNumber } from '../../../ui/format';
import { Select } from '../../../ui/inputs';
import { Notice } from '../../../ui/notice';
import { EmptyState, Loaded } from '../../../ui/states';
import { formatMoment } from '../../../ui/time';
import { type Outputs, trpc } from '../../api/client';
import { formatOneIn } from '../odds/format';
import { SeenAgainstExpected } from './seen-against-expected';

type RealDrops = NonNullable<Outputs['loot']['realDrops']>;

function Verdict({ outcomes, falseAlarmRate }: RealDrops) {
  const flagged = outcomes.filter(({ isFlagged }) => isFlagged).length;
  if (flagged === 0) return <Notice tone="success">Every difference is within chance.</Notice>;
  return (
    <Notice tone="danger">
      {formatCount(flagged, 'outcome differs', 'outcomes differ')} from the odds by more than
      chance. Luck alone does that to at most {formatOneIn(falseAlarmRate)} tables.
    </Notice>
  );
}

type DropsProps = { drops: RealDrops; serverId: string; onChoose(serverId: string): void };

function Drops({ drops, serverId, onChoose }: DropsProps) {
  const { servers, rolls, pityRolls, since, outcomes, rarities } = drops;
  const choices = servers.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <div className="grid grid-cols-1 gap-4 p-5">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <div>
          <p className="font-medium">
            {formatCount(rolls, 'open')} under the published odds
            {since !== null && `, since ${formatMoment(since)}`}
          </p>
          {pityRolls > 0 && (
            <p className="text-muted">
              Pity stepped in for {formatNumber(pityRolls)}. Those count as what chance drew.
            </p>
          )}
        </div>
        <Select
          aria-label="Server"
          className="w-48"
          choices={[{ value: '', label: 'All servers' }, ...choices]}
          value={serverId}
          onChange={onChoose}
        />
      </div>
      <Verdict {...drops} />
      <SeenAgainstExpected counts={outcomes} rarities={rarities} />
    </div>
  );
}

export function RealDropsPanel() {
  const key: string = useWatch({ name: 'key' });
  const [serverId, setServerId] = useState('');
  const query = useQuery(
    trpc.loot.realDrops.queryOptions(
      { key, serverId: serverId || undefined },
      { placeholderData: keepPreviousData },
    ),
  );
  // New odds start without any server.
  if (serverId && query.data?.servers.every(({ id }) => id !== serverId)) setServerId('');
  if (query.data === null) return <EmptyState icon={Activity} title="Not published yet" />;
  return (
    <Loaded query={query}>
      {(drops) =>
        drops.servers.length > 0 ? (
          <Drops drops={drops} serverId={serverId} onChoose={setServerId} />
        ) : (
          <EmptyState icon={Activity} title="No server has rolled these odds yet">
            The count starts afresh whenever the published odds change. The sandbox is left out.
          </EmptyState>
        )
      }
    </Loaded>
  );
}
