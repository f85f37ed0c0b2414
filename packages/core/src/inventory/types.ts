import * as z from 'zod';
import { jsonObjectSchema } from '../content/free-form';
import type { JsonObject } from '../content/json';
import type { Item } from '../items/schema';
import type { SlotLayout } from './layouts';
import { MAX_INVENTORY_ID_LENGTH } from './limits';
import type { InventorySize } from './sizes';

export const inventoryIdSchema = z.string().min(1).max(MAX_INVENTORY_ID_LENGTH);
export const stackIdSchema = z.string().min(1).max(100);

/** What sets one item apart from a new one. Wear and uses are those of a stack's top item. */
export const stackStateSchema = z.object({
  metadata: jsonObjectSchema.optional(),
  /** Durability lost. */
  wear: z.number().optional(),
  used: z.int().optional(),
  /** When it began to decay. */
  madeAt: z.number().optional(),
  /** Its temperature at one moment and that of its surroundings, from which the rest follows. */
  heat: z
    .object({
      degrees: z.number(),
      at: z.number(),
      ambient: z.number(),
      isSpoiled: z.boolean().optional(),
    })
    .optional(),
  /** A player's own lock only guards against their own slips. */
  lockedBy: z.enum(['player', 'script']).optional(),
});

export const stackSchema = stackStateSchema.extend({
  id: stackIdSchema,
  item: z.string().max(200),
  count: z.int().positive(),
  /** In an inventory with a layout. The cells then count within that slot. */
  slot: z.string().max(100).optional(),
  x: z.int().nonnegative(),
  y: z.int().nonnegative(),
  /** The cells that it covers, after turning. */
  width: z.int().positive(),
  height: z.int().positive(),
  rotated: z.boolean().optional(),
  /** It has no cell, since the content changed around it. It can only be taken out. */
  isOverflow: z.boolean().optional(),
  /** Set on a stack that has an inventory inside: the weight of what is in there. */
  insideWeight: z.number().optional(),
  /** As another inventory shows it, since the catalogue may not have the item. Grams for one. */
  shown: z.object({ label: z.string().max(200), weight: z.number() }).optional(),
});

const types = z.array(z.string().max(200)).max(100).optional();

export const inventoryHeaderSchema = z.object({
  label: z.string().max(200).optional(),
  width: z.int().min(0).max(200),
  height: z.int().min(0).max(200),
  maxWeight: z.number().nonnegative(),
  allowed: types,
  blocked: types,
  /** Fahrenheit. Without it, that of the inventory around it. */
  temperature: z.number().optional(),
  /** The size preset that it follows. */
  preset: z.string().max(200).optional(),
  /** The slot layout that it has instead of a grid. */
  layout: z.string().max(200).optional(),
  /** The stack that it is inside, where that lies, and the outermost inventory around it. */
  parent: z
    .object({
      stackId: stackIdSchema,
      item: z.string().max(200),
      inventoryId: inventoryIdSchema,
      rootId: inventoryIdSchema,
    })
    .optional(),
  /** Where it lies on the ground. Such an inventory goes when it is emptied. */
  place: z
    .object({
      position: z.object({ x: z.number(), y: z.number(), z: z.number() }),
      heading: z.number(),
      bucket: z.int(),
      expiresAt: z.number().optional(),
    })
    .optional(),
  /** Its stacks are only pictures of items: never stored, moved or counted. */
  isDisplay: z.boolean().optional(),
  /** What the feature that made it wants to remember. Players never see it. */
  notes: jsonObjectSchema.optional(),
  /** Set on a copy of another inventory, whose slots are laid out as cells, row by row. */
  copy: z
    .object({
      /** Null where the number of slots has no limit. */
      slots: z.int().nonnegative().nullable(),
      weight: z.number(),
      readAt: z.int().nonnegative(),
    })
    .optional(),
});

export const inventorySchema = inventoryHeaderSchema.extend({
  id: inventoryIdSchema,
  /** New with each change. A copy has none. */
  revision: z.string().max(50).optional(),
  /** Of all that it holds, at any depth, when it last changed. */
  weight: z.number().optional(),
  stacks: z.array(stackSchema).max(10_000),
});

export type StackState = z.output<typeof stackStateSchema>;
export type Stack = z.output<typeof stackSchema>;
export type InventoryHeader = z.output<typeof inventoryHeaderSchema>;
export type Inventory = z.output<typeof inventorySchema>;

export type Grant = {
  item: string;
  count: number;
  metadata?: JsonObject;
  /** The item's default metadata is not added. */
  isMetadataFinal?: boolean;
  /** What a new container starts with, as far as it fits. */
  contents?: Grant[];
  /** It comes from this inventory of another resource, so it may be retired and gets no defaults. */
  movedFrom?: string;
  /** It was the player's before: given back, won, or left in a pack. So it may be retired. */
  isReturned?: boolean;
};

/** Which items to take. */
export type Taking = {
  item: string;
  count: number;
  stackId?: string;
  /** The item's own rules decide what the use costs: a use, durability, or the item. On an
   * inventory that knows no such rules it costs `count`, which may be 0. */
  isUse?: boolean;
  /** It goes to this inventory of another resource. */
  movedTo?: string;
  /** For the ledger of another inventory, so that it can be given back as it was. */
  state?: StackState;
};

/** The takes come first, so they make room for the grants. */
export type Exchange = { takes: Taking[]; grants: Grant[] };

export type StackRef = { inventoryId: string; stackId: string };

/** Without a cell it goes wherever it fits, within `slot` if that is given. */
export type Spot = { slot?: string; x?: number; y?: number; rotated?: boolean };
export type Destination = Spot & { inventoryId: string };

/** Retired items are found too: held ones keep their weight, but nobody gets a new one. */
export type ItemLookup = (key: string) => { item: Item; retired: boolean } | undefined;

export type ReadInventory = (inventoryId: string) => Inventory | undefined;

/** All that the engine needs from outside. */
export type InventoryContext = {
  read: ReadInventory;
  lookup: ItemLookup;
  size(key: string): InventorySize | undefined;
  layout(key: string): SlotLayout | undefined;
  newId(): string;
  now(): number;
};
