import { carrierOf, holderRoots, lockerIdOf, lockerOrigin } from '@hotdrop/core/inventory';
import { packIdOf } from '@hotdrop/core/packs';
import type { Queries } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { UserError } from '../errors';
import type { Services } from '../services';
import { auditInspection } from './looking';
import { inventoryNamer } from './naming';
import { restrictionsOn } from './restrictions';
import { describeTree } from './views';

export type InventoryRef = { serverId: string; inventoryId: string };

export async function requireInventory(queries: Queries, { serverId, inventoryId }: InventoryRef) {
  const [mirrored] = await queries.inventories.find(serverId, [inventoryId]);
  const server = await queries.servers.find(serverId);
  if (!mirrored || !server) {
    throw new UserError('not_found', `That server has no inventory "${inventoryId}".`);
  }
  return { mirrored, server };
}

/** The whole of its holder's inventories. One that is gone has none, but still has its ledger. */
export async function inspectInventory(services: Services, actor: Actor, ref: InventoryRef) {
  const { db } = services;
  const { serverId, inventoryId } = ref;
  const server = await db.servers.find(serverId);
  if (!server) throw new UserError('not_found', 'There is no such server.');
  const [mirrored] = await db.inventories.find(serverId, [inventoryId]);
  const rootId = mirrored?.rootId ?? inventoryId;
  await auditInspection(services, actor, serverId, rootId);

  const isCopy = mirrored?.isCopy ?? false;
  // Equipment beside a copy is left over from a time on the built-in inventory.
  const rootIds = isCopy ? [rootId] : holderRoots(rootId);
  const inventories = await db.holders.trees(serverId, rootIds);
  const characterId = carrierOf(lockerOrigin(rootId) ?? rootId);
  const holder =
    characterId === null ? undefined : await db.characters.find({ serverId, characterId });
  const [locker] = await db.inventories.find(serverId, [lockerIdOf(rootId)]);
  const packId = packIdOf(rootId);
  const pack = packId === null ? undefined : await db.placedPacks.find(serverId, packId);
  const [holderId] = holderRoots(rootId);
  const named = await inventoryNamer(db, [{ serverId, inventoryId: holderId }]);
  return {
    ...ref,
    name: named(serverId, holderId).name,
    server: { name: server.name, simulated: server.simulated },
    rootIds,
    /** Of a locker, the character that it was filled from. */
    holder: holder ?? null,
    /** Of a placed pack that still stands. */
    pack: pack ?? null,
    reportedAt: mirrored?.updatedAt ?? null,
    confiscatedStacks: locker?.inventory.stacks.length ?? 0,
    restrictions: restrictionsOn(server, { rootId, isCopy }),
    tree: await describeTree(db, server, inventories),
  };
}
