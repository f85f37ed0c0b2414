import { setImmediate as nextTurn } from 'node:timers/promises';
import { MAX_SPEECH_BYTES } from '@hotdrop/core/protocol';
import { sha256 } from '../hashing';
import { SpeechProblem } from './problem';
import type { Sound } from './wav';

const VORBIS_QUALITY = 0;
/** Between two slices the dashboard gets on with its other work. */
const SLICE_SAMPLES = 16_384;

export type Clip = { hash: string; audio: string; mimeType: string; durationMs: number };

/** Ogg Vorbis, which every Chromium plays and which takes any sample rate. */
export async function encode({ samples, sampleRate }: Sound, signal: AbortSignal): Promise<Clip> {
  const { createOggEncoder } = await import('wasm-media-encoders');
  const encoder = await createOggEncoder();
  encoder.configure({ channels: 1, sampleRate, vbrQuality: VORBIS_QUALITY, oggSerialNo: 1 });

  // Copied, since the encoder writes each part over the last.
  const parts: Buffer[] = [];
  for (let start = 0; start < samples.length; start += SLICE_SAMPLES) {
    parts.push(Buffer.from(encoder.encode([samples.subarray(start, start + SLICE_SAMPLES)])));
    await nextTurn();
    signal.throwIfAborted();
  }
  const file = Buffer.concat([...parts, encoder.finalize()]);
  const durationMs = Math.round((samples.length / sampleRate) * 1000);
  if (file.length > MAX_SPEECH_BYTES) {
    const seconds = Math.round(durationMs / 1000);
    throw new SpeechProblem('bad_input', `A line of ${seconds} seconds is too long to send.`);
  }
  const audio = file.toString('base64');
  return { hash: sha256(file), audio, mimeType: encoder.mimeType, durationMs };
}
