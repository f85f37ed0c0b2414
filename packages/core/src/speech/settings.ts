import * as z from 'zod';
import { requiredText, shownAs, text } from '../content/fields';

/** A language and perhaps a variant. Anything else espeak-ng would take for the path of a file. */
export const ESPEAK_VOICE = /^[a-z]{2,3}(-[a-z0-9]+)*(\+\w+)?$/i;

const off = z.object({ engine: z.literal('off') });

const server = z.object({
  engine: z.literal('server'),
  address: text(500)
    .trim()
    .regex(
      /^https?:\/\/[^\s/@?#\\]+(\/[^\s?#\\]*)?$/i,
      'Enter an address that starts with http:// or https://, without a password, ? or #',
    )
    .meta(shownAs('Address', 'As the dashboard reaches it, up to and including /v1.')),
  /** Left out, the stored key stays. Empty removes it. */
  key: text(1000)
    .trim()
    .regex(/^[!-~]*$/, 'A key has no spaces or accents')
    .optional()
    .meta(shownAs('Key')),
  model: requiredText(200, 'Enter a model').trim().meta(shownAs('Model')),
});

const voicesOf = (voice: z.ZodString) => ({
  maleVoice: voice.meta(shownAs('Male voice')),
  femaleVoice: voice.meta(shownAs('Female voice')),
});

export const transcriptionServerSchema = server.extend({
  language: text(2)
    .regex(/^[a-z]{2}$/, 'Use two small letters, such as en or de')
    .optional()
    .meta(shownAs('Language', 'Such as en or de. Without it, the server decides.')),
});

export const synthesisServerSchema = server.extend(
  voicesOf(requiredText(100, 'Enter a voice').trim()),
);

export const espeakSchema = z.object({
  engine: z.literal('espeak'),
  ...voicesOf(text(100).trim().regex(ESPEAK_VOICE, 'Enter a voice such as en-us or de+f3')),
});

export const transcriptionSchema = z.discriminatedUnion('engine', [off, transcriptionServerSchema]);
export const synthesisSchema = z.discriminatedUnion('engine', [
  off,
  synthesisServerSchema,
  espeakSchema,
]);

export const speechSettingsSchema = z.object({
  transcription: transcriptionSchema.default({ engine: 'off' }),
  synthesis: synthesisSchema.default({ engine: 'off' }),
});

export type SpeechServer = z.output<typeof server>;
export type TranscriptionServer = z.output<typeof transcriptionServerSchema>;
export type SynthesisServer = z.output<typeof synthesisServerSchema>;
export type SpeechSettings = z.output<typeof speechSettingsSchema>;
