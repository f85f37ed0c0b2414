import { carrierOf, equipmentId, equipmentOwner, inventoryOwner, playerInventoryId } from './ids';
import { MAX_INVENTORY_ID_LENGTH } from './limits';
import type { Inventory } from './types';

const LOCKER = 'confiscated-';
const CRATE = 'crate-';
// Hotdrop's own, and those of ox_inventory and qb-inventory.
const VEHICLE = /^(vehicle-|trunk|glove)/;

/** The sorts of outermost inventory that staff browse. */
export const HOLDER_KINDS = ['player', 'stash', 'vehicle', 'ground', 'crate', 'locker'] as const;
export const INVENTORY_KINDS = [...HOLDER_KINDS, 'equipment', 'container'] as const;
export type InventoryKind = (typeof INVENTORY_KINDS)[number];

export function inventoryKindOf(
  inventory: Pick<Inventory, 'id' | 'parent' | 'place'>,
): InventoryKind {
  const { id, parent, place } = inventory;
  if (parent) return 'container';
  if (place) return 'ground';
  if (inventoryOwner(id) !== null) return 'player';
  if (equipmentOwner(id) !== null) return 'equipment';
  if (id.startsWith(LOCKER)) return 'locker';
  if (id.startsWith(CRATE)) return 'crate';
  return VEHICLE.test(id) ? 'vehicle' : 'stash';
}

export const crateId = (filling: string) => CRATE + filling;

/** A character's pockets and equipment belong together. The first stands for the holder. */
export function holderRoots(rootId: string): [string, ...string[]] {
  const carrier = carrierOf(rootId);
  return carrier === null ? [rootId] : [playerInventoryId(carrier), equipmentId(carrier)];
}

/** Where what staff confiscate from an outermost inventory is kept. */
export function lockerIdOf(rootId: string): string {
  return (LOCKER + holderRoots(rootId)[0]).slice(0, MAX_INVENTORY_ID_LENGTH);
}

/** The inventory that a locker's items came from, or null for any other inventory. */
export function lockerOrigin(inventoryId: string): string | null {
  return inventoryId.startsWith(LOCKER) ? inventoryId.slice(LOCKER.length) : null;
}
