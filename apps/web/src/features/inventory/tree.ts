import {
  conditionOf,
  type Inventory,
  type InventoryKind,
  type ItemCondition,
  inventoryKindOf,
  type Stack,
} from '@hotdrop/core/inventory';
import { formatNumber } from '../../ui/format';
import type { Outputs } from '../api/client';

/** What the server's `describeTree` gives. */
export type TreeView = Outputs['inventories']['get']['tree'];
export type Definition = TreeView['items'][number];
export type InventoryRef = { serverId: string; inventoryId: string };

/** A stack, and the inventory that it lies in. */
export type Held = { inventory: Inventory; stack: Stack };

export const KIND_LABELS: Record<InventoryKind, string> = {
  player: 'Player',
  stash: 'Stash',
  vehicle: 'Vehicle',
  ground: 'Ground',
  crate: 'Bin or crate',
  locker: 'Confiscated',
  equipment: 'Equipment',
  container: 'Container',
};

export function inventoryHref({ serverId, inventoryId }: InventoryRef): string {
  return `/inventories/inspect?${new URLSearchParams({ server: serverId, id: inventoryId })}`;
}

export function definitionOf(
  { items }: Pick<TreeView, 'items'>,
  key: string,
): Definition | undefined {
  return items.find((each) => each.key === key);
}

export function labelOf({ item, shown }: Stack, definition: Definition | undefined): string {
  return definition?.item.label ?? (shown?.label || item);
}

/** A panel's heading: a bag goes by its item's name. */
export function titleOf(inventory: Inventory, view: TreeView): string {
  const { parent, label } = inventory;
  if (parent) return definitionOf(view, parent.item)?.item.label ?? parent.item;
  const kind = inventoryKindOf(inventory);
  return kind === 'player' ? 'Inventory' : label || KIND_LABELS[kind];
}

/** Neither the catalogue nor the server's own inventory says what it is. */
export function isUnknown({ shown }: Stack, definition: Definition | undefined): boolean {
  return !definition && !shown;
}

/** ox_inventory has a percentage or the second of expiry, and qb-inventory a quality. */
function foreignDurability({ metadata = {} }: Stack, now: number): number | undefined {
  const { durability = metadata.quality, degrade } = metadata;
  if (typeof durability !== 'number') return undefined;
  const expires = durability > 100 && typeof degrade === 'number' && degrade > 0;
  const share = expires ? (durability - now / 1000) / (degrade * 60) : durability / 100;
  return Math.min(1, Math.max(0, share));
}

export function conditionAt(
  stack: Stack,
  definition: Definition | undefined,
  now: number,
): ItemCondition {
  if (!stack.shown) return conditionOf(stack, definition?.item, now);
  const durability = foreignDurability(stack, now);
  return { ...conditionOf({}), durability, isBroken: durability === 0 };
}

export function describeStack(stack: Stack, definition: Definition | undefined): string {
  const notes = [
    isUnknown(stack, definition) && 'unknown item',
    definition?.retired && 'retired',
    stack.lockedBy && 'locked',
  ];
  const name = `${labelOf(stack, definition)} × ${formatNumber(stack.count)}`;
  return [name, ...notes.filter(Boolean)].join(', ');
}
