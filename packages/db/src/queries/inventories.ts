import {
  carrierOf,
  type Inventory,
  inventoryKindOf,
  rootIdOf,
  serialOf,
} from '@hotdrop/core/inventory';
import { and, eq, inArray } from 'drizzle-orm';
import { holdings, inventories } from '../schema';
import { batches, fromInsert, type Orm, searchTextOf, upsertBatches } from './support';

export type Mirrored = { inventory: Inventory; patchCount: number; updatedAt: number };

const REPORTED = fromInsert(
  'rootId',
  'kind',
  'carrierId',
  'preset',
  'layout',
  'isCopy',
  'searchText',
  'inventory',
  'patchCount',
  'updatedAt',
);

function rowOf(serverId: string, mirrored: Mirrored) {
  const { id, label = '', preset = null, layout = null, copy } = mirrored.inventory;
  const rootId = rootIdOf(mirrored.inventory);
  const searchText = searchTextOf(id, label);
  return {
    ...mirrored,
    serverId,
    inventoryId: id,
    rootId,
    kind: inventoryKindOf(mirrored.inventory),
    carrierId: carrierOf(rootId),
    preset,
    layout,
    isCopy: copy !== undefined,
    searchText,
  };
}

function holdingsOf(serverId: string, { id: inventoryId, stacks }: Inventory) {
  return stacks.map((stack) => {
    const { id: stackId, item, count } = stack;
    return { serverId, inventoryId, stackId, item, count, serial: serialOf(stack) };
  });
}

export function inventoryQueries(orm: Orm) {
  const among = (table: typeof holdings | typeof inventories, serverId: string, ids: string[]) =>
    and(eq(table.serverId, serverId), inArray(table.inventoryId, ids));

  return {
    async put(serverId: string, mirrored: Mirrored[]): Promise<void> {
      for (const batch of upsertBatches(mirrored, (each) => [each.inventory.id])) {
        await orm
          .insert(inventories)
          .values(batch.map((each) => rowOf(serverId, each)))
          .onConflictDoUpdate({
            target: [inventories.serverId, inventories.inventoryId],
            set: REPORTED,
          });
        const ids = batch.map(({ inventory }) => inventory.id);
        await orm.delete(holdings).where(among(holdings, serverId, ids));
        const stacks = batch.flatMap(({ inventory }) => holdingsOf(serverId, inventory));
        for (const rows of batches(stacks))
          await orm.insert(holdings).values(rows).onConflictDoNothing();
      }
    },

    async remove(serverId: string, inventoryIds: string[]): Promise<void> {
      for (const ids of batches(inventoryIds)) {
        for (const table of [holdings, inventories])
          await orm.delete(table).where(among(table, serverId, ids));
      }
    },

    async find(serverId: string, inventoryIds: string[]) {
      const found: Array<typeof inventories.$inferSelect> = [];
      for (const ids of batches(inventoryIds)) {
        found.push(
          ...(await orm
            .select()
            .from(inventories)
            .where(among(inventories, serverId, ids))),
        );
      }
      return found;
    },
  };
}
