import { type JsonObject, jsonEquals } from '../content/json';
import type { Inventory, InventoryHeader, Stack } from './types';

/** One inventory's change, small enough to send with every move. */
export type InventoryPatch = {
  id: string;
  /** The revision that it applies to. Absent for a new inventory. */
  from?: string;
  /** Null when the inventory is gone. */
  to: string | null;
  weight: number;
  /** All of it, if any of it changed. */
  header?: InventoryHeader;
  put: Stack[];
  removed: string[];
};

export function headerOf(inventory: Inventory): InventoryHeader {
  const { id: _id, revision: _revision, weight: _weight, stacks: _stacks, ...header } = inventory;
  return header;
}

const OUTSIDE_HEADER = new Set(['id', 'revision', 'weight', 'stacks']);

/** Without `headerOf`, whose copies would be a large part of what a move costs. */
function haveSameHeader(a: JsonObject, b: JsonObject): boolean {
  const isSame = (field: string) => OUTSIDE_HEADER.has(field) || jsonEquals(a[field], b[field]);
  return Object.keys(a).every(isSame) && Object.keys(b).every(isSame);
}

/** Stacks keep their order, so the one that is looked for is nearly always at or near `index`. */
function counterpart(stacks: Stack[], { id }: Stack, index: number): Stack | undefined {
  if (stacks[index]?.id === id) return stacks[index];
  if (stacks[index + 1]?.id === id) return stacks[index + 1];
  for (const stack of stacks) if (stack.id === id) return stack;
  return undefined;
}

/** With `before`'s own objects for the stacks that are unchanged, so that their copies die young. */
export function sharingStacks(before: Inventory | undefined, { stacks }: Inventory): Stack[] {
  return stacks.map((stack, index) => {
    const earlier = before && counterpart(before.stacks, stack, index);
    return earlier && jsonEquals(earlier, stack) ? earlier : stack;
  });
}

/** Undefined if nothing changed. */
export function patchBetween(
  before: Inventory | undefined,
  after: Inventory,
  revision: string,
): InventoryPatch | undefined {
  const earlier = before?.stacks ?? [];
  const put = after.stacks.filter(
    (each, index) => !jsonEquals(counterpart(earlier, each, index), each),
  );
  const removed = earlier
    .filter((each, index) => !counterpart(after.stacks, each, Math.max(0, index - 1)))
    .map(({ id }) => id);
  const { id, weight = 0 } = after;
  const patch = { id, from: before?.revision, to: revision, weight, put, removed };
  if (!before || !haveSameHeader(before, after)) return { ...patch, header: headerOf(after) };
  return put.length + removed.length > 0 || weight !== before.weight ? patch : undefined;
}

export function removalOf({ id, revision }: Inventory): InventoryPatch {
  return { id, from: revision, to: null, weight: 0, put: [], removed: [] };
}

/** Whether a patch is the next change of an inventory that is known in this state. */
export function follows(known: Inventory | undefined, { from, header }: InventoryPatch): boolean {
  return from === undefined ? header !== undefined : from === known?.revision;
}

/** Undefined once it is gone, and for a change of an unknown inventory. */
export function applyPatch(
  known: Inventory | undefined,
  { id, from, to, weight, header, put, removed }: InventoryPatch,
): Inventory | undefined {
  const shape = header ?? (known && headerOf(known));
  if (to === null || !shape) return undefined;
  const stacks = new Map(from === undefined ? [] : known?.stacks.map((each) => [each.id, each]));
  for (const stackId of removed) stacks.delete(stackId);
  for (const stack of put) stacks.set(stack.id, stack);
  return { ...shape, id, revision: to, weight, stacks: [...stacks.values()] };
}
