import * as z from 'zod';
import { profileSchema } from '../characters/profile';
import { inventoryIdSchema, inventorySchema } from '../inventory/types';
import { commandOutcomeSchema } from './commands';

// What a dashboard asks for when it has lost entries that it had acknowledged, as after a restore.

/** Names one journal entry. */
export const entryMarkSchema = z.object({ run: z.string().max(50), sequence: z.int().positive() });

/** What the dashboard believes. The agent puts it right with ordinary journal entries. */
export const beliefsSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('inventories'),
    known: z.array(z.object({ id: inventoryIdSchema, revision: z.string().max(50).optional() })),
  }),
  z.object({
    type: z.literal('rewardsAndPacks'),
    rewardIds: z.array(z.string()),
    packIds: z.array(z.string()),
  }),
]);

export const storedCharactersSchema = z.object({
  profiles: z.array(z.object({ characterId: z.string().max(200), profile: profileSchema })),
  /** Of another resource's inventories. */
  copies: z.array(inventorySchema),
  isLast: z.boolean(),
});

export const knownOutcomesSchema = z.object({
  outcomes: z.array(z.object({ id: z.string().max(100), outcome: commandOutcomeSchema })),
  /** An outcome that is older than this may have been forgotten. */
  keptMs: z.int().positive(),
});

export type EntryMark = z.output<typeof entryMarkSchema>;
export type Beliefs = z.output<typeof beliefsSchema>;
