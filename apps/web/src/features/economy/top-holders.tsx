import { useQuery } from '@tanstack/react-query';
import { formatNumber } from '../../ui/format';
import { Card } from '../../ui/page';
import { Loaded } from '../../ui/states';
import { trpc } from '../api/client';
import { HolderLink } from '../inspection/links';
import { serverLabel, useServers } from '../servers/server';
import { useForbiddenOn } from '../session/member';
import { REFRESHING, type Subject } from './economy';

function wordingOf({ unit, item }: Subject) {
  if (item !== undefined) return { title: 'Top holders', none: 'Nobody holds any.' };
  return unit === 'money'
    ? { title: 'Top holders of money', none: 'No character has been seen with money.' }
    : { title: 'Top holders by value', none: 'Nobody holds an item that has a value.' };
}

export function TopHolders({ serverId, subject }: { serverId?: string; subject: Subject }) {
  const forbidden = useForbiddenOn({ serverId }, 'players.view');
  const options = { ...REFRESHING, enabled: !forbidden };
  const query = useQuery(trpc.economy.topHolders.queryOptions({ serverId, subject }, options));
  const servers = useServers().data?.servers ?? [];
  const toTellApart = serverId === undefined && servers.length > 1 ? servers : [];
  const { title, none } = wordingOf(subject);
  const note = (text: string) => <p className="p-6 text-center text-muted">{text}</p>;
  if (forbidden) return <Card title={title}>{note(forbidden)}</Card>;

  return (
    <Card title={title}>
      <Loaded query={query}>
        {(rows) =>
          rows.length === 0 ? (
            note(none)
          ) : (
            <ol aria-label={title} className="divide-y">
              {rows.map((row) => (
                <li key={`${row.serverId} ${row.inventoryId}`} className="flex gap-3 px-4 py-2">
                  <span className="min-w-0 flex-1 truncate text-muted">
                    <HolderLink holder={row} />{' '}
                    {toTellApart.filter(({ id }) => id === row.serverId).map(serverLabel)}
                  </span>
                  <span className="tabular-nums">{formatNumber(row.amount)}</span>
                </li>
              ))}
            </ol>
          )
        }
      </Loaded>
    </Card>
  );
}
