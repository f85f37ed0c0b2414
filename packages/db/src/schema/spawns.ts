import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { json, serial, time } from './columns';
import { serverId } from './servers';

/** What each player gets. `key` is the item in the pack, or the loot table. */
export type Gift = { type: 'pack' | 'case' | 'roll'; key: string; count: number };

/** How the players were chosen. Who they are is in the spawn's commands. */
export type Audience =
  | { type: 'selection' }
  | { type: 'everyone' }
  | { type: 'job'; job: string; includesOffline: boolean };

export const spawns = sqliteTable('spawns', {
  position: serial(),
  id: text().notNull().unique(),
  serverId: serverId(),
  gift: json<Gift>().notNull(),
  label: text().notNull(),
  /** In each pack. */
  servings: integer(),
  audience: json<Audience>().notNull(),
  reason: text().notNull(),
  staff: text().notNull(),
  createdAt: time().notNull(),
});
