import { periodOf, type Range, startOf } from '@hotdrop/core/economy';
import { DAY_MS, HOUR_MS } from '@hotdrop/core/time';
import type { FlowScope, Queries, Subject } from '@hotdrop/db';
import { UserError } from '../errors';

const MOST_MOVERS = 10;
const MOST_MARKERS = 500;
const EVERYTHING: Subject[] = [{ unit: 'item' }, { unit: 'money' }];

/** Without a subject it is about everything, and without servers about all of them. */
export type Lens = { subject?: Subject; serverIds?: string[] };

type Sums = { created: number; destroyed: number };

const NOTHING: Sums = { created: 0, destroyed: 0 };
const netOf = ({ created, destroyed }: Sums) => created - destroyed;

function largest<Row>(rows: Row[], sizeOf: (row: Row) => number): Row[] {
  const sized = rows.filter((row) => sizeOf(row) > 0);
  return sized.sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MOST_MOVERS);
}

/** What the economy page draws. It reads only roll-ups, so it costs by the range, not by the ledger. */
export async function readCharts(
  { flows, releases }: Queries,
  { subject, serverIds, range }: Lens & { range: Range },
  now: number,
) {
  const period = periodOf(range, now);
  const scope = { ...period, serverIds };
  const charts = await Promise.all(
    (subject ? [subject] : EVERYTHING).map(async (each) => ({
      unit: each.unit,
      flows: await flows.bySource(each, scope),
    })),
  );
  // Whole days come from their own sums, of which there are far fewer.
  const midnight = startOf('day', period.from + DAY_MS - 1);
  const hours: FlowScope = { ...scope, span: 'hour', to: midnight };
  const days: FlowScope = { ...scope, span: 'day', from: midnight };
  const all = subject ? [] : await flows.byItem(hours, days);
  const items = all.filter(({ unit }) => unit === 'item');
  const newest = await releases.list({ offset: 0, limit: MOST_MARKERS });
  return {
    period,
    charts,
    growing: largest(items, netOf),
    accounts: all.filter(({ unit }) => unit === 'money'),
    releases: newest.rows.filter(({ createdAt }) => createdAt >= period.from).reverse(),
  };
}

/** Pairs the rows of two periods, each added up by what `nameOf` calls it. */
function sideBySide<Row extends Sums>(before: Row[], after: Row[], nameOf: (row: Row) => string) {
  const pairs = new Map<string, { name: string; before: Sums; after: Sums }>();
  for (const [side, rows] of [['before', before] as const, ['after', after] as const]) {
    for (const row of rows) {
      const name = nameOf(row);
      const pair = pairs.get(name) ?? { name, before: NOTHING, after: NOTHING };
      const { created, destroyed } = pair[side];
      const sums = { created: created + row.created, destroyed: destroyed + row.destroyed };
      pairs.set(name, { ...pair, [side]: sums });
    }
  }
  return [...pairs.values()];
}

const shiftOf = ({ before, after }: { before: Sums; after: Sums }) =>
  Math.abs(after.created - before.created) + Math.abs(after.destroyed - before.destroyed);

/**
 * Compares up to 23 whole hours after a release with the same hours of the day before, since a
 * server's evenings differ from its mornings. The release's own hour belongs to neither.
 */
export async function compareRelease(
  { flows, releases }: Queries,
  { subject, serverIds, number }: Lens & { number: number },
  now: number,
) {
  const release = await releases.find(number);
  if (!release) throw new UserError('not_found', `There is no release ${number}.`);
  const from = startOf('hour', release.createdAt) + HOUR_MS;
  const length = Math.max(0, Math.min(DAY_MS - HOUR_MS, startOf('hour', now) - from));
  const scopeFrom = (start: number): FlowScope => {
    return { span: 'hour', from: start, to: start + length, serverIds };
  };
  const [before, after] = [scopeFrom(from - DAY_MS), scopeFrom(from)];

  const sources = await Promise.all(
    (subject ? [subject] : EVERYTHING).map(async (each) => {
      const read = (scope: FlowScope) => flows.bySource(each, scope);
      const rows = sideBySide(await read(before), await read(after), ({ cause }) => cause);
      return { unit: each.unit, rows: rows.sort((a, b) => shiftOf(b) - shiftOf(a)) };
    }),
  );
  const itemsIn = async (scope: FlowScope) =>
    subject ? [] : (await flows.byItem(scope)).filter(({ unit }) => unit === 'item');
  const items = sideBySide(await itemsIn(before), await itemsIn(after), ({ item }) => item);
  return { release, hours: length / HOUR_MS, sources, items: largest(items, shiftOf) };
}
