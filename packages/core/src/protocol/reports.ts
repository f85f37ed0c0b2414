import * as z from 'zod';
import { profileSchema } from '../characters/profile';
import { jsonObjectSchema } from '../content/free-form';
import { keySchema } from '../content/key';
import { submissionSchema } from '../forms/submission';
import {
  inventoryHeaderSchema,
  inventoryIdSchema,
  inventorySchema,
  stackIdSchema,
  stackSchema,
  stackStateSchema,
} from '../inventory/types';
import { characterIdSchema, commandOutcomeSchema } from './commands';
import { lootReportFields } from './loot';
import { recoveryReportSchema } from './recovery';

export const ledgerEntrySchema = z.object({
  /** The outermost inventory. */
  inventoryId: inventoryIdSchema,
  /** With `money`, `item` is an account's name. */
  unit: z.enum(['item', 'money']).default('item'),
  item: z.string().max(200),
  /** Negative when items leave the inventory. */
  delta: z.int(),
  stackId: stackIdSchema.optional(),
  serial: z.string().max(200).optional(),
  /** The inventory that they came from or went to. Without it they were created or destroyed. */
  other: inventoryIdSchema.optional(),
  /** Of items that were destroyed. */
  state: stackStateSchema.optional(),
  cause: z.string().max(50),
  /** A resource's name, or a staff member's. */
  by: z.string().max(200),
  note: z.string().max(500).optional(),
  /** The purge or lost store that it is part of. */
  recoveryId: z.string().max(200).optional(),
});

export const inventoryPatchSchema = z.object({
  id: inventoryIdSchema,
  from: z.string().max(50).optional(),
  to: z.string().max(50).nullable(),
  weight: z.number(),
  header: inventoryHeaderSchema.optional(),
  put: z.array(stackSchema),
  removed: z.array(stackIdSchema),
});

/** An item that a script created or edited; null data when it removed it. */
export const scriptItemSchema = z.object({
  key: keySchema,
  resource: z.string().max(200),
  data: jsonObjectSchema.nullable(),
});

const characterSchema = z.object({
  characterId: characterIdSchema,
  name: z.string().max(200),
  profile: profileSchema.optional(),
});

/** The part of a journal record that the dashboard keeps. */
export const reportSchema = z.object({
  ledger: z.array(ledgerEntrySchema).optional(),
  patches: z.array(inventoryPatchSchema).optional(),
  ...lootReportFields,
  command: z.object({ id: z.string().max(100), outcome: commandOutcomeSchema }).optional(),
  scriptItem: scriptItemSchema.optional(),
  recovery: recoveryReportSchema.optional(),
  submission: submissionSchema.optional(),
  /** A character who logged out, as they were then. The dashboard may never have seen them. */
  left: characterSchema.optional(),
});

export const journalEntrySchema = reportSchema.extend({
  /** Random for each start of the agent: a KVP restored from a backup repeats `sequence`. */
  run: z.string().max(50),
  sequence: z.int().positive(),
  at: z.int().nonnegative(),
});

const MAX_UNREADABLE_CHARACTERS = 50_000;

/** An entry that cannot be read is kept as text, or it would block all that come after it. */
export const sentEntrySchema = journalEntrySchema.or(
  journalEntrySchema
    .pick({ run: true, sequence: true, at: true })
    .loose()
    .transform(({ run, sequence, at, ...report }) => ({
      ...{ run, sequence, at },
      unreadable: JSON.stringify(report).slice(0, MAX_UNREADABLE_CHARACTERS),
    })),
);

export const onlineCharacterSchema = characterSchema.extend({
  source: z.int(),
  /** Of the player's accounts, such as `license:…` and `discord:…`. Never their IP address. */
  identifiers: z.array(z.string()).optional(),
});

export const presenceSchema = z.object({
  online: z.array(onlineCharacterSchema).max(4096),
  offline: z.array(characterIdSchema).max(4096),
  inventories: z.array(inventorySchema),
});

export type LedgerEntry = z.output<typeof ledgerEntrySchema>;
export type ScriptItem = z.output<typeof scriptItemSchema>;
export type Report = z.output<typeof reportSchema>;
export type JournalEntry = z.output<typeof journalEntrySchema> & { unreadable?: string };
export type OnlineCharacter = z.output<typeof onlineCharacterSchema>;
export type Presence = z.output<typeof presenceSchema>;
