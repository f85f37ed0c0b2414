import { limitOf } from '@hotdrop/core/access';
import { keySchema } from '@hotdrop/core/content';
import { characterIdSchema, spawnCountSchema } from '@hotdrop/core/protocol';
import * as z from 'zod';
import type { App } from '../app';
import { type Actor, requirePermission } from '../auth/actor';
import { requireServer } from '../servers/servers';
import { MAX_RECIPIENTS, previewSpawn } from '../spawning/audiences';
import { describePack } from '../spawning/gifts';
import {
  cancelSpawn,
  createSpawn,
  failedCommandsOf,
  readSpawn,
  resendFailed,
} from '../spawning/spawns';
import { paged, pageInput } from '../trpc/paging';
import { procedure, router } from '../trpc/procedures';
import { commandFields, idInput } from './inputs';

const view = procedure('players.view');
const give = procedure('players.give');

const spawnInput = z.object({ id: idInput });

const planInput = z.object({
  serverId: idInput,
  gift: z.discriminatedUnion('type', [
    z.object({ type: z.enum(['pack', 'case']), key: keySchema, count: spawnCountSchema }),
    z.object({ type: z.literal('roll'), key: keySchema, count: z.literal(1).default(1) }),
  ]),
  audience: z.discriminatedUnion('type', [
    z.object({ type: z.enum(['selection', 'everyone']) }),
    z.object({ type: z.literal('job'), job: z.string().max(100), includesOffline: z.boolean() }),
  ]),
});

const charactersInput = z
  .array(characterIdSchema)
  .min(1, 'Choose at least one player')
  .max(MAX_RECIPIENTS, `Choose at most ${MAX_RECIPIENTS} players`)
  .transform((ids) => [...new Set(ids)]);

const serversOf = (actor: Actor) => limitOf(actor, 'players.view').servers;

async function readVisible({ app, member }: { app: App; member: Actor }, id: string) {
  const spawn = await readSpawn(app.db, id);
  requirePermission(member, 'players.view', spawn);
  return spawn;
}

export const spawnsRouter = router({
  list: view
    .input(pageInput)
    .query(({ ctx, input }) =>
      paged(input, (page) => ctx.app.db.spawns.list(page, serversOf(ctx.member))),
    ),

  get: view.input(spawnInput).query(({ ctx, input }) => readVisible(ctx, input.id)),

  waiting: view.query(({ ctx }) => ctx.app.db.spawns.countWaiting(serversOf(ctx.member))),

  failed: view.input(spawnInput).query(async ({ ctx, input }) => {
    const { id } = await readVisible(ctx, input.id);
    return failedCommandsOf(ctx.app.db, id);
  }),

  jobs: view
    .input(z.object({ serverId: idInput, includesOffline: z.boolean() }))
    .query(({ ctx, input }) => {
      requirePermission(ctx.member, 'players.view', input);
      return ctx.app.db.characters.jobs(input.serverId, { onlineOnly: !input.includesOffline });
    }),

  preview: give
    .input(planInput.extend({ characterIds: charactersInput.default([]) }))
    .query(({ ctx, input }) => {
      requirePermission(ctx.member, 'players.give', input);
      return previewSpawn(ctx.app.db, input);
    }),

  previewPack: give
    .input(z.object({ serverId: idInput, key: keySchema }))
    .query(async ({ ctx: { app, member }, input: { serverId, key } }) => {
      requirePermission(member, 'players.give', { serverId });
      return describePack(app.db, await requireServer(app.db, serverId), key);
    }),

  create: give
    .input(
      planInput.extend({
        ...commandFields,
        characterIds: charactersInput,
        servings: z.int().nullable(),
      }),
    )
    .mutation(({ ctx, input }) => createSpawn(ctx.app, ctx.member, input)),

  resend: give
    .input(
      spawnInput.extend({
        commandIds: z.array(idInput).max(MAX_RECIPIENTS),
        reason: commandFields.reason,
      }),
    )
    .mutation(({ ctx, input }) => resendFailed(ctx.app, ctx.member, input)),

  cancel: give
    .input(spawnInput)
    .mutation(({ ctx, input }) => cancelSpawn(ctx.app, ctx.member, input.id)),
});
