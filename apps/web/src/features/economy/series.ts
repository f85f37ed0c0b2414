import { type Period, SPANS } from '@hotdrop/core/economy';
import { describeCause } from '../inspection/causes';
import type { Charts } from './economy';

type Flow = Charts['charts'][number]['flows'][number];

// Mid-tones, which stand out from both themes' surfaces.
const COLORS = ['#6c63f0', '#14a3a3', '#e08a1e', '#d6538f', '#3f92e6', '#74a832'];
const REST = { name: 'Other sources', color: '#8b8b96' };

export function sumsOf(flows: Flow[]) {
  const sum = (side: 'created' | 'destroyed') => flows.reduce((all, flow) => all + flow[side], 0);
  return { created: sum('created'), destroyed: sum('destroyed') };
}

/** Each source's totals, the largest first. Those beyond the palette share one look. */
export function sourcesOf(flows: Flow[]) {
  return [...new Set(flows.map(({ cause }) => cause))]
    .map((cause) => ({ cause, ...sumsOf(flows.filter((flow) => flow.cause === cause)) }))
    .sort((a, b) => b.created + b.destroyed - (a.created + a.destroyed))
    .map((source, rank) => {
      const color = COLORS[rank];
      return { ...source, look: color ? { name: describeCause(source.cause), color } : REST };
    });
}

export type Source = ReturnType<typeof sourcesOf>[number];

/** One series for each look, and a column for every hour or day, also where nothing happened. */
export function chartOf(flows: Flow[], { span, from, to }: Period) {
  const sources = sourcesOf(flows);
  const looks = new Map(sources.map(({ cause, look }) => [cause, look]));
  const series = [...new Set(looks.values())];
  const columns = Array.from({ length: (to - from) / SPANS[span] }, (_, index) => {
    const at = from + index * SPANS[span];
    const own = flows.filter(({ start }) => start === at);
    const values = series.map((look) => {
      const { created, destroyed } = sumsOf(own.filter(({ cause }) => looks.get(cause) === look));
      return { up: created, down: destroyed };
    });
    return { at, values };
  });
  return { series, columns };
}
