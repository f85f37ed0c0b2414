import { ArrowRight, Footprints, type LucideIcon, Pencil, Sparkles, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { LongList } from '../../ui/lists';
import { Notice } from '../../ui/notice';
import { Card } from '../../ui/page';
import { EmptyState } from '../../ui/states';
import { formatMoment } from '../../ui/time';
import type { Outputs } from '../api/client';
import { describeWhy } from './causes';
import { HolderLink } from './links';

type Trail = Outputs['inventories']['trail'];

function tell({ from, to, count, cause }: Trail['steps'][number]): [LucideIcon, ReactNode] {
  const [source, target] = [from, to].map(
    (end) => end && <HolderLink key={end.inventoryId} holder={end} />,
  );
  // All that a comparison of two readings shows is that it came or went.
  const isObserved = cause.startsWith('observed');
  if (count === 0) return [Pencil, <>Changed while with {target}</>];
  if (!from)
    return [
      Sparkles,
      <>
        {isObserved ? 'Appeared with' : 'Created for'} {target}
      </>,
    ];
  if (!to)
    return [
      Trash2,
      <>
        {isObserved ? 'Gone from' : 'Destroyed while with'} {source}
      </>,
    ];
  return [
    ArrowRight,
    <>
      From {source} to {target}
    </>,
  ];
}

export function TrailSteps({ trail: { steps, holders, isCut, horizon } }: { trail: Trail }) {
  const copies = holders.reduce((sum, { count }) => sum + count, 0);
  return (
    <>
      <Notice tone={copies > 1 ? 'warning' : 'neutral'}>
        {copies === 0 && 'It is in no inventory that Hotdrop knows.'}
        {copies === 1 && 'It is now with'}
        {copies > 1 && `${copies} items have this mark, so the trail may mix them. They are with`}
        {holders.map((holder, index) => (
          <span key={holder.inventoryId}>
            {' '}
            <HolderLink holder={holder} />
            {index === holders.length - 1 ? '.' : ','}
          </span>
        ))}
      </Notice>
      <Card title="Its way, oldest first">
        {horizon > 0 && (
          <p className="border-b px-4 py-2 text-muted">
            Steps before {formatMoment(horizon)} have been pruned.
          </p>
        )}
        {isCut && (
          <p className="border-b px-4 py-2 text-muted">
            This is its first step and its latest ones. The ledger has those in between.
          </p>
        )}
        {steps.length === 0 ? (
          <EmptyState icon={Footprints} title="The ledger has no line of this item" />
        ) : (
          <LongList rows={steps}>
            {(step) => {
              const [Icon, text] = tell(step);
              return (
                <li key={step.id} className="flex gap-3 px-4 py-2.5">
                  <Icon className="mt-0.5 text-muted" />
                  <div className="wrap-anywhere min-w-0">
                    <p className="font-medium">{text}</p>
                    <p className="text-muted text-xs">
                      {describeWhy(step)} · {formatMoment(step.at)}
                    </p>
                  </div>
                </li>
              );
            }}
          </LongList>
        )}
      </Card>
    </>
  );
}
