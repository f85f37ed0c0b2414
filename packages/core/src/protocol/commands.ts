import * as z from 'zod';
import type { Permission } from '../access';
import { balanceSchema, MAX_BALANCE } from '../characters/money';
import { GROUP_TYPES, groupSchema } from '../characters/profile';
import { integer } from '../content/fields';
import { keySchema } from '../content/key';
import { inventoryIdSchema } from '../inventory/types';
import { MAX_ITEM_COUNT } from '../items/schema';
import { packActionSchemas, rewardActionSchemas } from './loot';
import { restoreActionSchemas } from './restore-commands';
import { moneyAmountsSchema, takeBackActionSchema } from './reversal-commands';
import { STAFF_ACTIONS } from './staff-commands';

export const characterIdSchema = z.string().min(1).max(200);
export const itemCountSchema = integer(1, MAX_ITEM_COUNT);
/** How many packs or cases one spawn gives each player. */
export const spawnCountSchema = integer(1, 100);
export const moneyAmountSchema = integer(1, MAX_BALANCE);

const characterActionSchemas = [
  z.object({ type: z.literal('give'), item: keySchema, count: itemCountSchema }),
  z.object({ type: z.literal('take'), item: keySchema, count: itemCountSchema }),
  z.object({ type: z.literal('rollLoot'), table: keySchema }),
  z.object({ type: z.literal('setGroup'), as: z.enum(GROUP_TYPES), group: groupSchema.nullable() }),
  z.object({ type: z.literal('setMoney'), account: z.string().max(50), balance: balanceSchema }),
  z.object({
    type: z.literal('giveMoney'),
    account: z.string().max(50),
    amount: moneyAmountSchema,
  }),
] as const;

export const commandActionSchema = z.discriminatedUnion('type', [
  ...characterActionSchemas,
  ...Object.values(STAFF_ACTIONS),
  ...restoreActionSchemas,
  ...rewardActionSchemas,
  ...packActionSchemas,
  takeBackActionSchema,
]);

/** What it takes to issue a command, and to cancel it. */
export const COMMAND_PERMISSIONS: Record<CommandAction['type'], Permission> = {
  give: 'players.give',
  take: 'players.take',
  rollLoot: 'players.give',
  setGroup: 'players.edit',
  setMoney: 'players.edit',
  giveMoney: 'players.edit',
  addItems: 'players.give',
  takeStack: 'players.take',
  moveStack: 'inventories.move',
  editMetadata: 'inventories.editMetadata',
  repairStack: 'inventories.repair',
  confiscate: 'inventories.confiscate',
  restore: 'inventories.restore',
  restoreCopy: 'inventories.restore',
  giveBack: 'inventories.purge',
  releaseReward: 'players.give',
  cancelReward: 'players.take',
  placePack: 'players.give',
  removePack: 'players.take',
  takeBack: 'economy.manage',
};

export const commandSchema = z.object({
  id: z.string().min(1).max(100),
  /** With an inventory, its holder. A command that names neither is for the whole server. */
  characterId: characterIdSchema.optional(),
  inventoryId: inventoryIdSchema.optional(),
  // Checked apart from the rest, so that an older agent can answer "unsupported" to a new type.
  action: z.looseObject({ type: z.string() }),
  reason: z.string().max(500),
  staff: z.string().max(200),
});

export const commandOutcomeSchema = z.discriminatedUnion('state', [
  z.object({
    state: z.literal('done'),
    items: z.array(z.object({ item: z.string().max(200), count: z.int() })).max(1000),
    /** What a take-back got, which only the agent can tell. */
    money: moneyAmountsSchema.optional(),
  }),
  z.object({ state: z.literal('failed'), code: z.string().max(50), message: z.string().max(500) }),
  // Another inventory may or may not have saved it. This can also follow `done`, after a crash.
  z.object({ state: z.literal('needs_checking'), message: z.string().max(500) }),
]);

export type CharacterAction = z.output<(typeof characterActionSchemas)[number]>;
export type CommandAction = z.output<typeof commandActionSchema>;
export type Command = z.output<typeof commandSchema>;
export type CommandOutcome = z.output<typeof commandOutcomeSchema>;
