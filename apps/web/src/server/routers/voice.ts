import * as z from 'zod';
import { procedure, router } from '../trpc/procedures';
import { clearUnmatched, listUnmatched, setKeepsUnmatched } from '../voice/unmatched';
import { refInput } from './inputs';

const edit = procedure('content.edit').input(refInput.pick({ key: true }));

export const voiceRouter = router({
  unmatched: edit.query(({ ctx, input }) => listUnmatched(ctx.app.db, ctx.member, input.key)),

  /** Without a sentence, all of the document's. */
  clearUnmatched: edit
    .input(z.object({ sentence: z.string().max(1000).optional() }))
    .mutation(({ ctx, input }) => clearUnmatched(ctx.app, ctx.member, input)),

  keepUnmatched: procedure('settings.manage')
    .input(z.object({ isOn: z.boolean() }))
    .mutation(({ ctx, input }) => setKeepsUnmatched(ctx.app, ctx.member, input.isOn)),
});
