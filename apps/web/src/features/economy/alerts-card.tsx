import { useQuery } from '@tanstack/react-query';
import { Badge } from '../../ui/badge';
import { Button, buttonClass } from '../../ui/button';
import { formatNumber } from '../../ui/format';
import { Link } from '../../ui/leave-guard';
import { LongList } from '../../ui/lists';
import { Card } from '../../ui/page';
import { Loaded } from '../../ui/states';
import { TimeAgo } from '../../ui/time';
import { api, type Outputs, trpc } from '../api/client';
import { useAction } from '../api/use-action';
import { trailHref } from '../inspection/links';
import { useForbiddenOn } from '../session/member';
import { economyHref } from './economy';

type Alert = Outputs['economy']['alerts']['rows'][number];

function AlertRow({ alert }: { alert: Alert }) {
  const { id, serverId, serial } = alert;
  const forbidden = useForbiddenOn(alert, 'economy.manage');
  const dismiss = useAction(() => api.economy.dismissAlert.mutate({ id }));
  const href =
    serial === null ? economyHref(serverId, alert) : trailHref({ server: serverId, serial });
  return (
    <li className="flex flex-wrap items-center gap-2 px-4 py-2.5">
      <div className="wrap-anywhere min-w-0 flex-1 basis-64">
        <p className="font-medium">{alert.title}</p>
        <p>{alert.message}</p>
        <p className="text-muted text-xs">
          {alert.serverName}
          {alert.simulated && ' (simulated)'}, <TimeAgo at={alert.raisedAt} />
        </p>
      </div>
      <Link href={href} className={buttonClass({ size: 'small' })}>
        {serial === null ? 'See its chart' : 'See its trail'}
      </Link>
      <Button size="small" forbidden={forbidden} {...dismiss}>
        Dismiss
      </Button>
    </li>
  );
}

export function AlertsCard({ serverId }: { serverId?: string }) {
  const query = useQuery(trpc.economy.alerts.queryOptions({ serverId }));
  const total = query.data?.total ?? 0;
  return (
    <Card title={<>Alerts {total > 0 && <Badge tone="danger">{formatNumber(total)}</Badge>}</>}>
      <Loaded query={query}>
        {({ rows }) =>
          rows.length === 0 ? (
            <p className="px-4 py-2.5 text-muted">
              None are open. A sudden rise, or a serial that exists twice, would show here.
            </p>
          ) : (
            <LongList rows={rows} first={3}>
              {(alert) => <AlertRow key={alert.id} alert={alert} />}
            </LongList>
          )
        }
      </Loaded>
    </Card>
  );
}
