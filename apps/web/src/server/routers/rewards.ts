import { rewardIdSchema, rewardSchema } from '@hotdrop/core/loot';
import { COMMAND_PERMISSIONS, characterIdSchema, type RewardAction } from '@hotdrop/core/protocol';
import * as z from 'zod';
import { decideReward, listRewards } from '../rewards/rewards';
import { paged, pageInput } from '../trpc/paging';
import { narrowedProcedure, router, serverProcedure } from '../trpc/procedures';
import { commandFields, idInput } from './inputs';

const decisionInput = z.object({
  ...commandFields,
  serverId: idInput,
  rewardId: rewardIdSchema,
  state: rewardSchema.shape.state,
});

function decision(type: RewardAction['type']) {
  return serverProcedure(COMMAND_PERMISSIONS[type])
    .input(decisionInput)
    .mutation(({ ctx, input }) => decideReward(ctx.app, ctx.member, type, input));
}

export const rewardsRouter = router({
  list: narrowedProcedure('players.view')
    .input(
      pageInput.extend({
        serverId: idInput.optional(),
        characterId: characterIdSchema.optional(),
        needsChecking: z.literal(true).optional(),
      }),
    )
    .query(({ ctx, input }) =>
      paged(input, (page) => listRewards(ctx.app.db, { ...input, servers: ctx.servers }, page)),
    ),

  release: decision('releaseReward'),
  cancel: decision('cancelReward'),
});
