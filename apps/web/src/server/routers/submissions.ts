import { retentionDaysSchema } from '@hotdrop/core/economy';
import { submissionFilterSchema } from '@hotdrop/core/forms';
import * as z from 'zod';
import { auditLook } from '../inspection/looking';
import {
  deleteSubmissions,
  readSubmissionRetention,
  setSubmissionRetention,
} from '../submissions/deleting';
import { paged, pageInput } from '../trpc/paging';
import { narrowedProcedure, procedure, router } from '../trpc/procedures';

const MOST_DELETED_AT_ONCE = 10_000;

const view = narrowedProcedure('submissions.view');

const idsInput = z
  .array(z.int())
  .min(1, 'Choose at least one submission')
  .max(MOST_DELETED_AT_ONCE, 'Delete at most 10,000 at a time');

export const submissionsRouter = router({
  list: view
    .input(pageInput.extend(submissionFilterSchema.shape))
    .query(async ({ ctx: { app, member, servers }, input }) => {
      const target = { targetKind: 'form', targetKey: input.form ?? '*' };
      await auditLook(app, member, { action: 'look.submissions', ...target });
      return paged(input, (page) => app.db.submissions.list({ ...input, servers }, page));
    }),

  forms: view.query(({ ctx: { app, servers } }) => app.db.submissions.forms({ servers })),

  delete: narrowedProcedure('submissions.delete')
    .input(z.object({ ids: idsInput }))
    .mutation(({ ctx, input }) => deleteSubmissions(ctx.app, ctx.member, input.ids)),

  retention: view.query(({ ctx }) => readSubmissionRetention(ctx.app.db)),

  setRetention: procedure('settings.manage')
    .input(z.object({ days: retentionDaysSchema.nullable() }))
    .mutation(({ ctx, input }) => setSubmissionRetention(ctx.app, ctx.member, input)),
});
