import type { Mix } from '@hotdrop/core/speaking';

export type Subtitle = { id: string; speaker?: string; text: string };

/** A file in base64, or where to stream one from. */
export type SoundFile = { audio: string } | { url: string; loop: boolean };

export type SoundCommand =
  | { do: 'play'; id: number; file: SoundFile; mix: Mix }
  | { do: 'mix'; id: number; mix: Mix }
  | { do: 'stop'; id: number };

export type SoundReport =
  /** `seconds` is null for a loop or a stream. */
  | { id: number; state: 'started'; seconds: number | null }
  | { id: number; state: 'ended' }
  | { id: number; state: 'failed'; error: string };
