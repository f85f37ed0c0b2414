// The one declaration of each export. The build derives the Lua wrappers, the type files and the
// manual's page from it, and the server checks arguments against it.

import { CHARACTER_EXPORTS } from './api/characters';
import type { ClientDeclarations, ClientExportDeclaration } from './api/client-declaration';
import { CUSTOM_ITEM_EXPORTS, HOOK_EXPORTS } from './api/custom-items';
import type { Declarations } from './api/declaration';
import { EQUIPMENT_EXPORTS } from './api/equipment';
import { FORM_EXPORTS } from './api/forms';
import { HANDLING_EXPORTS } from './api/handling';
import { INVENTORY_EXPORTS } from './api/inventory';
import { ACCESS_EXPORTS } from './api/inventory-access';
import { HELD_ITEM_EXPORTS, ITEM_DETAIL_EXPORTS } from './api/inventory-items';
import { INVENTORY_SCREEN_EXPORTS } from './api/inventory-screen';
import { SLOT_EXPORTS } from './api/inventory-slots';
import { NETWORK_OBJECT_EXPORTS, SEARCH_EXPORTS, WORLD_ITEM_EXPORTS } from './api/inventory-world';
import { LIVE_EVENT_EXPORTS } from './api/live-events';
import { CLIENT_LOOTBOX_EXPORTS, LOOTBOX_EXPORTS } from './api/lootboxes';
import { MENU_EXPORTS } from './api/menus';
import { NPC_EXPORTS, TRAIT_EXPORTS } from './api/npcs';
import { PACK_EXPORTS } from './api/packs';
import { GANG_EXPORTS, POINT_EXPORTS } from './api/points';
import { RADIAL_EXPORTS } from './api/radial';
import { CLIENT_SPEECH_EXPORTS, SPEECH_EXPORTS } from './api/speech';
import { TARGETING_EXPORTS } from './api/targeting';
import { VOICE_ACTION_EXPORTS } from './api/voice-actions';

const name = { name: 'name', type: 'string' } as const;
const player = { name: 'player', type: 'player' } as const;
const npc = { name: 'npc', type: 'string' } as const;
const data = { name: 'data', type: 'table' } as const;

const GENERAL_EXPORTS = {
  GetPlayerItems: {
    summary: 'What a player holds, as a list of `{ id, name, count, metadata }`.',
    parameters: [player],
    returns: 'table[]?',
  },
  RegisterUsableItem: {
    summary:
      'Calls `callback(source, { name, metadata })` when a player uses the item, after one has ' +
      'been removed if the item is set to. An item that another script handles keeps that script.',
    parameters: [name, { name: 'callback', type: 'callback' }],
    returns: 'boolean',
  },
  UsePlayerItem: {
    summary: 'Uses an item that a player holds, as far as Hotdrop handles its use.',
    parameters: [player, name],
    returns: 'boolean',
  },
  OpenStash: {
    summary:
      'Opens the stash `{ id, label, slots = 50, maxWeight = 100000 }` for a player. On ' +
      "ox_inventory and qb-inventory it is theirs, as `hotdrop_<id>`; elsewhere it is Hotdrop's.",
    parameters: [player, data],
    returns: 'boolean',
  },
  OpenShop: {
    summary:
      'Opens the shop `{ id, label, items = { { name, price, metadata } } }` for a player, on ' +
      "the inventory's own screen if it has one. It takes cash and never sells out.",
    parameters: [player, data],
    returns: 'boolean',
  },
  OpenPublishedShop: {
    summary: 'Opens a shop that staff have published. It closes when the player moves 10 m away.',
    parameters: [player, { name: 'shop', type: 'string' }],
    returns: 'boolean',
  },
  OpenPublishedMenu: {
    summary: 'Opens a menu that staff have published. False if its conditions keep the player out.',
    parameters: [player, { name: 'menu', type: 'string' }],
    returns: 'boolean',
  },
  OpenPublishedRadial: {
    summary: 'The same for a radial menu.',
    parameters: [player, { name: 'radial', type: 'string' }],
    returns: 'boolean',
  },
  OpenPublishedForm: {
    summary: 'The same for a form.',
    parameters: [player, { name: 'form', type: 'string' }],
    returns: 'boolean',
  },
  OpenBench: {
    summary: 'Opens the recipes that name this bench. False if there are none.',
    parameters: [player, { name: 'bench', type: 'string' }],
    returns: 'boolean',
  },
  GetItemDefinition: {
    summary:
      'The definition of an item on this server, with its `name` and whether it is `retired`.',
    parameters: [name],
    returns: 'table?',
  },
  GiveLoot: {
    summary:
      'Rolls a loot table and gives a player all of the result or none of it. Returns the ' +
      'items that were given, as a list of `{ item, count }`.',
    parameters: [player, { name: 'lootTable', type: 'string' }],
    returns: 'table[]?',
  },
  GetDatabase: {
    summary:
      'The document store: `Game` and `Auth`, each with `find`, `insertOne`, `update` and the ' +
      'other methods of the component `Database`.',
    parameters: [],
    returns: 'any',
  },
  GetZonesAt: {
    summary: 'The keys of the zones that contain a position, sorted. Also takes one vector3.',
    parameters: [
      { name: 'x', type: 'coordinate' },
      { name: 'y', type: 'number', optional: true },
      { name: 'z', type: 'number', optional: true },
    ],
    returns: 'string[]',
  },
  HasRankPermission: {
    summary: "Whether a player's rank in their gang has a flag. A missing flag is false.",
    parameters: [player, { name: 'permission', type: 'string' }],
    returns: 'boolean',
  },
  GetGangLocations: {
    summary:
      'What a gang has placed, as a list of `{ id, gang, type, position, heading, bucket, ' +
      'placedBy, placedAt }`.',
    parameters: [{ name: 'gang', type: 'string' }],
    returns: 'table[]?',
  },
  NpcHasTrait: {
    summary: "Whether a published NPC's roll for a trait came up. Every client sees the same.",
    parameters: [npc, { name: 'trait', type: 'string' }],
    returns: 'boolean',
  },
  RerollNpcTraits: {
    summary: "Rolls a published NPC's traits again, for all players.",
    parameters: [npc],
    returns: 'boolean',
  },
} as const satisfies Declarations;

export const SERVER_EXPORTS = {
  ...CHARACTER_EXPORTS,
  ...GENERAL_EXPORTS,
  ...CUSTOM_ITEM_EXPORTS,
  ...HOOK_EXPORTS,
  ...INVENTORY_EXPORTS,
  ...HELD_ITEM_EXPORTS,
  ...ITEM_DETAIL_EXPORTS,
  ...SLOT_EXPORTS,
  ...ACCESS_EXPORTS,
  ...WORLD_ITEM_EXPORTS,
  ...SEARCH_EXPORTS,
  ...LOOTBOX_EXPORTS,
  ...PACK_EXPORTS,
  ...HANDLING_EXPORTS,
  ...LIVE_EVENT_EXPORTS,
  ...SPEECH_EXPORTS,
} as const satisfies Declarations;

export const CLIENT_ITEM_EXPORTS = {
  GetItemDefinition: {
    summary: 'What players may see of an item: its label, description, weight, size and the like.',
    parameters: [name],
    returns: 'table?',
  },
  GetItemImage: {
    summary:
      "An item's uploaded image as a data URI, which NUI pages can show. Waits for it to arrive, " +
      'for up to 30 seconds.',
    parameters: [name],
    returns: 'waited string?',
  },
} as const satisfies Declarations;

export const CLIENT_EXPORTS: ClientDeclarations = {
  ...CLIENT_ITEM_EXPORTS,
  ...INVENTORY_SCREEN_EXPORTS,
  ...NETWORK_OBJECT_EXPORTS,
  ...EQUIPMENT_EXPORTS,
  ...NPC_EXPORTS,
  ...TRAIT_EXPORTS,
  ...VOICE_ACTION_EXPORTS,
  ...CLIENT_SPEECH_EXPORTS,
  ...TARGETING_EXPORTS,
  ...POINT_EXPORTS,
  ...GANG_EXPORTS,
  ...CLIENT_LOOTBOX_EXPORTS,
  ...MENU_EXPORTS,
  ...FORM_EXPORTS,
  ...RADIAL_EXPORTS,
};

/** JavaScript can return only one value to Lua, so these exports are registered from Lua. */
export function needsLuaWrapper(declaration: ClientExportDeclaration): boolean {
  return declaration.returns === 'boolean, reason';
}

/** The JavaScript export behind the Lua wrappers. */
export const WRAPPED_CALL_EXPORT = '__callWrapped';

/** A Lua wrapper that returns its arguments, for the selftest. */
export const ECHO_EXPORT = '__echo';
