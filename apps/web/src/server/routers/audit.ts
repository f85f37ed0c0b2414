import { auditFilterSchema } from '@hotdrop/core/access';
import { paged, pageInput } from '../trpc/paging';
import { procedure, router } from '../trpc/procedures';

const view = procedure('audit.view');

export const auditRouter = router({
  list: view
    .input(pageInput.extend(auditFilterSchema.shape))
    .query(({ ctx, input }) => paged(input, (page) => ctx.app.db.audit.list(input, page))),

  choices: view.query(({ ctx }) => ctx.app.db.audit.choices()),
});
