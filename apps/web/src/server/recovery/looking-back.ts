import {
  applyPatch,
  holderRoots,
  type Inventory,
  insideId,
  rootIdOf,
} from '@hotdrop/core/inventory';
import type { Queries } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { readRetention } from '../economy/retention';
import type { InventoryRef } from '../inspection/inspecting';
import { auditInspection } from '../inspection/looking';
import { describeTree } from '../inspection/views';
import { requireServer } from '../servers/servers';
import type { Services } from '../services';
import { namesOf } from './names';

async function inventoryAt({ past }: Queries, serverId: string, id: string, at: number) {
  const rows = await past.rowsUpTo(serverId, id, at);
  return rows.reduce<Inventory | undefined>(
    (known, row) => applyPatch(known, row.patch),
    undefined,
  );
}

/** A bag is looked at within what holds it, and a player's pockets together with their equipment. */
export async function rootsOf(queries: Queries, { serverId, inventoryId }: InventoryRef) {
  const [mirrored] = await queries.inventories.find(serverId, [inventoryId]);
  const rootId = mirrored ? rootIdOf(mirrored.inventory) : inventoryId;
  // Equipment beside a copy is left over from a time on the built-in inventory.
  return mirrored?.isCopy ? [rootId] : holderRoots(rootId);
}

/** Those of the outermost inventories that there were then, followed by what was inside them. */
export async function treesAt(queries: Queries, serverId: string, rootIds: string[], at: number) {
  const found: Inventory[] = [];
  const due = new Set(rootIds);
  for (const id of due) {
    const inventory = await inventoryAt(queries, serverId, id, at);
    if (!inventory) continue;
    found.push(inventory);
    for (const stack of inventory.stacks) {
      if (stack.insideWeight !== undefined) due.add(insideId(stack.id));
    }
  }
  return found;
}

/**
 * The inventories at a time, and when they changed last before it, before that, and next. For a
 * time behind the ledger's horizon it gives the horizon, and says so.
 */
export async function lookBack(
  services: Services,
  actor: Actor,
  { at: asked = Date.now(), ...ref }: InventoryRef & { at?: number },
) {
  const [{ db }, { serverId }] = [services, ref];
  const server = await requireServer(db, serverId);
  const rootIds = await rootsOf(db, ref);
  const [rootId = ref.inventoryId] = rootIds;
  await auditInspection(services, actor, serverId, rootId);

  const { horizon } = await readRetention(db);
  const at = Math.max(asked, horizon);
  const idsOf = (trees: Inventory[]) => [...rootIds, ...trees.map(({ id }) => id)];
  const inventories = await treesAt(db, serverId, rootIds, at);
  const since = await db.past.changeUpTo(serverId, idsOf(inventories), at);
  const justBefore = (since ?? 0) - 1;
  const earlier = await treesAt(db, serverId, rootIds, justBefore);
  const [named] = await namesOf(db, serverId, [rootId]);
  const previous = await db.past.changeUpTo(serverId, idsOf(earlier), justBefore);
  return {
    isPruned: asked < horizon,
    ...{ at, since, name: named?.name ?? rootId, serverName: server.name },
    previous: previous === null || justBefore < horizon ? null : Math.max(previous, horizon),
    next: await db.past.changeAfter(serverId, idsOf(inventories), at),
    tree: await describeTree(db, server, inventories),
  };
}
