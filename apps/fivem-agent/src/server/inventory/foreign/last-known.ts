import { jsonEquals } from '@hotdrop/core/content';
import { countItem, type Inventory, inventoryOwner } from '@hotdrop/core/inventory';
import type { Journal } from '../../storage/journal';

const PREFIX = 'last-known:';

const withoutTime = (inventory: Inventory | undefined) =>
  inventory && { ...inventory, copy: { ...inventory.copy, readAt: 0 } };

/** Other inventories tell nothing of offline players, so Hotdrop keeps what it last saw. */
export class LastKnown {
  private readonly online = new Map<string, Inventory>();

  constructor(private readonly journal: Journal) {}

  get(inventoryId: string): Inventory | undefined {
    return this.online.get(inventoryId) ?? this.journal.read<Inventory>(PREFIX + inventoryId);
  }

  ids(): string[] {
    return this.journal.keys(PREFIX).map((key) => key.slice(PREFIX.length));
  }

  holdersOf(item: string): string[] {
    return this.ids().flatMap((id) => {
      const inventory = this.get(id);
      return inventory && countItem(inventory, item) > 0
        ? (inventoryOwner(inventory.id) ?? [])
        : [];
    });
  }

  hasSeen(inventoryId: string): boolean {
    return this.online.has(inventoryId);
  }

  /** Returns whether it is news. */
  put(inventory: Inventory): boolean {
    const isSame = jsonEquals(withoutTime(this.online.get(inventory.id)), withoutTime(inventory));
    this.online.set(inventory.id, inventory);
    if (!isSame) this.journal.commit([[PREFIX + inventory.id, inventory]]);
    return !isSame;
  }

  /** Stores when it was last read, which `put` does not do while nothing changes. */
  close(inventoryId: string): void {
    const inventory = this.online.get(inventoryId);
    this.online.delete(inventoryId);
    if (inventory) this.journal.commit([[PREFIX + inventoryId, inventory]]);
  }
}
