import {
  and,
  desc,
  eq,
  gt,
  gte,
  inArray,
  isNotNull,
  like,
  lte,
  max,
  min,
  notInArray,
  or,
} from 'drizzle-orm';
import { inventoryHistory as history, ledger } from '../schema';
import { batches, type Orm } from './support';

/** Looking back through the history and the ledger. */
export function pastQueries(orm: Orm) {
  const among = (serverId: string, ids: string[]) =>
    and(eq(history.serverId, serverId), inArray(history.inventoryId, ids));

  return {
    /** The last whole row up to then, and the rows after it. */
    async rowsUpTo(serverId: string, inventoryId: string, at: number) {
      const condition = and(among(serverId, [inventoryId]), lte(history.at, at));
      const [whole] = await orm
        .select({ id: history.id })
        .from(history)
        .where(and(condition, eq(history.isWhole, true)))
        .orderBy(desc(history.id))
        .limit(1);
      if (!whole) return [];
      const rows = orm.select().from(history);
      return rows.where(and(condition, gte(history.id, whole.id))).orderBy(history.id);
    },

    /** When any of these last changed up to then, or null. */
    async changeUpTo(serverId: string, ids: string[], at: number): Promise<number | null> {
      const [row] = await orm
        .select({ at: max(history.at) })
        .from(history)
        .where(and(among(serverId, ids), lte(history.at, at)));
      return row?.at ?? null;
    },

    async changeAfter(serverId: string, ids: string[], at: number): Promise<number | null> {
      const [row] = await orm
        .select({ at: min(history.at) })
        .from(history)
        .where(and(among(serverId, ids), gt(history.at, at)));
      return row?.at ?? null;
    },

    async lastRowId(): Promise<number> {
      const [row] = await orm.select({ id: max(history.id) }).from(history);
      return row?.id ?? 0;
    },

    /** Which of these have a history row after that one. */
    async changedSince(serverId: string, ids: string[], rowId: number): Promise<string[]> {
      const found: string[] = [];
      for (const batch of batches(ids)) {
        const rows = await orm
          .selectDistinct({ id: history.inventoryId })
          .from(history)
          .where(and(among(serverId, batch), gt(history.id, rowId)));
        found.push(...rows.map(({ id }) => id));
      }
      return found;
    },

    /** Moves between these outermost inventories and any other, after a time. */
    async flowsSince(serverId: string, rootIds: string[], at: number) {
      const { item, delta, other, serial } = ledger;
      const rows = await orm
        .select({ item, delta, other, serial })
        .from(ledger)
        .where(
          and(
            eq(ledger.serverId, serverId),
            inArray(ledger.inventoryId, rootIds),
            eq(ledger.unit, 'item'),
            gt(ledger.at, at),
            isNotNull(other),
            notInArray(other, rootIds),
          ),
        );
      return rows.map((row) => ({ ...row, other: row.other ?? '' }));
    },

    /** Lines of the recoveries that have touched these inventories since: theirs, and the prefix's. */
    async recoveriesSince(serverId: string, rootIds: string[], at: number, prefix: string) {
      const { recoveryId, inventoryId, item, delta, serial } = ledger;
      const isOurs = and(
        eq(ledger.serverId, serverId),
        inArray(inventoryId, rootIds),
        gt(ledger.at, at),
      );
      const touching = orm.select({ recoveryId }).from(ledger).where(isOurs);
      return orm
        .select({ recoveryId, inventoryId, item, delta, serial })
        .from(ledger)
        .where(and(inArray(recoveryId, touching), or(isOurs, like(inventoryId, `${prefix}%`))));
    },
  };
}
