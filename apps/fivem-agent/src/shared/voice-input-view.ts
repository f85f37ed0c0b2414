/** The microphone is open only while `isHeld`. `take` tells one recording from the next. */
export type MicrophoneView = { take: number; isHeld: boolean };

export type MicrophoneReport =
  | { type: 'started' }
  /** As base64. */
  | { type: 'recorded'; audio: string }
  | { type: 'failed'; reason: string };

export type MicrophoneAction = MicrophoneReport & { take: number };

/** What became of the player's last sentence. */
export type HeardView = {
  state: 'waiting' | 'matched' | 'unmatched' | 'failed';
  sentence?: string;
  note?: string;
};
