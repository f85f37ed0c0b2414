import type { Permission } from '@hotdrop/core/access';
import { MAX_LISTED_DIFFERENCES } from '@hotdrop/core/protocol';
import * as z from 'zod';
import type { App } from '../app';
import type { Actor } from '../auth/actor';
import { resolveDifferences } from '../servers/differences';
import { serverConfigLines } from '../servers/download';
import { importOwnItems } from '../servers/own-items';
import {
  addServer,
  listServers,
  readServer,
  removeServer,
  rotateToken,
  updateServer,
} from '../servers/servers';
import { narrowedProcedure, ownedProcedure, procedure, router } from '../trpc/procedures';
import { idInput } from './inputs';

const onServer = (permission: Permission) =>
  ownedProcedure(permission, async (_db, serverId) => ({ serverId }));
const manage = procedure('servers.manage');

const settingsInput = z.object({
  name: z.string().trim().min(1, 'Enter a name').max(60, 'Use at most 60 characters'),
  mode: z.enum(['live', 'preview']),
});

const keysInput = z
  .array(z.string().max(200))
  .min(1, 'Choose at least one item')
  .max(MAX_LISTED_DIFFERENCES);

/** The address in the browser's bar, which is the best guess at what a game server can reach. */
const addressInput = z.url({ protocol: /^https?$/ }).transform((url) => new URL(url).origin);

function installation({ config }: App, address: string, token: string) {
  return { token, config: serverConfigLines(config.publicUrl ?? address, token) };
}

async function remove(app: App, actor: Actor, id: string) {
  const isSandbox = (await app.db.servers.find(id))?.simulated;
  await (isSandbox ? app.sandbox.remove(actor) : removeServer(app, actor, id));
}

export const serversRouter = router({
  list: narrowedProcedure('servers.view').query(({ ctx }) => listServers(ctx.app, ctx.servers)),

  /** Names are no secret from any member: events, receipts and refusals all use them. */
  names: procedure('content.view').query(async ({ ctx }) =>
    (await ctx.app.db.servers.list()).map(({ id, name }) => ({ id, name })),
  ),

  get: onServer('servers.view').query(({ ctx, input }) => readServer(ctx.app, input.id)),

  add: manage
    .input(settingsInput.extend({ address: addressInput }))
    .mutation(async ({ ctx, input }) => {
      const { id, token } = await addServer(ctx.app, ctx.member, input);
      return { id, ...installation(ctx.app, input.address, token) };
    }),

  update: onServer('servers.manage')
    .input(settingsInput)
    .mutation(({ ctx, input }) => updateServer(ctx.app, ctx.member, input)),

  rotateToken: onServer('servers.manage')
    .input(z.object({ address: addressInput }))
    .mutation(async ({ ctx, input }) => {
      const { token } = await rotateToken(ctx.app, ctx.member, input.id);
      return installation(ctx.app, input.address, token);
    }),

  remove: onServer('servers.manage').mutation(({ ctx, input }) =>
    remove(ctx.app, ctx.member, input.id),
  ),

  importItems: procedure('content.edit')
    .input(z.object({ id: idInput }))
    .mutation(({ ctx, input }) => importOwnItems(ctx.app, ctx.member, input.id)),

  resolveDifferences: procedure('content.publish')
    .input(z.object({ id: idInput, keys: keysInput, keep: z.enum(['catalogue', 'server']) }))
    .mutation(({ ctx, input }) => resolveDifferences(ctx.app, ctx.member, input)),

  addSandbox: manage.mutation(({ ctx }) => ctx.app.sandbox.add(ctx.member)),
});
