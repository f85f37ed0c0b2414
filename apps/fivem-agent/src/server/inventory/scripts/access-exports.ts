import type { NewInventory } from '@hotdrop/core/inventory';
import { lootTableKind } from '@hotdrop/core/loot';
import * as z from 'zod';
import type { Agent } from '../../agent';
import { parseTable } from '../../api/arguments';
import { type Implementations, loadedCharacter, refuse } from '../../api/exports';
import { noLootTable } from '../../loot/tables';
import { leash } from '../../world/whereabouts';
import type { InventoryAccess } from './access';
import { capacitySchema, cellsSchema, DEFAULT_PRESET, type Keeping, labelSchema } from './keeping';

// Strict, since a misspelt `seconds` would leave the door open.
const optionsSchema = z.strictObject({
  label: labelSchema.optional(),
  access: z.enum(['full', 'take', 'view']).optional(),
  seconds: z.number().positive().optional(),
  leash: z.boolean().optional(),
  preset: z.string().optional(),
  layout: z.string().optional(),
  width: cellsSchema.optional(),
  height: cellsSchema.optional(),
  maxWeight: capacitySchema.optional(),
  lootTable: z.string().optional(),
});

function shapeFrom(options: z.output<typeof optionsSchema>, otherwise: NewInventory) {
  const { preset, layout, width, height, maxWeight } = options;
  const size = [width, height, maxWeight].filter((each) => each !== undefined);
  if ([preset, layout, size[0]].filter((each) => each !== undefined).length > 1) {
    throw new Error('Give only one of a preset, a layout and a size');
  }
  if (size.length === 3) return { width, height, maxWeight };
  if (size.length > 0) throw new Error('A size needs width, height and maxWeight');
  if (layout !== undefined) return { layout };
  return preset === undefined ? otherwise : { preset };
}

export function accessExports(agent: Agent, access: InventoryAccess, keeping: Keeping) {
  const { framework, content, inventory } = agent;
  return {
    OpenInventory(resource, player, inventoryId, label) {
      const opened = access.open(loadedCharacter(framework, player), {
        ...{ resource, inventoryId, label: label?.slice(0, 200) },
        shape: { preset: DEFAULT_PRESET },
      });
      return opened.ok || refuse(opened.message);
    },

    GrantInventoryAccess(resource, player, inventoryId, given = {}) {
      const character = loadedCharacter(framework, player);
      const options = parseTable(optionsSchema, given);
      const { label, lootTable, seconds } = options;
      if (lootTable !== undefined && !content.get(lootTableKind, lootTable)) {
        return refuse(noLootTable(lootTable).message);
      }
      const shape = shapeFrom(options, agent.loot.containerOf(lootTable ?? ''));
      const possible = inventory.store.check((each) => keeping.ensureIn(each, inventoryId, shape));
      if (!possible.ok) return refuse(possible.message);
      const granted = access.grant(character, {
        ...{ resource, inventoryId, label, shape, lootTable, access: options.access },
        expiresAt: seconds && Date.now() + seconds * 1000,
        leash: options.leash ? leash(player) : undefined,
      });
      return granted.ok || refuse(granted.message);
    },

    RevokeInventoryAccess: (_caller, player, inventoryId) =>
      access.revoke(loadedCharacter(framework, player), inventoryId),
  } satisfies Partial<Implementations>;
}
