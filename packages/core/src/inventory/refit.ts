import { type Area, areasOf, stacksIn } from './areas';
import { findPlacement, footprint, isWithin, type Placement, type Size } from './grid';
import { shapeOf } from './shapes';
import type { Inventory, InventoryContext, Stack } from './types';

type Content = Pick<InventoryContext, 'lookup' | 'size' | 'layout'>;

export function areasIn(inventory: Inventory, content: Content): Area[] {
  const layout = inventory.layout === undefined ? undefined : content.layout(inventory.layout);
  return areasOf(inventory, layout?.slots);
}

/** Upright. An item without a definition keeps the size that it had. */
export function sizeOf(stack: Stack, { lookup }: Content): Size {
  return lookup(stack.item)?.item.size ?? footprint(stack, stack.rotated);
}

export function freePlacement(inventory: Inventory, area: Area, size: Size): Placement | undefined {
  const taken = stacksIn(inventory, area);
  if (area.isGrid) return findPlacement(area, taken, size);
  return taken.length === 0 ? { x: 0, y: 0, ...footprint(size) } : undefined;
}

export function lay(stack: Stack, slot: string | undefined, placement: Placement): void {
  const { x, y, width, height, rotated } = placement;
  Object.assign(stack, { slot, x, y, width, height, rotated: rotated || undefined });
  stack.isOverflow = undefined;
}

export function setAside(stack: Stack, size: Size): void {
  lay(stack, undefined, { x: 0, y: 0, ...footprint(size) });
  stack.isOverflow = true;
}

function stillFits(inventory: Inventory, area: Area | undefined, stack: Stack, size: Size) {
  const { width, height } = footprint(size, stack.rotated);
  if (!area || stack.isOverflow || stack.width !== width || stack.height !== height) return false;
  return area.isGrid ? isWithin(area, stack) : stacksIn(inventory, area)[0] === stack;
}

/** Changes an inventory to match the content. What no longer fits is set aside, never lost. */
export function refit(inventory: Inventory, content: Content): void {
  Object.assign(inventory, shapeOf(inventory, content));
  const areaBySlot = new Map(areasIn(inventory, content).map((area) => [area.slot, area]));
  const areaOf = (stack: Stack) => areaBySlot.get(stack.slot);
  const misfits = inventory.stacks
    .filter((stack) => !stillFits(inventory, areaOf(stack), stack, sizeOf(stack, content)))
    .map((stack) => ({ stack, area: areaOf(stack), size: sizeOf(stack, content) }));
  for (const { stack, size } of misfits) setAside(stack, size);
  for (const { stack, area, size } of misfits) {
    const placement = area && freePlacement(inventory, area, size);
    if (placement) lay(stack, area.slot, placement);
  }
}

/** A copy whose stacks may be changed. */
export function draftOf(inventory: Inventory): Inventory {
  return { ...inventory, stacks: inventory.stacks.map((stack) => ({ ...stack })) };
}
