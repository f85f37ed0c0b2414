import {
  and,
  eq,
  exists,
  gt,
  gte,
  inArray,
  isNull,
  lt,
  lte,
  ne,
  not,
  notInArray,
  or,
  type SQL,
  sql,
} from 'drizzle-orm';
import { carriedForward, inventoryHistory as history, ledger, recoveries } from '../schema';
import { type Orm, upsertBatches } from './support';

type Balance = typeof carriedForward.$inferSelect;

/** Deleting what is behind the horizon. Each step belongs in a transaction. */
export function pruningQueries(orm: Orm) {
  const { id, serverId, inventoryId, unit, item, delta, recoveryId, at } = ledger;

  async function carryForward(lines: Balance[]): Promise<void> {
    const sums = new Map<string, Balance>();
    for (const { balance, ...key } of lines) {
      const name = JSON.stringify(key);
      sums.set(name, { ...key, balance: balance + (sums.get(name)?.balance ?? 0) });
    }
    const { serverId, inventoryId, unit, item, balance } = carriedForward;
    for (const batch of upsertBatches([...sums.values()], (sum) => [
      sum.serverId,
      sum.inventoryId,
      sum.unit,
      sum.item,
    ])) {
      await orm
        .insert(carriedForward)
        .values(batch)
        .onConflictDoUpdate({
          target: [serverId, inventoryId, unit, item],
          set: { balance: sql`${balance} + excluded.balance` },
        });
      const servers = [...new Set(batch.map((each) => each.serverId))];
      const inventories = batch.map((each) => each.inventoryId);
      const isTouched = and(inArray(serverId, servers), inArray(inventoryId, inventories));
      await orm.delete(carriedForward).where(and(isTouched, eq(balance, 0)));
    }
  }

  async function pruneLines(condition: SQL | undefined, limit: number): Promise<number> {
    const due = orm.select({ id }).from(ledger).where(condition).limit(limit);
    const pruned = await orm
      .delete(ledger)
      .where(inArray(id, due))
      .returning({ serverId, inventoryId, unit, item, balance: delta });
    await carryForward(pruned);
    return pruned.length;
  }

  const linesOfRecovery = (condition?: SQL) =>
    exists(
      orm
        .select({ id })
        .from(ledger)
        .where(and(eq(recoveryId, recoveries.id), condition)),
    );

  /** No undo and no returning store will ever read its lines again. */
  const isOver = (horizon: number) =>
    sql`${and(
      inArray(recoveries.state, ['purged', 'undone', 'found']),
      lt(recoveries.createdAt, horizon),
    )}`;

  return {
    /** Lines that are part of no recovery. Gives how many went. */
    ordinaryLines(horizon: number, limit: number): Promise<number> {
      // A purge's undo subtracts what restores have brought back of its item.
      const undoable = orm
        .select({ item: recoveries.subject })
        .from(recoveries)
        .where(and(eq(recoveries.type, 'purge'), not(isOver(horizon))));
      const isFree = or(ne(ledger.cause, 'restore'), notInArray(item, undoable));
      return pruneLines(and(isNull(recoveryId), lt(at, horizon), isFree), limit);
    },

    /** A restore reads all lines of a recovery or none, so they go once the last is old enough. */
    recoveryLines(horizon: number, limit: number): Promise<number> {
      const over = orm
        .select({ id: recoveries.id })
        .from(recoveries)
        .where(and(isOver(horizon), not(linesOfRecovery(gte(at, horizon)))));
      return pruneLines(inArray(recoveryId, over), limit);
    },

    async historyAfter(rowId: number, limit: number) {
      const { id, serverId, inventoryId, isWhole, at, patch } = history;
      const isRemoval = sql`${patch} ->> 'to' is null`.mapWith(Boolean);
      return orm
        .select({ id, serverId, inventoryId, isWhole, isRemoval, at })
        .from(history)
        .where(gt(id, rowId))
        .orderBy(id)
        .limit(limit);
    },

    async historyUpTo(onServer: string, ofInventory: string, rowId: number): Promise<void> {
      const isItsRow = and(eq(history.serverId, onServer), eq(history.inventoryId, ofInventory));
      await orm.delete(history).where(and(isItsRow, lte(history.id, rowId)));
    },

    /** What the pruned lines of these outermost inventories came to. */
    async carriedForward(onServer: string, rootIds: string[]): Promise<Balance[]> {
      const { serverId, inventoryId } = carriedForward;
      const isTheirs = and(eq(serverId, onServer), inArray(inventoryId, rootIds));
      return orm.select().from(carriedForward).where(isTheirs);
    },
  };
}
