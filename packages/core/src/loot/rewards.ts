import * as z from 'zod';
import { keySchema } from '../content/key';
import { dropSchema } from './drops';
import type { Roll } from './roll';

export const rewardIdSchema = z.string().min(1).max(100);

/** What a character has won and not yet received. */
export const rewardSchema = z.object({
  id: rewardIdSchema,
  characterId: z.string().max(200),
  table: keySchema,
  /** The table's, when it was won. */
  label: z.string().max(200),
  /** The ledger's cause and author. */
  cause: z.string().max(50),
  by: z.string().max(200),
  wonAt: z.int().nonnegative(),
  /** Those that are still owed. */
  drops: z.array(dropSchema),
  /** One that needs checking may have been given already, so only staff release it. */
  state: z.enum(['waiting', 'needs_checking']),
  /** Why the last attempt failed. */
  reason: z.string().max(500).optional(),
});

/** How often chance drew each outcome, by its id, under one revision of a table's odds. */
export const tallySchema = z.object({
  table: keySchema,
  revision: z.int(),
  rolls: z.int().positive(),
  pityRolls: z.int().nonnegative(),
  drawn: z.array(z.tuple([z.string().max(200), z.int().positive()])),
});

export type Reward = z.output<typeof rewardSchema>;
export type Tally = z.output<typeof tallySchema>;

/** A draw that pity replaced counts, and its replacement does not, so pity never skews a tally. */
export function tallyOf({ odds, drawn, isPity }: Roll): Tally {
  const counts = new Map<string, number>();
  for (const { id } of drawn) counts.set(id, (counts.get(id) ?? 0) + 1);
  const { key: table, revision } = odds;
  return { table, revision, rolls: 1, pityRolls: Number(isPity), drawn: [...counts] };
}
