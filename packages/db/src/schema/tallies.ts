import { integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { time } from './columns';
import { serverId } from './servers';

const odds = () => ({
  serverId: serverId(),
  lootTable: text().notNull(),
  /** Of the odds that were rolled. An edit that changes them starts a new count. */
  revision: integer().notNull(),
});

export const lootRolls = sqliteTable(
  'loot_rolls',
  {
    ...odds(),
    rolls: integer().notNull(),
    pityRolls: integer().notNull(),
    firstAt: time().notNull(),
    lastAt: time().notNull(),
  },
  (table) => [primaryKey({ columns: [table.lootTable, table.revision, table.serverId] })],
);

export const lootDraws = sqliteTable(
  'loot_draws',
  { ...odds(), outcome: text().notNull(), count: integer().notNull() },
  (table) => [
    primaryKey({ columns: [table.lootTable, table.revision, table.serverId, table.outcome] }),
  ],
);
