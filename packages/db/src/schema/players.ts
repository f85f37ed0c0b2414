import type { Profile } from '@hotdrop/core/characters';
import type { Drop } from '@hotdrop/core/loot';
import type { CommandAction, CommandOutcome, Goods } from '@hotdrop/core/protocol';
import { index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { boolean, json, serial, time } from './columns';
import { serverId } from './servers';

export const characters = sqliteTable(
  'characters',
  {
    serverId: serverId(),
    characterId: text().notNull(),
    name: text().notNull(),
    searchText: text().notNull(),
    profile: json<Profile>(),
    /** Of the player's accounts at their last login, each between two spaces. */
    identifiers: text().notNull().default(''),
    /** The player's server id while they are online. */
    source: integer(),
    lastSeenAt: time().notNull(),
  },
  (table) => [primaryKey({ columns: [table.serverId, table.characterId] })],
);

/**
 * `waiting` has certainly not happened and can be cancelled; `sent` may have happened. Of one that
 * `needs_checking` not even the agent can tell, so it stays until staff mark it as `checked`.
 */
export const COMMAND_STATES = [
  'waiting',
  'sent',
  'done',
  'failed',
  'cancelled',
  'needs_checking',
  'checked',
] as const;

export const commands = sqliteTable(
  'commands',
  {
    position: serial(),
    id: text().notNull().unique(),
    serverId: serverId(),
    /** With an inventory, its holder. A command that names neither is for the whole server. */
    characterId: text(),
    inventoryId: text(),
    /** It is sent only while the character is online. */
    awaitsHolder: boolean().notNull().default(true),
    spawnId: text(),
    action: json<CommandAction>().notNull(),
    reason: text().notNull(),
    staff: text().notNull(),
    state: text({ enum: COMMAND_STATES }).notNull(),
    outcome: json<CommandOutcome>(),
    /** The money and custom rewards that came of it, since its outcome lists only items. */
    extras: json<Drop[]>(),
    /** Exactly what a part of a spawn gave, once its journal record has arrived. */
    given: json<Goods>(),
    createdAt: time().notNull(),
    settledAt: time(),
  },
  (table) => [
    index('commands_by_state').on(table.state, table.serverId),
    index('commands_by_character').on(table.serverId, table.characterId, table.position),
    index('commands_by_spawn').on(table.spawnId, table.state),
    index('commands_by_inventory').on(table.serverId, table.inventoryId, table.position),
  ],
);
