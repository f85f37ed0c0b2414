import type { JsonObject } from '@hotdrop/core/content';
import type { Exchange, Grant, Inventory, Stack, Taking } from '@hotdrop/core/inventory';
import type { Operation } from '../inventory/operations';
import type { Task } from '../runtime/task';
import type { Character } from './framework-port';
import type { PortResult } from './results';

export type Stash = { id: string; label: string; slots: number; maxWeight: number };
export type ShopEntry = { item: string; price: number; metadata?: JsonObject };
export type Shop = { id: string; label: string; entries: ShopEntry[] };

/** `stackId` is the first stack that received anything. */
export type Given = PortResult<{ stackId: string }>;

/** New metadata for a stack that must still be as it was seen, and what comes with the change. */
export type Rewrite = { stack: Stack; metadata: JsonObject; grants: Grant[] };

/** A change happens whole or not at all, and is in the journal with its `operation` at its end. */
export interface InventoryEngine {
  /** On another inventory, only loaded characters' own can be read. */
  read(inventoryId: string): Inventory | undefined;
  count(inventoryId: string, item: string): number;
  weigh(inventoryId: string): number;
  /** Whether `exchange` would succeed now. */
  check(inventoryId: string, exchange: Exchange): PortResult;
  exchange(characterId: string, exchange: Exchange, operation: Operation): Task<Given>;
}

/** Where items live. Features go through this and never name an inventory. */
export interface InventoryPort extends InventoryEngine {
  /** In their pockets, their equipment and their bags, which is also where a take looks. */
  carried(characterId: string): Stack[];
  countCarried(characterId: string, item: string): number;
  give(characterId: string, grants: Grant[], operation: Operation): Task<Given>;
  take(characterId: string, taking: Taking, operation: Operation): Task<PortResult>;
  /** False for ESX's own inventory. */
  readonly keepsMetadata: boolean;
  /** The stack stays where it lies. */
  rewrite(characterId: string, rewrite: Rewrite, operation: Operation): Task<PortResult>;
  /** Takes every one of an item from every character; on another inventory, as they next load. */
  purge(item: string, operation: Operation): void;
  /** On the inventory's own screen, or `unsupported`. The caller has decided that the player may. */
  openStash(character: Character, stash: Stash): Task<PortResult>;
  openShop(character: Character, shop: Shop): Task<PortResult>;
}
