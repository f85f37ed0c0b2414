import { type Period, SPANS, type Span, startOf } from '@hotdrop/core/economy';
import { and, type Column, eq, gte, inArray, lt, max, min, or, sql } from 'drizzle-orm';
import { flowsByItem, flowsBySource, type ledger } from '../schema';
import { type Orm, upsertBatches } from './support';

type Line = typeof ledger.$inferInsert;
type Flow = typeof flowsBySource.$inferSelect;
type RollUps = typeof flowsBySource | typeof flowsByItem;

export type Unit = Line['unit'];
/** One item or account, or without `item` all of them. */
export type Subject = { unit: Unit; item?: string };
export type FlowScope = Period & { serverIds?: readonly string[] };

const ALL = '';
const SPAN_NAMES = Object.keys(SPANS) as Span[];

/** `keysOf` names the sums that a line counts towards, in each span. A move counts towards none. */
function rollUp(lines: Line[], keysOf: (line: Line) => Array<[item: string, cause: string]>) {
  const sums = new Map<string, Flow>();
  for (const line of lines) {
    const { serverId, unit, delta, at, other } = line;
    if (delta === 0 || typeof other === 'string') continue;
    for (const span of SPAN_NAMES) {
      for (const [item, cause] of keysOf(line)) {
        const key = { serverId, unit, item, cause, span, start: startOf(span, at) };
        const id = JSON.stringify(key);
        const sum = sums.get(id) ?? { ...key, created: 0, destroyed: 0 };
        sum[delta > 0 ? 'created' : 'destroyed'] += Math.abs(delta);
        sums.set(id, sum);
      }
    }
  }
  return [...sums.values()];
}

/** Only `ledger.add` calls this, so the roll-ups are in the transaction of their lines. */
export async function addToFlows(orm: Orm, lines: Line[]): Promise<void> {
  async function add(table: RollUps, flows: Flow[], ...moreKeys: (typeof flowsBySource.cause)[]) {
    const { serverId, unit, item, span, start, created, destroyed } = table;
    const set = {
      created: sql`${created} + excluded.created`,
      destroyed: sql`${destroyed} + excluded.destroyed`,
    };
    const target = [serverId, unit, item, span, start, ...moreKeys];
    for (const batch of upsertBatches(flows, (flow) => [
      flow.serverId,
      flow.unit,
      flow.item,
      flow.span,
      flow.start,
      flow.cause,
    ])) {
      await orm.insert(table).values(batch).onConflictDoUpdate({ target, set });
    }
  }
  const bySource = rollUp(lines, ({ item, cause }) =>
    [...new Set([item, ALL])].map((each) => [each, cause]),
  );
  const byItem = rollUp(lines, ({ item }) => [[item, ALL]]);
  await add(flowsBySource, bySource, flowsBySource.cause);
  await add(flowsByItem, byItem);
}

const total = (column: Column) => sql`sum(${column})`.mapWith(Number);

const sumsOf = ({ created, destroyed }: RollUps) => ({
  created: total(created),
  destroyed: total(destroyed),
});

const within = (table: RollUps, { span, from, to, serverIds }: FlowScope) =>
  and(
    eq(table.span, span),
    gte(table.start, from),
    lt(table.start, to),
    serverIds && inArray(table.serverId, [...serverIds]),
  );

/** What was created and destroyed. None of these reads the ledger. */
export function flowQueries(orm: Orm) {
  return {
    async bySource({ unit, item = ALL }: Subject, scope: FlowScope) {
      const { start, cause } = flowsBySource;
      const isSubject = and(eq(flowsBySource.unit, unit), eq(flowsBySource.item, item));
      return orm
        .select({ start, cause, ...sumsOf(flowsBySource) })
        .from(flowsBySource)
        .where(and(isSubject, within(flowsBySource, scope)))
        .groupBy(start, cause)
        .orderBy(start, cause);
    },

    async byItem(...scopes: [FlowScope, ...FlowScope[]]) {
      const { unit, item } = flowsByItem;
      return orm
        .select({ unit, item, ...sumsOf(flowsByItem) })
        .from(flowsByItem)
        .where(or(...scopes.map((scope) => within(flowsByItem, scope))))
        .groupBy(unit, item)
        .orderBy(unit, item);
    },

    /** For each server and item, the most that was created in one span, and its first span. */
    async peaks(scope: FlowScope) {
      const { serverId, unit, item, created, start } = flowsByItem;
      const [peak, firstAt] = [max(created).mapWith(Number), min(start).mapWith(Number)];
      return orm
        .select({ serverId, unit, item, peak, firstAt })
        .from(flowsByItem)
        .where(within(flowsByItem, scope))
        .groupBy(serverId, unit, item);
    },
  };
}
