import * as z from 'zod';
import { MAX_SENTENCE_LENGTH } from '../voice/model';

export const SPEECH_SERVICES = ['transcription', 'synthesis'] as const;
export type SpeechService = (typeof SPEECH_SERVICES)[number];

export const MAX_RECORDING_BYTES = 128 * 1024;
export const MAX_SPOKEN_LENGTH = 500;
export const MAX_SPEECH_BYTES = 256 * 1024;

/** How long the dashboard gives a service, waiting for a turn included. */
export const SPEECH_DEADLINE_MS = 15_000;
/** How many requests to each service a game server may have unanswered. */
export const MAX_OPEN_SPEECH_REQUESTS = 8;

export const SPEECH_ERRORS = [
  'not_set_up',
  'offline',
  'timeout',
  'busy',
  'bad_input',
  'failed',
] as const;
export type SpeechError = (typeof SPEECH_ERRORS)[number];

const failureSchema = z.object({ ok: z.literal(false), error: z.enum(SPEECH_ERRORS) });
export type SpeechFailure = z.output<typeof failureSchema>;

const base64Of = (maxBytes: number) => z.string().max(Math.ceil(maxBytes / 3) * 4);

export const speechAvailabilitySchema = z.object({
  transcription: z.boolean(),
  synthesis: z.boolean(),
});
export type SpeechAvailability = z.output<typeof speechAvailabilitySchema>;

/** A WAV, WebM or Ogg file. */
export const recordingSchema = z.object({ audio: base64Of(MAX_RECORDING_BYTES).min(1) });

export const transcriptSchema = z.discriminatedUnion('ok', [
  z.object({
    ok: z.literal(true),
    /** Empty if nothing was said. */
    text: z.string().max(MAX_SENTENCE_LENGTH),
    /** Null if the service gives nothing to work one out from. */
    confidence: z.number().min(0).max(1).nullable(),
  }),
  failureSchema,
]);
export type Transcript = z.output<typeof transcriptSchema>;

const factor = z.number().positive().default(1);

export const utteranceSchema = z.object({
  text: z.string().trim().min(1).max(MAX_SPOKEN_LENGTH),
  voice: z.string().max(100).optional(),
  gender: z.enum(['male', 'female']).default('male'),
  rate: factor,
  pitch: factor,
});
export type Utterance = z.output<typeof utteranceSchema>;
export type UtteranceInput = z.input<typeof utteranceSchema>;

export const spokenSchema = z.discriminatedUnion('ok', [
  z.object({
    ok: z.literal(true),
    /** The same for the same audio. */
    hash: z.string().max(64),
    /** A mono file, with the rate and the pitch already in it. */
    audio: base64Of(MAX_SPEECH_BYTES),
    mimeType: z.string().max(50),
    durationMs: z.int().nonnegative(),
  }),
  failureSchema,
]);
export type Spoken = z.output<typeof spokenSchema>;
