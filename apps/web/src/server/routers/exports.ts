import * as z from 'zod';
import { listFormats } from '../exports/exporting';
import { procedure, router } from '../trpc/procedures';
import { gramsPerUnitInput } from './inputs';

const exportInput = z.object({
  format: z.string().max(50),
  drafts: z.boolean().optional(),
  kinds: z.array(z.string().max(50)).max(100).optional(),
  gramsPerUnit: gramsPerUnitInput,
});

export const exportsRouter = router({
  formats: procedure('content.edit').query(({ ctx }) => listFormats(ctx.app.db)),

  prepare: procedure('content.edit')
    .input(exportInput)
    .mutation(async ({ ctx: { app, member }, input }) => {
      const download = await app.transfers.downloads.add(member.id, {});
      const { id, path } = download;
      const written = await app.transfers.jobs.run(id, 'writeExport', { ...input, path });
      download.name = written.name;
      return { ...written, url: `/api/exports/${id}` };
    }),
});
