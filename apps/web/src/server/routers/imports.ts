import * as z from 'zod';
import { applyImport, previewImport, readFiles } from '../content/importing';
import { procedure, router } from '../trpc/procedures';
import { base64Input } from './inputs';

const fileInput = z
  .object({ name: z.string().max(255), base64: base64Input })
  .transform(({ name, base64 }) => ({ name, bytes: base64 }));

const filesInput = z.object({
  files: z.array(fileInput).min(1, 'Choose a file').max(50, 'Import at most 50 files at once'),
  encoding: z.string().max(50).optional(),
});

export const importsRouter = router({
  preview: procedure('content.edit')
    .input(filesInput)
    .mutation(({ ctx, input }) =>
      previewImport(ctx.app.db.documents, readFiles(input.files, input.encoding)),
    ),

  confirm: procedure('content.edit')
    .input(filesInput.extend({ fingerprint: z.string().max(100), publish: z.boolean() }))
    .mutation(({ ctx, input }) =>
      applyImport(ctx.app, ctx.member, readFiles(input.files, input.encoding), input),
    ),
});
