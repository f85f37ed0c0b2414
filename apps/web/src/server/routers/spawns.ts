import type { Permission } from '@hotdrop/core/access';
import { keySchema } from '@hotdrop/core/content';
import { characterIdSchema, spawnCountSchema } from '@hotdrop/core/protocol';
import * as z from 'zod';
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
import { narrowedProcedure, ownedProcedure, router, serverProcedure } from '../trpc/procedures';
import { commandFields, idInput } from './inputs';

const view = serverProcedure('players.view');
const viewAll = narrowedProcedure('players.view');
const give = serverProcedure('players.give');
const onSpawn = (permission: Permission) =>
  ownedProcedure(permission, ({ spawns }, id) => spawns.find(id));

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

export const spawnsRouter = router({
  list: viewAll
    .input(pageInput)
    .query(({ ctx, input }) =>
      paged(input, (page) => ctx.app.db.spawns.list({ servers: ctx.servers }, page)),
    ),

  get: onSpawn('players.view').query(({ ctx, input }) => readSpawn(ctx.app.db, input.id)),

  waiting: viewAll.query(({ ctx }) => ctx.app.db.spawns.countWaiting({ servers: ctx.servers })),

  failed: onSpawn('players.view').query(({ ctx, input }) => failedCommandsOf(ctx.app.db, input.id)),

  jobs: view
    .input(z.object({ serverId: idInput, includesOffline: z.boolean() }))
    .query(({ ctx, input }) =>
      ctx.app.db.characters.jobs(input.serverId, { onlineOnly: !input.includesOffline }),
    ),

  preview: give
    .input(planInput.extend({ characterIds: charactersInput.default([]) }))
    .query(({ ctx, input }) => previewSpawn(ctx.app.db, input)),

  previewPack: give
    .input(z.object({ serverId: idInput, key: keySchema }))
    .query(async ({ ctx: { app }, input: { serverId, key } }) =>
      describePack(app.db, await requireServer(app.db, serverId), key),
    ),

  create: give
    .input(
      planInput.extend({
        ...commandFields,
        characterIds: charactersInput,
        servings: z.int().nullable(),
      }),
    )
    .mutation(({ ctx, input }) => createSpawn(ctx.app, ctx.member, input)),

  resend: onSpawn('players.give')
    .input(
      z.object({
        commandIds: z.array(idInput).max(MAX_RECIPIENTS),
        reason: commandFields.reason,
      }),
    )
    .mutation(({ ctx, input }) => resendFailed(ctx.app, ctx.member, input)),

  cancel: onSpawn('players.give').mutation(({ ctx, input }) =>
    cancelSpawn(ctx.app, ctx.member, input.id),
  ),
});
