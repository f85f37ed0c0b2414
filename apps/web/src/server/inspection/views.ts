import {
  BUILT_IN_LAYOUTS,
  type Inventory,
  type SlotLayout,
  slotLayoutSchema,
} from '@hotdrop/core/inventory';
import { itemSchema, itemView } from '@hotdrop/core/items';
import type { Queries, ServerRow } from '@hotdrop/db';
import { heldItemsOn } from '../players/held-items';
import { contentOnServer } from '../players/server-content';

/** A held item that is missing here is not in the catalogue. Its stack may say how it is `shown`. */
export async function itemViewsOf(queries: Queries, server: ServerRow, inventories: Inventory[]) {
  const keys = new Set(inventories.flatMap(({ stacks }) => stacks.map(({ item }) => item)));
  const known = await heldItemsOn(queries, server, [...keys]);
  return [...known].flatMap(([key, { data, retired }]) => {
    const item = itemSchema.safeParse(data).data;
    return item ? [{ key, item: itemView(item), retired }] : [];
  });
}

async function layoutsOf(queries: Queries, server: ServerRow, inventories: Inventory[]) {
  const keys = [...new Set(inventories.flatMap(({ layout }) => layout ?? []))];
  const known = await contentOnServer(queries, server, 'slotLayout', keys);
  return keys.flatMap((key) => {
    const document = known.get(key);
    const published = document?.retired === false && slotLayoutSchema.safeParse(document.data).data;
    const layout: SlotLayout | undefined = published || BUILT_IN_LAYOUTS.get(key);
    return layout ? [{ key, label: layout.label, slots: layout.slots }] : [];
  });
}

/** All that `InventoryTree` needs to draw these inventories, whenever they are from. */
export async function describeTree(queries: Queries, server: ServerRow, inventories: Inventory[]) {
  return {
    inventories,
    items: await itemViewsOf(queries, server, inventories),
    layouts: await layoutsOf(queries, server, inventories),
  };
}
