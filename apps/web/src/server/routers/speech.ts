import { SPEECH_SERVICES } from '@hotdrop/core/protocol';
import { synthesisSchema, transcriptionSchema } from '@hotdrop/core/speech';
import * as z from 'zod';
import { procedure, router } from '../trpc/procedures';

const manage = procedure('settings.manage');

export const speechRouter = router({
  get: manage.query(({ ctx }) => ctx.app.speech.describe()),

  setTranscription: manage
    .input(transcriptionSchema)
    .mutation(({ ctx, input }) => ctx.app.speech.change(ctx.member, 'transcription', input)),

  setSynthesis: manage
    .input(synthesisSchema)
    .mutation(({ ctx, input }) => ctx.app.speech.change(ctx.member, 'synthesis', input)),

  test: manage
    .input(z.object({ service: z.enum(SPEECH_SERVICES) }))
    .mutation(({ ctx, input }) => ctx.app.speech.test(ctx.member, input.service)),
});
