import { limitOf, type Permission } from '@hotdrop/core/access';
import { RANGES, type Range, retentionDaysSchema } from '@hotdrop/core/economy';
import * as z from 'zod';
import { type Actor, requirePermission } from '../auth/actor';
import { dismissAlert } from '../economy/alerts';
import { compareRelease, readCharts } from '../economy/charts';
import { readRetention, setRetention } from '../economy/retention';
import { previewReversal, reportReversal } from '../economy/reversal-report';
import { reverseSpawn } from '../economy/reversals';
import { readTopHolders } from '../economy/top-holders';
import { narrowedProcedure, ownedProcedure, procedure, router } from '../trpc/procedures';
import { commandFields, idInput } from './inputs';

const view = narrowedProcedure('economy.view');
const ofSpawn = (permission: Permission) =>
  ownedProcedure(permission, (db, id) => db.spawns.find(id));

const subjectInput = z.object({
  unit: z.enum(['item', 'money']),
  item: z.string().min(1).max(200).optional(),
});
const serverInput = z.object({ serverId: idInput.optional() });
const lensInput = serverInput.extend({ subject: subjectInput.optional() });

/** The chosen server, or else those on which the actor has all of these. Undefined is all. */
function serversFor(actor: Actor, serverId: string | undefined, ...needed: Permission[]) {
  for (const permission of needed) requirePermission(actor, permission, { serverId });
  if (serverId !== undefined) return [serverId];
  const limits = needed.map((permission) => limitOf(actor, permission).servers);
  return limits.find(Boolean)?.filter((id) => limits.every((each) => each?.includes(id) ?? true));
}

export const economyRouter = router({
  charts: view
    .input(lensInput.extend({ range: z.enum(Object.keys(RANGES) as Range[]) }))
    .query(({ ctx: { app, member }, input }) => {
      const serverIds = serversFor(member, input.serverId, 'economy.view');
      return readCharts(app.db, { ...input, serverIds }, Date.now());
    }),

  release: view
    .input(lensInput.extend({ number: z.int() }))
    .query(({ ctx: { app, member }, input }) => {
      const serverIds = serversFor(member, input.serverId, 'economy.view');
      return compareRelease(app.db, { ...input, serverIds }, Date.now());
    }),

  topHolders: view
    .input(serverInput.extend({ subject: subjectInput }))
    .query(({ ctx: { app, member }, input }) => {
      const serverIds = serversFor(member, input.serverId, 'economy.view', 'players.view');
      return readTopHolders(app, member, { ...input, serverIds });
    }),

  alerts: view
    .input(serverInput)
    .query(({ ctx: { app, member }, input }) =>
      app.db.alerts.open(serversFor(member, input.serverId, 'economy.view')),
    ),

  dismissAlert: narrowedProcedure('economy.manage')
    .input(z.object({ id: z.int() }))
    .mutation(({ ctx, input }) => dismissAlert(ctx.app, ctx.member, input.id)),

  retention: view.query(async ({ ctx }) => {
    const { days, horizon } = await readRetention(ctx.app.db);
    return { days, horizon };
  }),

  setRetention: procedure('settings.manage')
    .input(z.object({ days: retentionDaysSchema.nullable() }))
    .mutation(({ ctx, input }) => setRetention(ctx.app, ctx.member, input.days)),

  previewReversal: ofSpawn('economy.manage').query(({ ctx, input }) =>
    previewReversal(ctx.app.db, input.id),
  ),

  reverse: ofSpawn('economy.manage')
    .input(z.object({ reason: commandFields.reason }))
    .mutation(({ ctx, input }) => reverseSpawn(ctx.app, ctx.member, input)),

  reversal: ofSpawn('players.view').query(({ ctx, input }) => reportReversal(ctx.app.db, input.id)),
});
