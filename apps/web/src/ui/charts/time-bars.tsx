import {
  Bar,
  BarChart,
  CartesianGrid,
  ReferenceLine,
  Tooltip,
  usePlotArea,
  XAxis,
  YAxis,
} from 'recharts';
import { formatNumber } from '../format';
import { AXIS, formatTick, TOOLTIP } from './look';

const HEIGHT_PX = 260;
const FLAG = { width: 44, height: 26 };
const SIGNS = [['up', 1] as const, ['down', -1] as const];

/** `values` has, for each series, what stands above the axis and what hangs below it. */
type Column = { at: number; values: Array<{ up: number; down: number }> };

type Marker = { at: number; text: string; description: string; onOpen(): void };

type TimeBarsProps = {
  title: string;
  series: Array<{ name: string; color: string }>;
  columns: Column[];
  /** Oldest first. Each stands on the column with its `at`. */
  markers: Marker[];
  formatTime(at: number): string;
};

function Flag({ marker, viewBox }: { marker: Marker; viewBox?: { x?: number } }) {
  return (
    <foreignObject x={(viewBox?.x ?? 0) - FLAG.width / 2} {...FLAG}>
      <button
        type="button"
        title={marker.description}
        aria-label={marker.description}
        className="mx-auto mt-px block h-6 min-w-6 rounded-md border border-line-strong bg-raised px-1 font-medium text-xs -outline-offset-2 hover:bg-subtle"
        onClick={marker.onOpen}
      >
        {marker.text}
      </button>
    </foreignObject>
  );
}

/** Each gets its line, and its flag unless a later one's would cover it. */
function Markers({ markers, columns }: Pick<TimeBarsProps, 'markers' | 'columns'>) {
  const columnPx = (usePlotArea()?.width ?? 0) / columns.length;
  const flagged = new Set<Marker>();
  let lastX = Number.POSITIVE_INFINITY;
  for (const marker of markers.toReversed()) {
    const x = columns.findIndex(({ at }) => at === marker.at) * columnPx;
    if (lastX - x < FLAG.width) continue;
    flagged.add(marker);
    lastX = x;
  }
  return markers.map((marker) => (
    <ReferenceLine
      key={marker.at}
      x={marker.at}
      stroke="var(--color-muted)"
      strokeDasharray="3 3"
      label={flagged.has(marker) && <Flag marker={marker} />}
    />
  ));
}

function Details({ at, series, columns, formatTime }: TimeBarsProps & { at: number }) {
  const values = columns.find((column) => column.at === at)?.values;
  if (!values) return null;
  return (
    <div style={TOOLTIP.contentStyle} className="px-3 py-2 text-xs tabular-nums shadow-md">
      <p className="font-medium">{formatTime(at)}</p>
      {series.map(({ name, color }, index) => {
        const { up = 0, down = 0 } = values[index] ?? {};
        return (
          up + down > 0 && (
            <p key={name} className="mt-1 flex items-center gap-2">
              <span className="size-2 rounded-xs" style={{ background: color }} />
              <span className="flex-1">{name}</span>
              {up > 0 && <span>+{formatNumber(up)}</span>}
              {down > 0 && <span>−{formatNumber(down)}</span>}
            </p>
          )
        );
      })}
    </div>
  );
}

/** Stacked columns over time, with flags for what happened. */
export function TimeBars(props: TimeBarsProps) {
  const { title, series, columns, markers, formatTime } = props;
  return (
    <BarChart
      responsive
      role="group"
      aria-label={title}
      data={columns}
      width="100%"
      height={HEIGHT_PX}
      margin={{ top: FLAG.height, right: FLAG.width / 2 }}
      stackOffset="sign"
      barCategoryGap="12%"
    >
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis dataKey="at" tickFormatter={formatTime} minTickGap={32} {...AXIS} />
      <YAxis width={48} tickFormatter={formatTick} {...AXIS} />
      <Tooltip {...TOOLTIP} content={({ label }) => <Details {...props} at={Number(label)} />} />
      {series.flatMap(({ name, color }, index) =>
        SIGNS.map(([side, sign]) => (
          <Bar
            key={`${name} ${side}`}
            stackId="all"
            dataKey={({ values }: Column) => sign * (values[index]?.[side] ?? 0) || null}
            fill={color}
            isAnimationActive={false}
          />
        )),
      )}
      <ReferenceLine y={0} stroke="var(--color-muted)" />
      <Markers markers={markers} columns={columns} />
    </BarChart>
  );
}
