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
  lte,
  or,
  type SQL,
  sql,
} from 'drizzle-orm';
import { ledger, recoveries, setAside } from '../schema';
import { batches, type Orm } from './support';

export type RecoveryRow = typeof recoveries.$inferSelect;
type State = RecoveryRow['state'];

export type RecoveryFilter = Partial<Pick<RecoveryRow, 'serverId' | 'type' | 'subject'>> & {
  states?: State[];
};

const MOST_LISTED = 100;

const total = (value: SQL) => sql`coalesce(sum(${value}), 0)`.mapWith(Number);

export function recoveryQueries(orm: Orm) {
  const { id, serverId, type, subject, state, cursor } = recoveries;

  return {
    async add(row: typeof recoveries.$inferInsert): Promise<void> {
      await orm.insert(recoveries).values(row);
    },

    async find(recoveryId: string): Promise<RecoveryRow | undefined> {
      const [row] = await orm.select().from(recoveries).where(eq(id, recoveryId));
      return row;
    },

    /** Newest first. */
    async list(filter: RecoveryFilter): Promise<RecoveryRow[]> {
      const condition = and(
        filter.serverId === undefined ? undefined : eq(serverId, filter.serverId),
        filter.type && eq(type, filter.type),
        filter.subject === undefined ? undefined : eq(subject, filter.subject),
        filter.states && inArray(state, filter.states),
      );
      const rows = orm.select().from(recoveries).where(condition);
      return rows.orderBy(desc(recoveries.createdAt)).limit(MOST_LISTED);
    },

    /** Returns false if it was in none of the states `from`. */
    async move(
      recoveryId: string,
      from: State[],
      to: Pick<RecoveryRow, 'state'> & Partial<Pick<RecoveryRow, 'staff' | 'reason'>>,
    ): Promise<boolean> {
      const condition = and(eq(id, recoveryId), inArray(state, from));
      return (await orm.update(recoveries).set(to).where(condition).returning({ id })).length > 0;
    },

    async advance(recoveryId: string, to: number): Promise<void> {
      const condition = and(eq(id, recoveryId), lt(cursor, to));
      await orm.update(recoveries).set({ cursor: to }).where(condition);
    },

    /** What a recovery took from holders, oldest first. */
    async losses(recoveryId: string, after: number, limit: number) {
      const isLoss = and(eq(ledger.recoveryId, recoveryId), lt(ledger.delta, 0));
      const rows = orm
        .select()
        .from(ledger)
        .where(and(isLoss, gt(ledger.id, after)));
      return rows.orderBy(ledger.id).limit(limit);
    },

    /** How much of this loss is left, after what restores to earlier times have given back. */
    async stillLost(line: typeof ledger.$inferSelect, inventoryIds: string[]): Promise<number> {
      const { id: lineId, delta, cause, recoveryId } = ledger;
      const isRestored = and(eq(cause, 'restore'), gt(delta, 0));
      const isThisRecovery = eq(recoveryId, line.recoveryId ?? '');
      const ofThisKind = and(
        eq(ledger.serverId, line.serverId),
        inArray(ledger.inventoryId, inventoryIds),
        eq(ledger.item, line.item),
        line.serial === null ? isNull(ledger.serial) : eq(ledger.serial, line.serial),
      );
      const isLostSoFar = and(isThisRecovery, lt(delta, 0), lte(lineId, line.id));
      const [row] = await orm
        .select({ lost: total(sql`-${delta}`) })
        .from(ledger)
        .where(and(ofThisKind, or(isLostSoFar, and(isRestored, gt(lineId, line.id)))));
      return Math.max(0, Math.min(-line.delta, row?.lost ?? 0));
    },

    async tally(recoveryId: string, unclaimedPrefix: string) {
      const { delta, inventoryId } = ledger;
      const isUnclaimed = sql`${inventoryId} like ${`${unclaimedPrefix}%`}`;
      const [row = { taken: 0, returned: 0, unclaimed: 0 }] = await orm
        .select({
          taken: total(sql`case when ${delta} < 0 then -${delta} end`),
          returned: total(sql`case when ${delta} > 0 then ${delta} end`),
          unclaimed: total(sql`case when ${delta} > 0 and ${isUnclaimed} then ${delta} end`),
        })
        .from(ledger)
        .where(eq(ledger.recoveryId, recoveryId));
      return row;
    },

    async putAside(rows: Array<typeof setAside.$inferInsert>): Promise<void> {
      for (const batch of batches(rows)) await orm.insert(setAside).values(batch);
    },

    async readAside(recoveryId: string, after: number, limit: number) {
      const condition = and(eq(setAside.recoveryId, recoveryId), gt(setAside.position, after));
      return orm.select().from(setAside).where(condition).orderBy(setAside.position).limit(limit);
    },

    async measureAside({ id: recoveryId, cursor: reached }: Pick<RecoveryRow, 'id' | 'cursor'>) {
      const { inventories, characterId, profile, itemCount, position } = setAside;
      const carrier = sql`case when ${isNotNull(inventories)} then ${characterId} end`;
      const [row] = await orm
        .select({
          rows: count(),
          rowsDone: total(sql`case when ${position} <= ${reached} then 1 end`),
          players: sql`count(distinct ${carrier})`.mapWith(Number),
          places: total(sql`case when ${characterId} is null then 1 end`),
          profiles: count(profile),
          items: total(sql`${itemCount}`),
        })
        .from(setAside)
        .where(eq(setAside.recoveryId, recoveryId));
      return row ?? { rows: 0, rowsDone: 0, players: 0, places: 0, profiles: 0, items: 0 };
    },

    /** The items that there were most of. */
    async largestLosses(recoveryId: string, limit: number) {
      const lost = total(sql`-${ledger.delta}`);
      return orm
        .select({ item: ledger.item, count: lost })
        .from(ledger)
        .where(and(eq(ledger.recoveryId, recoveryId), eq(ledger.unit, 'item'), lt(ledger.delta, 0)))
        .groupBy(ledger.item)
        .orderBy(desc(lost), ledger.item)
        .limit(limit);
    },

    async dropAside(recoveryId: string): Promise<void> {
      await orm.delete(setAside).where(eq(setAside.recoveryId, recoveryId));
    },
  };
}
