import { jsonObjectSchema, keySchema } from '@hotdrop/core/content';
import { playerInventoryId } from '@hotdrop/core/inventory';
import * as z from 'zod';
import type { Agent } from '../agent';
import { parseTable } from '../api/arguments';
import { type Implementations, loadedCharacter, refuse } from '../api/exports';
import type { Gameplay } from '../gameplay';

// The other inventories store it in a short column and put it into patterns.
const idSchema = z.string().regex(/^[\w.:-]{1,60}$/, 'Use up to 60 letters, digits and _ . : -');
const labelSchema = z.string().max(200).default('');

const stashSchema = z.object({
  id: idSchema,
  label: labelSchema,
  slots: z.int().min(1).max(1000).default(50),
  maxWeight: z.int().min(0).max(2e9).default(100_000),
});

const wareSchema = z.object({
  name: keySchema,
  price: z.int().min(0).max(2e9),
  metadata: jsonObjectSchema.optional(),
});

const shopSchema = z.object({
  id: idSchema,
  label: labelSchema,
  items: z.array(wareSchema).min(1).max(500),
});

export function inventoryExports({ inventory, framework, uses }: Agent, gameplay: Gameplay) {
  const { screens, places } = gameplay;
  return {
    *AddItemToPlayer(caller, item, player, charId, count, metadata, mustFit) {
      const characterId = charId ?? loadedCharacter(framework, player ?? 0).characterId;
      const operation = { cause: 'script', by: caller };
      const grant = { item, count: count ?? 1, metadata };
      const online = inventory.isBuiltIn && !mustFit && framework.byCharacterId(characterId);
      const given = online
        ? places.dropping.giveOrDrop(online, grant, operation)
        : yield* inventory.give(characterId, [grant], operation);
      return given.ok ? given.stackId : refuse(given.message);
    },

    *RemoveItemFromPlayer(caller, item, characterId, count = 1) {
      const operation = { cause: 'script', by: caller };
      const taken = yield* inventory.take(characterId, { item, count }, operation);
      return taken.ok || refuse(taken.message);
    },

    CanFit: (_caller, item, inventoryId, count = 1) =>
      inventory.check(inventoryId, { takes: [], grants: [{ item, count }] }).ok,

    GetWeight: (_caller, inventoryId) => inventory.weigh(inventoryId),

    GetPlayerItems(_caller, player) {
      const { characterId } = loadedCharacter(framework, player);
      const stacks = inventory.read(playerInventoryId(characterId))?.stacks;
      if (!stacks) return refuse(`The inventory of player ${player} has not loaded`);
      return stacks.map(({ id, item, count, metadata = {} }) => ({
        id,
        name: item,
        count,
        metadata,
      }));
    },

    RegisterUsableItem(caller, item, callback) {
      uses.register(item, { resource: caller, callback });
      return true;
    },

    *UsePlayerItem(_caller, player, item) {
      const character = loadedCharacter(framework, player);
      const stack = inventory.carried(character.characterId).find((each) => each.item === item);
      if (!stack) return refuse(`Player ${player} holds no "${item}"`);
      const { id: stackId, metadata } = stack;
      const use = { item, stackId, metadata, isSpent: false, isScripted: true };
      const used = yield* uses.use(character, use);
      return used.ok || refuse(used.message);
    },

    *OpenStash(_caller, player, data) {
      const character = loadedCharacter(framework, player);
      const opened = yield* screens.openStash(character, parseTable(stashSchema, data));
      return opened.ok || refuse(opened.message);
    },

    *OpenShop(_caller, player, data) {
      const { items, ...shop } = parseTable(shopSchema, data);
      const entries = items.map(({ name, ...ware }) => ({ ...ware, item: name }));
      const character = loadedCharacter(framework, player);
      const opened = yield* screens.openScriptShop(character, { ...shop, entries });
      return opened.ok || refuse(opened.message);
    },
  } satisfies Partial<Implementations>;
}
