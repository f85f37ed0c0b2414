import { useInfiniteQuery } from '@tanstack/react-query';
import { StateBadge, type StateLook } from '../../ui/badge';
import { PagedList } from '../../ui/lists';
import { Card } from '../../ui/page';
import { TimeAgo } from '../../ui/time';
import { usePaged } from '../../ui/use-paged';
import { type Outputs, trpc } from '../api/client';

type Delivery = Outputs['automation']['deliveries']['rows'][number];

function lookOf({ state, failures }: Delivery): StateLook {
  if (state === 'sent') return { label: 'Sent', tone: 'success' };
  if (state === 'failed') return { label: 'Failed', tone: 'danger' };
  if (failures > 0) return { label: 'Trying again', tone: 'warning' };
  return { label: 'Waiting', tone: 'info' };
}

function DeliveryRow({ delivery }: { delivery: Delivery }) {
  const { notice, webhookName, problem, createdAt } = delivery;
  return (
    <li className="flex items-start gap-3 px-4 py-2.5">
      <div className="min-w-0 flex-1">
        <p className="truncate">
          <span className="font-medium">{notice.title}</span>{' '}
          <span className="text-muted">{notice.lines[0]}</span>
        </p>
        <p className="wrap-anywhere text-muted text-xs">
          To {webhookName} <TimeAgo at={createdAt} />
          {problem && ` · ${problem}`}
        </p>
      </div>
      <StateBadge {...lookOf(delivery)} />
    </li>
  );
}

export function DeliveriesCard() {
  const list = usePaged(
    useInfiniteQuery(
      trpc.automation.deliveries.infiniteQueryOptions(
        { limit: 10 },
        { getNextPageParam: (page) => page.nextCursor },
      ),
    ),
  );
  return (
    <Card title="Recent deliveries">
      <PagedList
        list={list}
        empty={<p className="px-4 py-3 text-muted">Nothing has been sent in the last 14 days.</p>}
      >
        {(delivery) => <DeliveryRow key={delivery.id} delivery={delivery} />}
      </PagedList>
    </Card>
  );
}
