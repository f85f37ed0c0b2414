import {
  addWhatFits,
  carrierOf,
  createInventory,
  deleteInventory,
  emptyInventory,
  inventoryOwner,
  type NewInventory,
  type Transaction,
} from '@hotdrop/core/inventory';
import * as z from 'zod';
import type { Agent } from '../../agent';
import { noLootTable } from '../../loot/tables';
import { type PortResult, refusal } from '../../ports/results';
import { byScript, type Holdings } from './holdings';

export const DEFAULT_PRESET = 'default';

export const labelSchema = z.string().max(200);
export const cellsSchema = z.int().min(1).max(50);
export const capacitySchema = z.number().min(0).max(1e9);

/** Creates, fills and deletes whole inventories on a server script's word. */
export class Keeping {
  constructor(
    private readonly agent: Agent,
    private readonly holdings: Holdings,
  ) {}

  /** Makes it within a larger change. One that exists is left as it is. */
  ensureIn(transaction: Transaction, inventoryId: string, shape: NewInventory): void {
    if (transaction.read(inventoryId)) return;
    if (inventoryOwner(inventoryId) !== null) {
      throw new Error(`There is no "${inventoryId}". Pockets are made when their character loads`);
    }
    createInventory(transaction, inventoryId, shape);
  }

  /** Only a new one gets the loot. */
  ensure(caller: string, inventoryId: string, shape: NewInventory, lootTable?: string): PortResult {
    const { inventory } = this.agent;
    if (inventory.read(inventoryId)) return { ok: true };
    if (lootTable !== undefined) return this.generate(caller, inventoryId, lootTable, shape);
    return inventory.store.change(byScript(caller), (transaction) =>
      this.ensureIn(transaction, inventoryId, shape),
    );
  }

  /** Adds as much of one roll as fits. */
  generate(
    caller: string,
    inventoryId: string,
    lootTable: string,
    shape = this.agent.loot.containerOf(lootTable),
  ): PortResult {
    const { store, creation } = this.agent.inventory;
    this.holdings.requireOwn(inventoryId);
    const loot = creation.loot(inventoryId, lootTable);
    if (!loot) return noLootTable(lootTable);
    const operation = { cause: 'loot', by: caller };
    return store.change(operation, (transaction) => {
      this.ensureIn(transaction, inventoryId, shape);
      for (const grant of loot) addWhatFits(transaction, inventoryId, grant);
    });
  }

  /** What a player or an item cannot be without is only emptied. */
  delete(caller: string, inventoryId: string, kind: 'grid' | 'slots'): PortResult {
    this.holdings.requireOwn(inventoryId);
    const { layout, parent } = this.holdings.read(inventoryId);
    if ((layout === undefined ? 'grid' : 'slots') !== kind) {
      const other = kind === 'grid' ? 'DeleteSlotInventory' : 'DeleteInventory';
      return refusal('wrong_kind', `"${inventoryId}" is of the other kind. Use ${other}`);
    }
    const isNeeded = parent || this.agent.framework.byCharacterId(carrierOf(inventoryId) ?? '');
    return this.agent.inventory.store.change(byScript(caller), (transaction) =>
      (isNeeded ? emptyInventory : deleteInventory)(transaction, inventoryId),
    );
  }
}
