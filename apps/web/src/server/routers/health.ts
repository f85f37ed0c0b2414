import { isJsonObject, type JsonObject } from '@hotdrop/core/content';
import { CHECKS } from '@hotdrop/core/health';
import * as z from 'zod';
import { healthSummary, listFindings, previewHealth, toggleFindings } from '../health/findings';
import { paged, pageInput } from '../trpc/paging';
import { procedure, router } from '../trpc/procedures';
import { commandFields, MAX_DOCUMENTS_PER_REQUEST, refInput } from './inputs';

const view = procedure('content.view');
const publish = procedure('content.publish');

const check = z.enum(CHECKS);
const choiceInput = z.object({ check, id: z.string().max(1000).optional() });
// Straight from a form, so it need not be valid yet.
const changeInput = refInput.extend({ data: z.custom<JsonObject>(isJsonObject).nullable() });

export const healthRouter = router({
  summary: view.query(({ ctx }) => healthSummary(ctx.app)),

  findings: view
    .input(pageInput.extend({ check, dismissed: z.boolean().default(false) }))
    .query(({ ctx, input }) => paged(input, (page) => listFindings(ctx.app, input, page))),

  preview: view
    .input(
      z.object({
        drafts: z.array(refInput).max(MAX_DOCUMENTS_PER_REQUEST).default([]),
        changes: z.array(changeInput).max(10).default([]),
      }),
    )
    .query(({ ctx, input }) => previewHealth(ctx.app, ctx.member, input)),

  checkAgain: procedure('content.edit').mutation(({ ctx }) => ctx.app.health.outdate()),

  dismiss: publish
    .input(choiceInput.extend({ reason: commandFields.reason }))
    .mutation(({ ctx, input }) =>
      toggleFindings(ctx.app, ctx.member, { ...input, dismissed: false }),
    ),

  restore: publish
    .input(choiceInput)
    .mutation(({ ctx, input }) =>
      toggleFindings(ctx.app, ctx.member, { ...input, dismissed: true }),
    ),
});
