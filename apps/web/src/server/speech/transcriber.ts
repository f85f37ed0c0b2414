import type { TranscriptionServer } from '@hotdrop/core/speech';
import { MAX_SENTENCE_LENGTH } from '@hotdrop/core/voice';
import * as z from 'zod';
import { parseJson, post, quoteComplaint } from './http';
import { RefusedRequest, SpeechProblem } from './problem';

const MAX_ANSWER_BYTES = 1024 * 1024;
/** Whisper's own test for a stretch in which nobody spoke, where it tends to invent words. */
const SILENCE = { noSpeechOver: 0.6, logprobUnder: -1 };
const SOUND_NOTES = /\[[^\]]*\]/g;
const SIGNATURES = { wav: /^RIFF.{4}WAVE/s, ogg: /^OggS/, webm: /^.E\xdf\xa3/s };

const segmentSchema = z.object({
  text: z.string(),
  avg_logprob: z.number().nullish(),
  no_speech_prob: z.number().nullish(),
});
type Segment = z.output<typeof segmentSchema>;

const answerSchema = z.object({ text: z.string(), segments: z.array(segmentSchema).catch([]) });

export type Words = { text: string; confidence: number | null };

/** Services go by the file's name, which must therefore fit its bytes. */
export function asRecording(audio: Buffer): File | undefined {
  const start = audio.toString('latin1', 0, 12);
  const [format] = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start)) ?? [];
  if (!format) return undefined;
  return new File([new Uint8Array(audio)], `speech.${format}`, { type: `audio/${format}` });
}

function isSpeech({ avg_logprob: logprob, no_speech_prob: noSpeech }: Segment): boolean {
  return (noSpeech ?? 0) <= SILENCE.noSpeechOver || (logprob ?? 0) >= SILENCE.logprobUnder;
}

/** The geometric mean of the tokens' probabilities, with each segment weighed by its length. */
function confidenceOf(segments: Segment[]): number | null {
  let total = 0;
  let length = 0;
  for (const { text, avg_logprob: logprob } of segments) {
    if (typeof logprob !== 'number') continue;
    total += logprob * text.length;
    length += text.length;
  }
  return length > 0 ? Math.min(1, Math.exp(total / length)) : null;
}

function wordsOf({ text, segments }: z.output<typeof answerSchema>): Words {
  const spoken = segments.filter(isSpeech);
  // Whisper's segments bring their own spaces, and whisper.cpp ends them in the middle of words.
  const separator = segments[0]?.text.startsWith(' ') ? '' : ' ';
  const heard = segments.length > 0 ? spoken.map((each) => each.text).join(separator) : text;
  const plain = heard.replace(SOUND_NOTES, ' ').replace(/[\s\p{Cc}]+/gu, ' ');
  return { text: plain.trim().slice(0, MAX_SENTENCE_LENGTH), confidence: confidenceOf(spoken) };
}

export class Transcriber {
  /** Only the verbose answer allows a confidence, but some models refuse to give it. */
  private format: 'verbose_json' | 'json' = 'verbose_json';

  constructor(private readonly server: TranscriptionServer) {}

  async transcribe(recording: File, signal: AbortSignal): Promise<Words> {
    const { format } = this;
    try {
      return await this.ask(recording, format, signal);
    } catch (error) {
      if (format === 'json' || !(error instanceof RefusedRequest)) throw error;
      const words = await this.ask(recording, 'json', signal);
      this.format = 'json';
      return words;
    }
  }

  private async ask(recording: File, format: string, signal: AbortSignal): Promise<Words> {
    const { server } = this;
    const body = new FormData();
    body.set('file', recording);
    body.set('model', server.model);
    body.set('response_format', format);
    if (server.language) body.set('language', server.language);

    const call = { route: 'transcriptions', body, maxBytes: MAX_ANSWER_BYTES, signal };
    const reply = await post(server, call);
    const answer = answerSchema.safeParse(parseJson(reply)).data;
    if (answer) return wordsOf(answer);
    const complaint = quoteComplaint(server, reply);
    throw new SpeechProblem('failed', `The answer is not a transcript.${complaint}`);
  }
}
