import {
  INVENTORY_KINDS,
  type Inventory,
  type InventoryPatch,
  type StackState,
} from '@hotdrop/core/inventory';
import { index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { boolean, json, serial, time } from './columns';
import { serverId } from './servers';

/** The mirror: each inventory as its server last reported it. The agent owns the real one. */
export const inventories = sqliteTable(
  'inventories',
  {
    serverId: serverId(),
    inventoryId: text().notNull(),
    /** The outermost inventory around it, or itself. */
    rootId: text().notNull(),
    kind: text({ enum: INVENTORY_KINDS }).notNull(),
    /** The character who carries it. */
    carrierId: text(),
    /** The size preset or slot layout that it follows. */
    preset: text(),
    layout: text(),
    /** Of another resource's inventory. */
    isCopy: boolean().notNull().default(false),
    searchText: text().notNull(),
    inventory: json<Inventory>().notNull(),
    /** Rows of its history since the last whole one. */
    patchCount: integer().notNull(),
    updatedAt: time().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.serverId, table.inventoryId] }),
    index('inventories_by_root').on(table.serverId, table.rootId),
    index('inventories_by_kind').on(table.kind, table.updatedAt),
  ],
);

/** The mirror's stacks, for searching. */
export const holdings = sqliteTable(
  'holdings',
  {
    serverId: serverId(),
    inventoryId: text().notNull(),
    stackId: text().notNull(),
    item: text().notNull(),
    count: integer().notNull(),
    serial: text(),
  },
  (table) => [
    primaryKey({ columns: [table.serverId, table.inventoryId, table.stackId] }),
    index('holdings_by_item').on(table.item),
    index('holdings_by_serial').on(table.serial),
    index('holdings_by_stack').on(table.stackId),
  ],
);

/** An inventory at any time is its last whole row before then, and the rows after that one. */
export const inventoryHistory = sqliteTable(
  'inventory_history',
  {
    id: serial(),
    serverId: serverId(),
    inventoryId: text().notNull(),
    isWhole: boolean().notNull(),
    patch: json<InventoryPatch>().notNull(),
    at: time().notNull(),
  },
  (table) => [index('history_by_inventory').on(table.serverId, table.inventoryId, table.id)],
);

export const ledger = sqliteTable(
  'ledger',
  {
    id: serial(),
    serverId: serverId(),
    /** The outermost inventory. */
    inventoryId: text().notNull(),
    /** With `money`, `item` is an account's name. */
    unit: text({ enum: ['item', 'money'] }).notNull(),
    item: text().notNull(),
    delta: integer().notNull(),
    stackId: text(),
    serial: text(),
    /** The inventory that they came from or went to. Without it they were created or destroyed. */
    other: text(),
    /** Of items that were destroyed. */
    state: json<StackState>(),
    cause: text().notNull(),
    by: text().notNull(),
    note: text(),
    commandId: text(),
    /** The purge or lost store that it is part of. */
    recoveryId: text(),
    at: time().notNull(),
  },
  (table) => [
    index('ledger_by_inventory').on(table.serverId, table.inventoryId, table.id),
    index('ledger_by_item').on(table.item, table.id),
    index('ledger_by_serial').on(table.serial),
    index('ledger_by_stack').on(table.stackId),
    index('ledger_by_recovery').on(table.recoveryId, table.id),
    index('ledger_by_age').on(table.recoveryId, table.at),
  ],
);
