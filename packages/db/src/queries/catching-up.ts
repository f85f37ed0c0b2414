import type { CommandOutcome } from '@hotdrop/core/protocol';
import { and, count, desc, eq, gt, inArray, sql } from 'drizzle-orm';
import {
  auditLog,
  carriedForward,
  commands,
  inventories,
  invitations,
  ledger,
  proposals,
  session,
} from '../schema';
import { batches, type Orm } from './support';

/** What it takes to bring a database that was restored from a backup level with its agents. */
export function catchingUpQueries(orm: Orm) {
  const { id, serverId, state, outcome } = commands;
  const isHeld = (why: string, onServer?: string) =>
    and(
      eq(state, 'needs_checking'),
      onServer === undefined ? undefined : eq(serverId, onServer),
      eq(sql`${outcome} ->> 'message'`, why),
    );

  return {
    /** Those that wait, or have been sent. */
    async openCommands(onServer: string) {
      const isOpen = and(eq(serverId, onServer), inArray(state, ['waiting', 'sent']));
      return orm.select({ id, state }).from(commands).where(isOpen);
    },

    /** Nothing sends them any more, and `why` finds them again. */
    async hold(commandIds: string[], why: string): Promise<void> {
      const doubt: CommandOutcome = { state: 'needs_checking', message: why };
      for (const batch of batches(commandIds)) {
        await orm
          .update(commands)
          .set({ state: doubt.state, outcome: doubt })
          .where(and(inArray(id, batch), inArray(state, ['waiting', 'sent', 'needs_checking'])));
      }
    },

    async held(why: string, onServer: string, limit: number) {
      const rows = orm.select({ id, createdAt: commands.createdAt }).from(commands);
      return rows.where(isHeld(why, onServer)).orderBy(commands.position).limit(limit);
    },

    async countHeld(why: string): Promise<number> {
      const [row] = await orm.select({ total: count() }).from(commands).where(isHeld(why));
      return row?.total ?? 0;
    },

    /** Gives those that were held for this reason. */
    async release(why: string, to: 'waiting' | 'cancelled') {
      return orm
        .update(commands)
        .set({ state: to, outcome: null, settledAt: to === 'cancelled' ? Date.now() : null })
        .where(isHeld(why))
        .returning({ serverId });
    },

    /** In place of the doubt that held it. */
    async resolve(commandId: string, known: CommandOutcome): Promise<void> {
      await orm
        .update(commands)
        .set({ state: known.state, outcome: known, settledAt: Date.now() })
        .where(eq(id, commandId));
    },

    async proposalsVoidedWith(remark: string) {
      const condition = and(eq(proposals.state, 'voided'), eq(proposals.remark, remark));
      return orm.select().from(proposals).where(condition);
    },

    /** The next outermost inventories of Hotdrop's own that the mirror has. */
    async mirroredRoots(onServer: string, after: string, limit: number): Promise<string[]> {
      const { rootId, isCopy } = inventories;
      const rows = await orm
        .selectDistinct({ rootId })
        .from(inventories)
        .where(and(eq(inventories.serverId, onServer), eq(isCopy, false), gt(rootId, after)))
        .orderBy(rootId)
        .limit(limit);
      return rows.map((row) => row.rootId);
    },

    /** The next holders that the ledger names. */
    async bookedRoots(onServer: string, after: string, limit: number): Promise<string[]> {
      const { inventoryId } = ledger;
      const rows = await orm
        .selectDistinct({ inventoryId })
        .from(ledger)
        .where(and(eq(ledger.serverId, onServer), gt(inventoryId, after)))
        .orderBy(inventoryId)
        .limit(limit);
      return rows.map((row) => row.inventoryId);
    },

    /** What the ledger says that they hold. An item can have two rows, if lines were pruned. */
    async bookedItems(onServer: string, rootIds: string[]) {
      const theirs = (table: typeof ledger | typeof carriedForward) =>
        and(
          eq(table.serverId, onServer),
          inArray(table.inventoryId, rootIds),
          eq(table.unit, 'item'),
        );
      const { inventoryId, item, delta } = ledger;
      const kept = await orm
        .select({ inventoryId, item, balance: sql`sum(${delta})`.mapWith(Number) })
        .from(ledger)
        .where(theirs(ledger))
        .groupBy(inventoryId, item);
      return [...kept, ...(await orm.select().from(carriedForward).where(theirs(carriedForward)))];
    },

    /** The newest entry of the audit log, or the one with this id. */
    async auditMark(entryId?: number) {
      const [row] = await orm
        .select({ id: auditLog.id, at: auditLog.at })
        .from(auditLog)
        .where(entryId === undefined ? undefined : eq(auditLog.id, entryId))
        .orderBy(desc(auditLog.id))
        .limit(1);
      return row;
    },

    async endSessionsAndInvitations(): Promise<void> {
      await orm.delete(session);
      await orm.delete(invitations);
    },
  };
}
