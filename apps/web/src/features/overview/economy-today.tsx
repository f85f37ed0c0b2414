import { SPANS } from '@hotdrop/core/economy';
import { useQuery } from '@tanstack/react-query';
import { formatNumber } from '../../ui/format';
import { Card } from '../../ui/page';
import { Loaded } from '../../ui/states';
import { trpc } from '../api/client';
import { type Charts, formatSigned, REFRESHING, titleOf } from '../economy/economy';
import { sumsOf } from '../economy/series';
import { SeeAll } from './summaries';

type FigureProps = { chart: Charts['charts'][number]; period: Charts['period'] };

/** What was created stands on the middle line, and what was destroyed hangs from it. */
function HourlyBars({ chart: { flows }, period: { span, from, to } }: FigureProps) {
  const hours = Array.from({ length: (to - from) / SPANS[span] }, (_, place) => ({
    place,
    ...sumsOf(flows.filter(({ start }) => start === from + place * SPANS[span])),
  }));
  const most = Math.max(1, ...hours.flatMap(({ created, destroyed }) => [created, destroyed]));
  return (
    <svg
      aria-hidden="true"
      viewBox={`0 -1 ${hours.length} 2`}
      preserveAspectRatio="none"
      className="h-14 w-full max-w-56"
    >
      <path d={`M0 0H${hours.length}`} vectorEffect="non-scaling-stroke" className="stroke-line" />
      {hours.map(({ place, created, destroyed }) => (
        <g key={place} transform={`translate(${place} 0) scale(1 ${1 / most})`}>
          <rect width={0.75} y={-created} height={created} className="fill-accent" />
          <rect width={0.75} height={destroyed} className="fill-muted" />
        </g>
      ))}
    </svg>
  );
}

function Figure({ chart, period }: FigureProps) {
  const { created, destroyed } = sumsOf(chart.flows);
  return (
    <div className="flex items-center justify-between gap-4">
      <div className="wrap-anywhere min-w-0 flex-1 tabular-nums">
        <p className="text-muted text-xs">{titleOf(chart)}</p>
        <p className="font-semibold text-xl tracking-tight">{formatSigned(created - destroyed)}</p>
        <p className="text-muted text-xs">
          {formatNumber(created)} created, {formatNumber(destroyed)} destroyed
        </p>
      </div>
      <div className="flex flex-1 justify-end">
        <HourlyBars chart={chart} period={period} />
      </div>
    </div>
  );
}

export function EconomyToday() {
  const query = useQuery(trpc.economy.charts.queryOptions({ range: 'day' }, REFRESHING));
  return (
    <Card title="The economy, last 24 hours" action={<SeeAll href="/economy?range=day" />}>
      <Loaded query={query}>
        {({ charts, period }) =>
          charts.some(({ flows }) => flows.length > 0) ? (
            <div className="grid @2xl:grid-cols-2 grid-cols-1 gap-x-10 gap-y-4 p-4">
              {charts.map((chart) => (
                <Figure key={chart.unit} chart={chart} period={period} />
              ))}
            </div>
          ) : (
            <p className="p-6 text-center text-muted">Nothing was created or destroyed.</p>
          )
        }
      </Loaded>
    </Card>
  );
}
