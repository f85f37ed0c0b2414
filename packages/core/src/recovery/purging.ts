import { addItems } from '../inventory/adding';
import { createInventory } from '../inventory/containers';
import { equipmentOwner, playerInventoryId } from '../inventory/ids';
import { MAX_STACKS, NO_WEIGHT_LIMIT } from '../inventory/limits';
import { removeStack } from '../inventory/removing';
import { hasInside } from '../inventory/stacking';
import type { Transaction } from '../inventory/transaction';
import type { StackState } from '../inventory/types';
import { MAX_ITEM_COUNT } from '../items/schema';
import type { Flow } from './planning';

const UNCLAIMED = { label: 'Unclaimed items', width: 10, height: 20, maxWeight: NO_WEIGHT_LIMIT };

/** What one line of the ledger says that an outermost inventory lost. */
export type Loss = { inventoryId: string; item: string; count: number; state?: StackState };

/** Takes all of an item out of one inventory. What was inside a container stays behind. */
export function purgeInventory(transaction: Transaction, inventoryId: string, item: string): void {
  transaction.isForced = true;
  // Looked for afresh, since a bag that goes spills the bags that were in it.
  const next = () => transaction.open(inventoryId).stacks.find((each) => each.item === item);
  for (let stack = next(); stack; stack = next()) {
    removeStack(transaction, { inventoryId, stackId: stack.id });
  }
}

/** Starts the ids of the inventories for items whose holder is gone. */
export const UNCLAIMED_PREFIX = 'unclaimed-';

function unclaimedId(transaction: Transaction): string {
  for (let number = 1; ; number++) {
    const id = UNCLAIMED_PREFIX + number;
    const inventory = transaction.read(id) ?? createInventory(transaction, id, UNCLAIMED);
    if (inventory.stacks.length < MAX_STACKS) return id;
  }
}

/** What was worn goes to the pockets, since the ledger does not say from which slot it came. */
export function giveBack(transaction: Transaction, { inventoryId, item, count, state }: Loss) {
  transaction.isForced = true;
  const wearer = equipmentOwner(inventoryId);
  const holder = wearer === null ? inventoryId : playerInventoryId(wearer);
  const found = transaction.read(holder);
  const to = found && !found.isDisplay ? holder : unclaimedId(transaction);
  // It may have become a container since, of which only so many are made at once.
  const definition = transaction.itemOf({ item });
  const most = definition && hasInside(definition) ? MAX_STACKS : MAX_ITEM_COUNT;
  for (let left = count; left > 0; left -= most) {
    const grant = { item, count: Math.min(left, most) };
    addItems(transaction, to, grant, { state: state ?? {} });
  }
}

type RecoveryLine = Omit<Flow, 'other'> & { recoveryId: string | null; inventoryId: string };

/** What a purge took from a holder, and its undo left unclaimed, has in effect moved there. */
export function flowsToUnclaimed(lines: RecoveryLine[], rootIds: string[]): Flow[] {
  const lotOf = ({ recoveryId, item, serial }: RecoveryLine) =>
    JSON.stringify([recoveryId, item, serial]);
  const isOurs = ({ inventoryId }: RecoveryLine) => rootIds.includes(inventoryId);
  const owed = new Map<string, number>();
  for (const line of lines.filter(isOurs)) {
    owed.set(lotOf(line), (owed.get(lotOf(line)) ?? 0) - line.delta);
  }
  return lines.flatMap((line) => {
    const rest = owed.get(lotOf(line)) ?? 0;
    const count = Math.min(rest, line.delta);
    if (isOurs(line) || count <= 0) return [];
    owed.set(lotOf(line), rest - count);
    return [{ item: line.item, serial: line.serial, delta: -count, other: line.inventoryId }];
  });
}
