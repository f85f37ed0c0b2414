import { onlyOn, type Permission } from '@hotdrop/core/access';
import { jsonObjectSchema, keySchema } from '@hotdrop/core/content';
import { inventoryIdSchema } from '@hotdrop/core/inventory';
import * as z from 'zod';
import { publishImpact } from '../recovery/impact';
import { lookBack } from '../recovery/looking-back';
import { decideLostStore, listLostStores, previewLostStore } from '../recovery/lost-stores';
import { readPurges, startPurge, undoPurge } from '../recovery/purges';
import { previewRestore, restoreInventory } from '../recovery/restores';
import {
  narrowedProcedure,
  ownedProcedure,
  procedure,
  router,
  serverProcedure,
} from '../trpc/procedures';
import { fieldEditInput } from './content';
import { idInput, MAX_DOCUMENTS_PER_REQUEST, refInput } from './inputs';

const view = serverProcedure('players.view');
const viewAll = narrowedProcedure('players.view');
const onRecovery = (permission: Permission) =>
  ownedProcedure(permission, ({ recoveries }, id) => recoveries.find(id));

const reason = z.string().trim().min(1, 'Say why').max(500, 'Use at most 500 characters');
const requestId = z.string().regex(/^[\w-]{16,64}$/, 'Use 16 to 64 random letters and digits');
const decisionInput = z.object({ reason });

const momentInput = z.object({
  serverId: idInput,
  inventoryId: inventoryIdSchema,
  at: z.int().min(0).max(Date.UTC(9999, 0)),
});
const changeInput = refInput.extend({ data: jsonObjectSchema.nullable() });

export const recoveryRouter = router({
  lookBack: view
    .input(momentInput.partial({ at: true }))
    .query(({ ctx, input }) => lookBack(ctx.app, ctx.member, input)),

  previewRestore: view
    .input(momentInput)
    .query(({ ctx, input }) => previewRestore(ctx.app, ctx.member, input)),

  restore: serverProcedure('inventories.restore')
    .input(
      momentInput.extend({
        id: requestId,
        token: z.string().max(100),
        doubled: z.array(z.int().nonnegative()).max(10_000),
        reason,
      }),
    )
    .mutation(({ ctx, input }) => restoreInventory(ctx.app, ctx.member, input)),

  impact: procedure('content.view')
    .input(
      z.object({
        drafts: z.array(refInput).max(MAX_DOCUMENTS_PER_REQUEST).default([]),
        edits: z.array(fieldEditInput).max(50).default([]),
        changes: z.array(changeInput).max(MAX_DOCUMENTS_PER_REQUEST).default([]),
      }),
    )
    .query(({ ctx, input }) => publishImpact(ctx.app.db, input)),

  purges: viewAll
    .input(z.object({ item: keySchema }))
    .query(({ ctx, input }) => readPurges(ctx.app.db, input.item, ctx.servers)),

  purge: narrowedProcedure('inventories.purge')
    .input(
      z.object({
        id: requestId,
        item: keySchema,
        serverIds: z.array(idInput).min(1, 'Choose at least one server').max(100),
        reason,
      }),
    )
    .mutation(({ ctx, input }) => startPurge(ctx.app, ctx.member, input)),

  undoPurge: onRecovery('inventories.purge')
    .input(decisionInput)
    .mutation(({ ctx, input }) => undoPurge(ctx.app, ctx.member, input)),

  lostStores: viewAll.query(async ({ ctx }) =>
    onlyOn(ctx.servers, await listLostStores(ctx.app.db)),
  ),

  lostStore: onRecovery('players.view').query(({ ctx, input }) =>
    previewLostStore(ctx.app.db, input.id),
  ),

  restoreMirror: onRecovery('inventories.recover')
    .input(decisionInput)
    .mutation(({ ctx, input }) => decideLostStore(ctx.app, ctx.member, 'restoring', input)),

  discardMirror: onRecovery('inventories.recover')
    .input(decisionInput)
    .mutation(({ ctx, input }) => decideLostStore(ctx.app, ctx.member, 'discarded', input)),
});
