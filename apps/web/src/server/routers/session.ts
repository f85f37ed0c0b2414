import { credentialsSchema } from '@hotdrop/core/access';
import * as z from 'zod';
import { runFirstStart } from '../starter/first-start';
import { addStarterContent, removeStarterContent, starterStatus } from '../starter/starter';
import { procedure, publicProcedure, router } from '../trpc/procedures';

const firstStartInput = credentialsSchema.extend({
  code: z.string().max(100),
  starterContent: z.boolean(),
  sandbox: z.boolean(),
});

export const sessionRouter = router({
  current: publicProcedure.query(async ({ ctx: { app, member } }) => ({
    needsOwner: await app.setup.isNeeded(),
    member: member && {
      id: member.id,
      name: member.name,
      role: member.role,
      roleName: member.roleName,
      permissions: member.permissions,
      limits: member.limits,
    },
  })),

  createOwner: publicProcedure
    .input(firstStartInput)
    .mutation(({ ctx, input }) => runFirstStart(ctx.app, input)),
});

export const starterRouter = router({
  status: procedure('content.view').query(({ ctx }) => starterStatus(ctx.app.db)),
  add: procedure('content.publish').mutation(({ ctx }) => addStarterContent(ctx.app, ctx.member)),
  remove: procedure('content.publish').mutation(({ ctx }) =>
    removeStarterContent(ctx.app, ctx.member),
  ),
});
