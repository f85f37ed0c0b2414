import { Bar, BarChart, CartesianGrid, Legend, Tooltip, XAxis, YAxis } from 'recharts';
import { formatNumber } from '../format';
import { AXIS, formatTick, TEXT, TOOLTIP } from './look';

const BAR_PX = 9;
const GAP_PX = 14;
const AXIS_AND_LEGEND_PX = 64;
const LONGEST_LABEL = 20;

/** `values` has one number for each series. */
type Row = { label: string; values: number[] };

type BarsProps = {
  title: string;
  series: Array<{ name: string; color: string }>;
  rows: Row[];
  /** For values of very different sizes. */
  logarithmic?: boolean;
};

const shorten = (label: string) =>
  label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;

function logarithmicAxis(rows: Row[]) {
  const powers = Math.ceil(Math.log10(Math.max(10, ...rows.flatMap(({ values }) => values))));
  const ticks = [0, ...Array.from({ length: powers }, (_, index) => 10 ** (index + 1))];
  return { scale: 'symlog' as const, ticks, domain: [0, 10 ** powers] };
}

/** Horizontal bars, with those of one row side by side. */
export function Bars({ title, series, rows, logarithmic }: BarsProps) {
  return (
    <BarChart
      responsive
      title={title}
      layout="vertical"
      data={rows}
      width="100%"
      height={rows.length * (series.length * BAR_PX + GAP_PX) + AXIS_AND_LEGEND_PX}
      margin={{ right: 16 }}
      barSize={BAR_PX}
      barGap={1}
    >
      <CartesianGrid horizontal={false} stroke="var(--color-line)" />
      <XAxis
        type="number"
        tickFormatter={formatTick}
        {...AXIS}
        {...(logarithmic && logarithmicAxis(rows))}
      />
      <YAxis
        type="category"
        dataKey="label"
        width={140}
        interval={0}
        tickFormatter={shorten}
        {...AXIS}
      />
      <Tooltip {...TOOLTIP} formatter={(value) => formatNumber(Number(value))} />
      <Legend iconSize={10} formatter={(name) => <span style={TEXT}>{name}</span>} />
      {series.map(({ name, color }, index) => (
        <Bar
          key={name}
          name={name}
          dataKey={({ values }: Row) => values[index]}
          fill={color}
          radius={[0, 2, 2, 0]}
          isAnimationActive={false}
        />
      ))}
    </BarChart>
  );
}
