import type { Reward } from '@hotdrop/core/loot';
import type { PlacedPack } from '@hotdrop/core/packs';
import { index, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { boolean, json, time } from './columns';
import { serverId } from './servers';

// Copies of what each server has reported. The server owns them.

const copy = () => ({
  serverId: serverId(),
  id: text().notNull(),
  /** The id of the lost KVP store that held it. It is hidden, unless that store comes back. */
  lostWith: text(),
});

export const placedPacks = sqliteTable(
  'placed_packs',
  { ...copy(), pack: json<PlacedPack>().notNull() },
  (table) => [primaryKey({ columns: [table.serverId, table.id] })],
);

export const rewards = sqliteTable(
  'rewards',
  {
    ...copy(),
    characterId: text().notNull(),
    reward: json<Reward>().notNull(),
    needsChecking: boolean().notNull(),
    /** From then on it is held up, and not merely on its way. By the dashboard's clock. */
    overdueAt: time().notNull(),
    wonAt: time().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.serverId, table.id] }),
    index('rewards_by_character').on(table.serverId, table.characterId),
  ],
);
