import * as z from 'zod';
import { keySchema } from '../content/key';
import { rewardIdSchema, rewardSchema, tallySchema } from '../loot/rewards';
import { placedPackIdSchema, placedPackSchema } from '../packs/placed';
import { bucketField, headingSchema, placeSchema } from '../world/position';

/** For a whole server, so that they need nobody online. */
export const rewardActionSchemas = [
  /** Lets a reward that needs checking be given, and tries to give it now. */
  z.object({
    type: z.literal('releaseReward'),
    rewardId: rewardIdSchema,
    /** As staff saw it. A crash may have put the reward in doubt since. */
    state: rewardSchema.shape.state,
  }),
  z.object({ type: z.literal('cancelReward'), rewardId: rewardIdSchema }),
] as const;

export const packActionSchemas = [
  /** `item` is what the pack holds. */
  z.object({
    type: z.literal('placePack'),
    item: keySchema,
    position: placeSchema,
    heading: headingSchema,
    bucket: bucketField,
  }),
  z.object({ type: z.literal('removePack'), packId: placedPackIdSchema }),
] as const;

/** In a journal record. Null means that it is gone. */
export const lootReportFields = {
  tallies: z.array(tallySchema).optional(),
  rewards: z.array(z.object({ id: rewardIdSchema, reward: rewardSchema.nullable() })).optional(),
  packs: z
    .array(z.object({ id: placedPackIdSchema, pack: placedPackSchema.nullable() }))
    .optional(),
};

export type RewardAction = z.output<(typeof rewardActionSchemas)[number]>;
export type PackAction = z.output<(typeof packActionSchemas)[number]>;
