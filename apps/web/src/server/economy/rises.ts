import { startOf } from '@hotdrop/core/economy';
import { DAY_MS, HOUR_MS } from '@hotdrop/core/time';
import type { FlowScope, NewAlert, Queries, Unit } from '@hotdrop/db';

/** How many times the busiest earlier hour makes a rise. */
const FACTOR = 5;
/** Less than this in an hour is no rise, however little there was before. */
const FLOORS: Record<Unit, number> = { item: 25, money: 10_000 };
/** Long enough for what a server reports after the dashboard was down for a night. */
const RECENT_MS = 12 * HOUR_MS;
const BASELINE_MS = 7 * DAY_MS;
/** These bring back what was there before, or sum up many hours. */
const RETURNS = ['recovered', 'found', 'unpurge', 'restore', 'refund', 'gap'];

type Watched = { serverId: string; unit: Unit; item: string };

const nameOf = ({ serverId, unit, item }: Watched) => JSON.stringify([serverId, unit, item]);
const figure = (amount: number) => amount.toLocaleString('en');

async function busiestHour({ flows }: Queries, watched: Watched, recent: FlowScope) {
  const rows = await flows.bySource(watched, { ...recent, serverIds: [watched.serverId] });
  const fresh = rows.filter(({ cause }) => !RETURNS.includes(cause));
  const hours = [...new Set(fresh.map(({ start }) => start))].map((start) => {
    const sources = fresh.filter((row) => row.start === start);
    const [main] = sources.toSorted((a, b) => b.created - a.created);
    return {
      start,
      cause: main?.cause,
      created: sources.reduce((sum, row) => sum + row.created, 0),
    };
  });
  return hours.sort((a, b) => b.created - a.created)[0];
}

/** An item or an account rises at most once in a day, however long the rise lasts. */
export async function findRises(queries: Queries, now: number): Promise<NewAlert[]> {
  const to = startOf('hour', now) + HOUR_MS;
  const recent: FlowScope = { span: 'hour', from: to - RECENT_MS, to };
  const busy = (await queries.flows.peaks(recent)).filter(({ unit, peak }) => peak >= FLOORS[unit]);
  if (busy.length === 0) return [];

  const baseline = { ...recent, from: recent.from - BASELINE_MS, to: recent.from };
  const earlier = await queries.flows.peaks(baseline);
  const usualOf = new Map(earlier.map((row) => [nameOf(row), row.peak]));
  // A server that is new, or back after a week, has no usual to go by.
  const known = new Set(
    earlier.flatMap(({ serverId, firstAt }) => (firstAt <= recent.from - DAY_MS ? serverId : [])),
  );
  const raised = new Set((await queries.alerts.raisedSince('rise', now - DAY_MS)).map(nameOf));

  const alerts: NewAlert[] = [];
  for (const { serverId, unit, item, peak } of busy) {
    const watched = { serverId, unit, item };
    const usual = usualOf.get(nameOf(watched)) ?? 0;
    const isRise = (created: number) => created >= Math.max(FLOORS[unit], FACTOR * usual);
    if (!isRise(peak) || !known.has(serverId) || raised.has(nameOf(watched))) continue;
    const hour = await busiestHour(queries, watched, recent);
    if (!hour || !isRise(hour.created)) continue;

    const before = usual > 0 ? `the most in an hour was ${figure(usual)}` : 'there was none';
    alerts.push({
      ...watched,
      type: 'rise',
      key: `${unit} ${item} ${hour.start}`,
      serial: null,
      title: `Sudden rise in ${unit === 'money' ? `${item} money` : item}`,
      message: `${figure(hour.created)} created in one hour, mostly by "${hour.cause}". In the week before, ${before}.`,
      raisedAt: now,
    });
  }
  return alerts;
}
