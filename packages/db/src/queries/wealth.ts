import { and, desc, eq, inArray, isNotNull, sql } from 'drizzle-orm';
import { characters, holdings, inventories } from '../schema';
import type { Orm } from './support';

/** What holders have, by the mirror. */
export function wealthQueries(orm: Orm) {
  const { serverId, inventoryId, rootId, carrierId } = inventories;
  const itsInventory = and(eq(holdings.serverId, serverId), eq(holdings.inventoryId, inventoryId));
  const holderId = sql<string>`coalesce('playerinventory-' || ${carrierId}, ${rootId})`;
  const isOn = (serverIds: readonly string[] | undefined) =>
    serverIds && inArray(serverId, [...serverIds]);

  return {
    async heldItems(): Promise<string[]> {
      const rows = await orm.selectDistinct({ item: holdings.item }).from(holdings);
      return rows.map(({ item }) => item);
    },

    /** Those whose items are worth most, where `values` says what one of each is worth. */
    async richest(values: Map<string, number>, serverIds: string[] | undefined, limit: number) {
      const prices = sql`json_each(${JSON.stringify(Object.fromEntries(values))}) as prices`;
      const amount = sql`sum(${holdings.count} * cast(prices.value as double precision))`;
      return orm
        .select({ serverId, inventoryId: holderId, amount: amount.mapWith(Number) })
        .from(prices)
        .crossJoin(holdings)
        .innerJoin(inventories, itsInventory)
        .where(and(eq(holdings.item, sql`prices.key`), isOn(serverIds)))
        .groupBy(serverId, holderId)
        .orderBy(desc(amount), serverId, holderId)
        .limit(limit);
    },

    /** The characters with most in one account, or in all of theirs. */
    async wealthiest(account: string | undefined, serverIds: string[] | undefined, limit: number) {
      const { serverId, characterId, profile } = characters;
      const amount = sql`sum(cast(accounts.value as double precision))`;
      return orm
        .select({ serverId, characterId, amount: amount.mapWith(Number) })
        .from(characters)
        .crossJoin(sql`json_each(${profile} -> 'money') as accounts`)
        .where(
          and(
            isNotNull(profile),
            account === undefined ? undefined : eq(sql`accounts.key`, account),
            serverIds && inArray(serverId, serverIds),
          ),
        )
        .groupBy(serverId, characterId)
        .having(sql`${amount} > 0`)
        .orderBy(desc(amount), serverId, characterId)
        .limit(limit);
    },
  };
}
