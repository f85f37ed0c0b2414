import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { formatNumber } from '../format';
import { AXIS, formatTick, TOOLTIP } from './look';

const HEIGHT_PX = 260;
const FLAG_PX = 24;

/** `values` has one number for each series. Negative ones hang below the axis. */
type Column = { at: number; values: number[] };

type Marker = { at: number; text: string; description: string; onOpen(): void };

type TimeBarsProps = {
  title: string;
  series: Array<{ name: string; color: string }>;
  columns: Column[];
  /** Each stands on the column with its `at`. */
  markers: Marker[];
  formatTime(at: number): string;
};

function Flag({ marker, viewBox }: { marker: Marker; viewBox?: { x?: number } }) {
  return (
    <foreignObject x={(viewBox?.x ?? 0) - FLAG_PX} width={FLAG_PX * 2} height={FLAG_PX + 2}>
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

/** Stacked columns over time, with flags for what happened. */
export function TimeBars({ title, series, columns, markers, formatTime }: TimeBarsProps) {
  return (
    <BarChart
      responsive
      role="group"
      aria-label={title}
      data={columns}
      width="100%"
      height={HEIGHT_PX}
      margin={{ top: FLAG_PX + 2, right: FLAG_PX }}
      stackOffset="sign"
      barCategoryGap="12%"
    >
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis dataKey="at" tickFormatter={formatTime} minTickGap={32} {...AXIS} />
      <YAxis width={48} tickFormatter={formatTick} {...AXIS} />
      <Tooltip
        {...TOOLTIP}
        wrapperStyle={{ zIndex: 10 }}
        labelFormatter={(at) => formatTime(Number(at))}
        formatter={(value) => formatNumber(Math.abs(Number(value)))}
      />
      {series.map(({ name, color }, index) => (
        <Bar
          key={name}
          name={name}
          stackId="all"
          dataKey={({ values }: Column) => values[index] || null}
          fill={color}
          isAnimationActive={false}
        />
      ))}
      <ReferenceLine y={0} stroke="var(--color-muted)" />
      {markers.map((marker) => (
        <ReferenceLine
          key={marker.at}
          x={marker.at}
          stroke="var(--color-muted)"
          strokeDasharray="3 3"
          label={<Flag marker={marker} />}
        />
      ))}
    </BarChart>
  );
}
