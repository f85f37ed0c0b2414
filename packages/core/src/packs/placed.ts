import * as z from 'zod';
import { keySchema } from '../content/key';
import { headingSchema, placeSchema } from '../world/position';

export const placedPackIdSchema = z.string().min(1).max(100);

export const placedPackSchema = z.object({
  id: placedPackIdSchema,
  /** What it holds. */
  item: keySchema,
  servings: z.int().positive(),
  prop: z.string().max(100),
  position: placeSchema,
  heading: headingSchema,
  bucket: z.int(),
  /** Absent if staff put it there. */
  characterId: z.string().max(200).optional(),
  /** The character's name, or the staff member's. */
  placedBy: z.string().max(200),
  placedAt: z.int().nonnegative(),
  /** The clean-up counts from this. */
  usedAt: z.int().nonnegative(),
});

export type PlacedPack = z.output<typeof placedPackSchema>;

const HOLDER = 'pack-';

/** What the ledger calls the place where a placed pack is. */
export const placedPackHolder = (packId: string) => HOLDER + packId;

/** Null for any other holder. */
export const packIdOf = (holder: string) =>
  holder.startsWith(HOLDER) ? holder.slice(HOLDER.length) : null;
