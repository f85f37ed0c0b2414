export const MAX_RECORDING_SECONDS = 10;
export const RECORDING_TYPE = 'audio/webm;codecs=opus';
export const RECORDING_BITS_PER_SECOND = 24_000;

/** As base64: 48,000 bytes, where the longest recording needs about 32,000. */
export const MAX_RECORDING_LENGTH = 64_000;

/** The command that opens the box for typing a sentence. Play has a button for it. */
export const TALK_COMMAND = 'hotdrop_talk';

/** Why nothing came of what a player said. Scripts get it as the error's type. */
export type ListeningError =
  | 'microphone_unavailable'
  | 'invalid_audio'
  | 'rate_limited'
  | 'service_busy'
  | 'service_unavailable'
  | 'service_failed'
  | 'timeout';

/** The server's answer to a recording. */
export type RecordingAnswer = { text: string; confidence: number } | { error: ListeningError };
