import {
  and,
  count,
  desc,
  eq,
  gt,
  inArray,
  isNotNull,
  isNull,
  lt,
  max,
  notInArray,
  or,
  sql,
} from 'drizzle-orm';
import { ledger } from '../schema';
import { type Orm, onServers, type Page, type ServerFilter } from './support';

export type LedgerRow = typeof ledger.$inferSelect;

export type LedgerFilter = ServerFilter & {
  rootIds?: string[];
  item?: string;
  serial?: string;
  /** Also matches its variants, as `observed` does `observed_away`. */
  cause?: string;
  change?: keyof typeof CHANGES;
};

const { id, serverId, inventoryId, item, serial, stackId, delta, other, cause, unit } = ledger;

/** Paging needs to know only that there is more, and counting millions of lines takes seconds. */
const COUNTED_AHEAD = 1000;

const CHANGES = {
  created: and(gt(delta, 0), isNull(other)),
  destroyed: and(lt(delta, 0), isNull(other)),
  received: and(gt(delta, 0), isNotNull(other)),
  handedOn: and(lt(delta, 0), isNotNull(other)),
};

// The plus keeps the planner from walking a whole server's lines instead of a narrower index.
const isOn = (server: string) => eq(sql`+${serverId}`, server);

const hasCause = (name: string) =>
  or(eq(cause, name), eq(sql`substr(${cause}, 1, ${name.length + 1})`, `${name}_`));

/** Following items through the ledger. */
export function trailQueries(orm: Orm) {
  return {
    async lines(filter: LedgerFilter, { offset, limit }: Page) {
      const { rootIds } = filter;
      const condition = and(
        onServers(rootIds ? serverId : sql`+${serverId}`, filter),
        rootIds && inArray(inventoryId, rootIds),
        filter.item === undefined ? undefined : eq(item, filter.item),
        filter.serial === undefined ? undefined : eq(serial, filter.serial),
        filter.cause === undefined ? undefined : hasCause(filter.cause),
        filter.change && CHANGES[filter.change],
      );
      const rows = await orm
        .select()
        .from(ledger)
        .where(condition)
        .orderBy(desc(id))
        .limit(limit)
        .offset(offset);
      const counted = orm
        .select({ id })
        .from(ledger)
        .where(condition)
        .limit(offset + limit + COUNTED_AHEAD);
      const [all] = await orm.select({ total: count() }).from(counted.as('counted'));
      return { rows, total: all?.total ?? 0 };
    },

    /** One item's first line and its newest ones, oldest first. Its serial may have been edited. */
    async ofOne(onServer: string, mark: { serial?: string; stackId?: string }, limit: number) {
      const hasSerial = mark.serial === undefined ? undefined : eq(serial, mark.serial);
      const numbered = orm
        .selectDistinct({ stackId })
        .from(ledger)
        .where(and(isOn(onServer), hasSerial));
      const marks = [
        hasSerial,
        hasSerial && inArray(stackId, numbered),
        mark.stackId === undefined ? undefined : eq(stackId, mark.stackId),
      ];
      const condition = and(isOn(onServer), or(...marks) ?? sql`false`);
      const newest = await orm
        .select()
        .from(ledger)
        .where(condition)
        .orderBy(desc(id))
        .limit(limit + 1);
      if (newest.length <= limit) return { rows: newest.reverse(), isCut: false };
      const first = await orm.select().from(ledger).where(condition).orderBy(id).limit(1);
      return { rows: [...first, ...newest.slice(0, limit).reverse()], isCut: true };
    },

    /** What came to and left a holder, by counterpart and cause, the latest first. */
    async flows(onServer: string, rootIds: string[], key: string, limit: number) {
      const sum = (isIncoming: boolean) =>
        sql`sum(case when ${isIncoming ? gt(delta, 0) : lt(delta, 0)} then abs(${delta}) else 0 end)`.mapWith(
          Number,
        );
      const sums = { incoming: sum(true), outgoing: sum(false) };
      const condition = and(
        ...[eq(serverId, onServer), inArray(inventoryId, rootIds), eq(item, key), eq(unit, 'item')],
        or(isNull(other), notInArray(other, rootIds)),
        or(gt(delta, 0), lt(delta, 0)),
      );
      const rows = await orm
        .select({ other, cause, by: ledger.by, ...sums, lastAt: max(ledger.at) })
        .from(ledger)
        .where(condition)
        .groupBy(other, cause, ledger.by)
        .orderBy(desc(max(id)))
        .limit(limit + 1);
      const [all] = await orm.select(sums).from(ledger).where(condition);
      const totals = { incoming: all?.incoming ?? 0, outgoing: all?.outgoing ?? 0 };
      return { rows: rows.slice(0, limit), isCut: rows.length > limit, ...totals };
    },
  };
}
