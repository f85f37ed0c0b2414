import { integer } from '../content/fields';
import { DAY_MS, HOUR_MS } from '../time';

/** For how long the ledger can be set to be kept. */
export const retentionDaysSchema = integer(7, 3650);

/** The lengths of time for which the ledger is added up. Days are those of UTC. */
export const SPANS = { hour: HOUR_MS, day: DAY_MS };
export type Span = keyof typeof SPANS;

export function startOf(span: Span, at: number): number {
  return at - (at % SPANS[span]);
}

export const RANGES = {
  day: { span: 'hour', count: 24 },
  week: { span: 'hour', count: 7 * 24 },
  month: { span: 'day', count: 30 },
  quarter: { span: 'day', count: 90 },
  year: { span: 'day', count: 365 },
} as const satisfies Record<string, { span: Span; count: number }>;
export type Range = keyof typeof RANGES;

/** `to` is the first moment that is left out. */
export type Period = { span: Span; from: number; to: number };

/** It ends with the hour or the day that is under way. */
export function periodOf(range: Range, now: number): Period {
  const { span, count } = RANGES[range];
  const to = startOf(span, now) + SPANS[span];
  return { span, from: to - count * SPANS[span], to };
}
