import { HOLDER_KINDS } from '@hotdrop/core/inventory';
import { and, count, desc, eq, inArray, or, sql } from 'drizzle-orm';
import { characters, holdings, inventories, servers } from '../schema';
import {
  batches,
  containsWords,
  type Orm,
  onServers,
  type Page,
  type ServerFilter,
} from './support';

export type InventoryFilter = ServerFilter & {
  kind?: (typeof HOLDER_KINDS)[number];
  search?: string;
};

/** Stacks that match all that is given. */
export type StackFilter = ServerFilter & { item?: string; serial?: string; stackId?: string };

/** Browsing and searching the mirror. */
export function inspectionQueries(orm: Orm) {
  const { serverId, inventoryId, rootId, carrierId, kind } = inventories;
  const itsCarrier = and(eq(characters.serverId, serverId), eq(characters.characterId, carrierId));
  const itsInventory = and(eq(holdings.serverId, serverId), eq(holdings.inventoryId, inventoryId));
  const holderId = sql<string>`coalesce('playerinventory-' || ${carrierId}, ${rootId})`;
  const total = sql`sum(${holdings.count})`.mapWith(Number);

  const matching = (filter: StackFilter) =>
    and(
      // The plus keeps the planner from walking a whole server's stacks by their primary key.
      onServers(sql`+${holdings.serverId}`, filter),
      filter.item === undefined ? undefined : eq(holdings.item, filter.item),
      filter.serial === undefined ? undefined : eq(holdings.serial, filter.serial),
      filter.stackId === undefined ? undefined : eq(holdings.stackId, filter.stackId),
    );

  return {
    /** Outermost inventories, the last changed first. */
    async list(filter: InventoryFilter, { offset, limit }: Page) {
      const { search } = filter;
      const condition = and(
        inArray(kind, filter.kind ? [filter.kind] : [...HOLDER_KINDS]),
        onServers(serverId, filter),
        or(
          containsWords(inventories.searchText, search),
          containsWords(characters.searchText, search),
        ),
      );
      const { inventory, isCopy, updatedAt } = inventories;
      const rows = await orm
        .select({
          ...{ serverId, inventoryId, kind, inventory, isCopy, updatedAt },
          ...{ source: characters.source, serverName: servers.name, simulated: servers.simulated },
        })
        .from(inventories)
        .innerJoin(servers, eq(servers.id, serverId))
        .leftJoin(characters, itsCarrier)
        .where(condition)
        .orderBy(desc(updatedAt), serverId, inventoryId)
        .limit(limit)
        .offset(offset);
      const [all] = await orm
        .select({ total: count() })
        .from(inventories)
        .leftJoin(characters, itsCarrier)
        .where(condition);
      return { rows, total: all?.total ?? 0 };
    },

    /** Who holds such stacks, at any depth, those with most first. A character is one holder. */
    async holders(filter: StackFilter, { offset, limit }: Page) {
      const nested = sql`sum(case when ${kind} = 'container' then ${holdings.count} else 0 end)`;
      const rows = await orm
        .select({
          serverId,
          inventoryId: holderId,
          item: holdings.item,
          count: total,
          nested: nested.mapWith(Number),
        })
        .from(holdings)
        .innerJoin(inventories, itsInventory)
        .where(matching(filter))
        .groupBy(serverId, holderId, holdings.item)
        .orderBy(desc(total), serverId, holderId, holdings.item)
        .limit(limit)
        .offset(offset);
      const groups = sql`count(distinct ${serverId} || ' ' || ${holdings.item} || ' ' || ${holderId})`;
      const [all] = await orm
        .select({ total: groups.mapWith(Number), items: total })
        .from(holdings)
        .innerJoin(inventories, itsInventory)
        .where(matching(filter));
      return { rows, total: all?.total ?? 0, items: all?.items ?? 0 };
    },

    /** What names these inventories: their label, or their character's name. */
    async names(onServer: string, inventoryIds: string[], characterIds: string[]) {
      const found = {
        inventories: new Map<string, (typeof inventories.$inferSelect)['inventory']>(),
        characters: new Map<string, string>(),
      };
      for (const batch of batches(inventoryIds)) {
        const isWanted = and(eq(serverId, onServer), inArray(inventoryId, batch));
        const rows = await orm
          .select({ inventory: inventories.inventory })
          .from(inventories)
          .where(isWanted);
        for (const { inventory } of rows) found.inventories.set(inventory.id, inventory);
      }
      for (const batch of batches(characterIds)) {
        const isWanted = and(
          eq(characters.serverId, onServer),
          inArray(characters.characterId, batch),
        );
        const rows = await orm.select().from(characters).where(isWanted);
        for (const { characterId, name } of rows) found.characters.set(characterId, name);
      }
      return found;
    },
  };
}
