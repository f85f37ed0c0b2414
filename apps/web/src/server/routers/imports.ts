import { BATCH_LIMITS, inMegabytes } from '@hotdrop/core/formats';
import * as z from 'zod';
import { procedure, router } from '../trpc/procedures';
import { gramsPerUnitInput, idInput } from './inputs';

const filesInput = z
  .array(z.object({ name: z.string().min(1).max(1000), size: z.int().nonnegative() }))
  .min(1, 'Choose a file')
  .max(BATCH_LIMITS.files)
  .refine(
    (files) => files.reduce((sum, { size }) => sum + size, 0) <= BATCH_LIMITS.uploadBytes,
    `Import at most ${inMegabytes(BATCH_LIMITS.uploadBytes)} at once`,
  );

const readingInput = z.object({
  id: idInput,
  options: z
    .object({
      encoding: z.string().max(50).optional(),
      gramsPerUnit: gramsPerUnitInput,
      columns: z.record(z.string().max(1000), z.string().max(100)).optional(),
      decimal: z.enum(['.', ',']).optional(),
      without: z.array(z.string().max(2000)).max(1000).optional(),
    })
    .default({}),
});

const importing = procedure('content.edit');

export const importsRouter = router({
  /** The bytes of the files then go, one after another, to `PUT /api/imports/<id>`. */
  begin: importing.input(z.object({ files: filesInput })).mutation(async ({ ctx, input }) => {
    const { id } = await ctx.app.transfers.uploads.add(ctx.member.id, {
      ...input,
      state: 'awaited',
    });
    return { id };
  }),

  preview: importing
    .input(readingInput)
    .mutation(({ ctx: { app, member }, input }) =>
      app.transfers.imports.preview({ ...input, memberId: member.id }),
    ),

  confirm: importing
    .input(readingInput.extend({ fingerprint: z.string().max(100), publish: z.boolean() }))
    .mutation(async ({ ctx: { app, member }, input }) => {
      const request = { ...input, memberId: member.id, actor: member };
      const outcome = await app.transfers.imports.apply(request);
      app.changes.announce('content', 'audit');
      return outcome;
    }),

  progress: importing
    .input(z.object({ id: idInput }))
    .query(({ ctx: { app, member }, input }) =>
      app.transfers.imports.progress({ ...input, memberId: member.id }),
    ),

  cancel: importing
    .input(z.object({ id: idInput }))
    .mutation(({ ctx: { app, member }, input }) =>
      app.transfers.imports.cancel({ ...input, memberId: member.id }),
    ),
});
