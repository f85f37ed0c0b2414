import type * as z from 'zod';
import type { JsonObject } from '../content/json';
import { BUILT_IN_LAYOUTS, BUILT_IN_SIZES } from '../inventory/built-ins';
import { type SlotLayout, slotLayoutKind } from '../inventory/layouts';
import { inventorySizeKind } from '../inventory/sizes';
import { stackLimit } from '../inventory/stacking';
import { itemKind } from '../items/kind';
import type { Item } from '../items/schema';
import { lootTableKind } from '../loot/kind';

export type ContentChange = {
  kind: string;
  key: string;
  before: JsonObject | null;
  after: JsonObject | null;
};

/** A change after which something that is held may no longer fit, or no longer work. */
export type Tightening = {
  /** Completes "It …". */
  what: string;
  /** It only concerns stacks of more than this many. */
  above?: number;
  /** Other inventories have weights and stacks too, but no cells, presets or layouts. */
  concernsCopies?: boolean;
};

type Box = { width: number; height: number; maxWeight?: number };

const isSmaller = (after: Box, before: Box) =>
  after.width < before.width ||
  after.height < before.height ||
  (after.maxWeight ?? 0) < (before.maxWeight ?? 0);

function ofItem(before: Item, after: Item): Tightening[] {
  const found: Tightening[] = [];
  if (isSmaller(before.size, after.size)) found.push({ what: 'grows' });
  if (after.weight > before.weight) found.push({ what: 'gets heavier', concernsCopies: true });
  const limit = stackLimit(after);
  if (limit < stackLimit(before)) {
    const what = after.stack ? 'gets a lower stack limit' : 'stops stacking';
    found.push({ what, above: limit, concernsCopies: !after.stack });
  }
  const hadRoom = before.container && !before.slotLayout;
  const hasLess =
    before.container && (!after.container || isSmaller(after.container, before.container));
  const hadSlots = before.slotLayout || before.container || before.weapon;
  if (hadRoom && hasLess) found.push({ what: 'gets a smaller container' });
  else if (hadSlots && before.slotLayout !== after.slotLayout) {
    found.push({ what: 'gets another layout inside' });
  }
  return found;
}

function hasShrunk(after: SlotLayout, before: SlotLayout): boolean {
  const isCut = before.slots.some((slot) => {
    const kept = after.slots.find(({ id }) => id === slot.id);
    if (!kept || (kept.maxCount ?? Infinity) < (slot.maxCount ?? Infinity)) return true;
    return kept.isGrid ? !slot.isGrid || isSmaller(kept, slot) : slot.isGrid;
  });
  return isCut || after.maxWeight < before.maxWeight;
}

function ofShape<Shape>(
  { key, before, after }: ContentChange,
  schema: z.ZodType<Shape>,
  builtIns: Map<string, Shape>,
  shrinks: (after: Shape, before: Shape) => boolean,
): Tightening[] {
  if (!after) return before ? [{ what: 'is removed' }] : [];
  if (!before) return builtIns.has(key) ? [{ what: 'replaces the built-in one' }] : [];
  const [was, is] = [schema.safeParse(before).data, schema.safeParse(after).data];
  return was && is && shrinks(is, was) ? [{ what: 'shrinks' }] : [];
}

/** A deleted item is retired as it was, so that tightens nothing. */
export function tighteningsOf(change: ContentChange): Tightening[] {
  if (change.kind === inventorySizeKind.name) {
    return ofShape(change, inventorySizeKind.schema, BUILT_IN_SIZES, isSmaller);
  }
  if (change.kind === slotLayoutKind.name) {
    return ofShape(change, slotLayoutKind.schema, BUILT_IN_LAYOUTS, hasShrunk);
  }
  if (change.kind === lootTableKind.name && change.before?.lootbox && !change.after?.lootbox) {
    return [{ what: 'leaves cases that no longer open', concernsCopies: true }];
  }
  if (change.kind !== itemKind.name || !change.before || !change.after) return [];
  const [was, is] = [change.before, change.after].map(
    (each) => itemKind.schema.safeParse(each).data,
  );
  return was && is ? ofItem(was, is) : [];
}
