import { and, count, eq, gt, inArray, isNotNull, sql } from 'drizzle-orm';
import { characters, holdings, inventories, serialSuspects as suspects } from '../schema';
import { fromInsert, type Orm } from './support';

export type Suspect = typeof suspects.$inferSelect;

export function serialQueries(orm: Orm) {
  const { serverId, inventoryId, rootId, carrierId, isCopy, inventory } = inventories;
  const { item, serial } = holdings;

  return {
    /** Every stack whose serial another stack in the mirror has too. */
    async repeated() {
      const serials = orm
        .select({ serial })
        .from(holdings)
        .where(isNotNull(serial))
        .groupBy(serial)
        .having(gt(count(), 1));
      return orm
        .select({
          serverId,
          rootId,
          carrierId,
          isCopy,
          readAt: sql`coalesce(${inventory} -> 'copy' ->> 'readAt', '0')`.mapWith(Number),
          item,
          serial: sql<string>`${serial}`,
          source: characters.source,
        })
        .from(holdings)
        .innerJoin(
          inventories,
          and(eq(holdings.serverId, serverId), eq(holdings.inventoryId, inventoryId)),
        )
        .leftJoin(
          characters,
          and(eq(characters.serverId, serverId), eq(characters.characterId, carrierId)),
        )
        .where(inArray(serial, serials))
        .orderBy(rootId);
    },

    async suspects(): Promise<Suspect[]> {
      return orm.select().from(suspects);
    },

    async suspect(row: Suspect): Promise<void> {
      await orm
        .insert(suspects)
        .values(row)
        .onConflictDoUpdate({
          target: [suspects.serverId, suspects.item, suspects.serial],
          set: fromInsert('holders', 'readings', 'certainSince', 'isRaised'),
        });
    },

    async clear(row: Suspect): Promise<void> {
      const isThisOne = and(eq(suspects.item, row.item), eq(suspects.serial, row.serial));
      await orm.delete(suspects).where(and(eq(suspects.serverId, row.serverId), isThisOne));
    },
  };
}
