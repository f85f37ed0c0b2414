import type { Sound } from './wav';

/** `rate` and `pitch` are from 0.5 to 2. */
export type Line = { text: string; voice: string; rate: number; pitch: number };

export type Engine = {
  /** Whether a voice that an NPC names is worth a try. */
  mayKnow(voice: string): boolean;
  /** Throws a `RefusedRequest` for a voice that it does not know. */
  speak(line: Line, signal: AbortSignal): Promise<Sound>;
};

export const MAX_WAV_BYTES = 8 * 1024 * 1024;

/** The form of the voices that NPCs get by default, such as en-US-GuyNeural. */
export function isNeuralName(voice: string): boolean {
  return /^[a-z]{2,3}-[\w-]+Neural$/i.test(voice);
}

/** Kokoro takes no speed beyond these, and no voice sounds human there. */
export function withinReason(factor: number): number {
  return Math.min(2, Math.max(0.5, factor));
}
