import type { SpeechError } from '../protocol/speech';

export const MAX_LINE_LENGTH = 500;
/** For a line that a player's own game asks for. */
export const MAX_CLIENT_LINE_LENGTH = 300;

const READING = { baseMs: 1500, perCharacterMs: 60, leastMs: 2500, mostMs: 20_000 };

/** Why a line has only its subtitle. */
export type LineError = SpeechError | 'rate_limited' | 'playback';

/** A client asks for a line's audio by its key, and keeps it by its hash. */
export type Voiced = { key: string; hash: string } | { error: LineError };

export type SpeechMessage =
  | { type: 'line'; id: string; text: string; npc?: string }
  /** Follows each line, and answers a client's own request. */
  | { type: 'voiced'; id: string; voiced: Voiced };

/** One line of plain text, cut short if it has to be. */
export function tidyLine(text: string, maxLength: number): string {
  const line = text.replace(/[\p{Cc}\s]+/gu, ' ').trim();
  if (line.length <= maxLength) return line;
  // Half of a surrogate pair is not text.
  return `${line.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export function readingMs(text: string): number {
  const { baseMs, perCharacterMs, leastMs, mostMs } = READING;
  return Math.min(mostMs, Math.max(leastMs, baseMs + text.length * perCharacterMs));
}
