import { apiKeySchema, WEBHOOK_TOPICS, webhookSchema } from '@hotdrop/core/automation';
import * as z from 'zod';
import { createKey, listKeys, revokeKey } from '../api-v1/keys';
import { requireEverywhere } from '../auth/actor';
import { paged, pageInput } from '../trpc/paging';
import { procedure, router } from '../trpc/procedures';
import {
  addWebhook,
  listWebhooks,
  removeWebhook,
  switchWebhook,
  testWebhook,
  updateWebhook,
} from '../webhooks/webhooks';
import { idInput } from './inputs';

const manage = procedure('automation.manage');
const byId = z.object({ id: idInput });

export const automationRouter = router({
  keys: manage.query(({ ctx }) => listKeys(ctx.app.db)),

  createKey: manage
    .input(apiKeySchema)
    .mutation(({ ctx, input }) => createKey(ctx.app, ctx.member, input)),

  revokeKey: manage
    .input(byId)
    .mutation(({ ctx, input }) => revokeKey(ctx.app, ctx.member, input.id)),

  webhooks: manage.query(({ ctx }) => listWebhooks(ctx.app.db)),

  failingWebhooks: manage.query(({ ctx }) => ctx.app.db.webhooks.failing()),

  /** They hold notices of every topic, about every server. */
  deliveries: manage.input(pageInput).query(({ ctx, input }) => {
    for (const { permission } of Object.values(WEBHOOK_TOPICS)) {
      requireEverywhere(ctx.member, permission);
    }
    return paged(input, ctx.app.db.webhooks.deliveries);
  }),

  addWebhook: manage
    .input(webhookSchema)
    .mutation(({ ctx, input }) => addWebhook(ctx.app, ctx.member, input)),

  updateWebhook: manage
    .input(webhookSchema.extend(byId.shape))
    .mutation(({ ctx, input }) => updateWebhook(ctx.app, ctx.member, input)),

  switchWebhook: manage
    .input(byId.extend({ isOn: z.boolean() }))
    .mutation(({ ctx, input }) => switchWebhook(ctx.app, ctx.member, input.id, input.isOn)),

  testWebhook: manage
    .input(byId)
    .mutation(({ ctx, input }) => testWebhook(ctx.app, ctx.member, input.id)),

  removeWebhook: manage
    .input(byId)
    .mutation(({ ctx, input }) => removeWebhook(ctx.app, ctx.member, input.id)),
});
