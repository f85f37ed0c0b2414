import { type Span, startOf } from '@hotdrop/core/economy';
import { ChartColumn } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { TimeChart } from '../../ui/charts/time-chart';
import { formatCount } from '../../ui/format';
import { Card } from '../../ui/page';
import { EmptyState } from '../../ui/states';
import { describeCause } from '../inspection/causes';
import { FigureTable } from '../loot/odds/figure-table';
import { describeRelease } from '../releases/release';
import { type Charts, SUM_COLUMNS, titleOf } from './economy';
import { chartOf, type Source, sourcesOf } from './series';

const TIME_FORMATS: Record<Span, Intl.DateTimeFormatOptions> = {
  hour: { weekday: 'short', hour: 'numeric', minute: '2-digit' },
  day: { day: 'numeric', month: 'short', timeZone: 'UTC' },
};

type FlowCardProps = Pick<Charts, 'period' | 'releases'> & {
  title: ReactNode;
  chart: Charts['charts'][number];
  onOpenRelease(number: number): void;
};

/** Releases in one column share a flag, which opens the last of them. */
function markersOf({ period, releases, onOpenRelease }: FlowCardProps) {
  const columnOf = ({ createdAt }: Charts['releases'][number]) => startOf(period.span, createdAt);
  const lastOfColumn = new Map(releases.map((release) => [columnOf(release), release]));
  return [...lastOfColumn].map(([at, release]) => {
    const { number, changeCount } = release;
    const earlier = releases.filter((each) => columnOf(each) === at).length - 1;
    const what = `${describeRelease(release)}, ${formatCount(changeCount, 'change')}`;
    return {
      at,
      text: earlier > 0 ? `…${number}` : String(number),
      description: `Release ${number}: ${what}${earlier > 0 ? `, and ${earlier} before it` : ''}`,
      onOpen: () => onOpenRelease(number),
    };
  });
}

export function FlowCard(props: FlowCardProps) {
  const { title, chart, period } = props;
  const { flows } = chart;
  const drawn = useMemo(() => chartOf(flows, period), [flows, period]);
  const label = titleOf(chart);

  return (
    <Card title={title}>
      {flows.length === 0 ? (
        <EmptyState icon={ChartColumn} title="Nothing was created or destroyed in this time">
          Moves between holders count as neither.
        </EmptyState>
      ) : (
        <div className="grid grid-cols-1 gap-3 p-4">
          <TimeChart
            {...drawn}
            title={`${label} created, above the line, and destroyed`}
            markers={markersOf(props)}
            formatTime={(at) => new Date(at).toLocaleString(undefined, TIME_FORMATS[period.span])}
          />
          <FigureTable<Source>
            label={`${label} by source`}
            step={7}
            rows={sourcesOf(flows)}
            columns={[
              {
                header: 'Source',
                cell: ({ cause, look }) => (
                  <span className="flex items-center gap-2">
                    <span
                      className="size-2.5 shrink-0 rounded-xs"
                      style={{ background: look.color }}
                    />
                    <span className="truncate">{describeCause(cause)}</span>
                  </span>
                ),
              },
              ...SUM_COLUMNS,
            ]}
          />
        </div>
      )}
    </Card>
  );
}
