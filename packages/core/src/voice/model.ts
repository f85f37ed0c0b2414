export const MAX_SENTENCE_LENGTH = 300;

/**
 * Something that can be said, in any of several ways. In a phrase, `{count}`, `{amount}`,
 * `{quantity}` and `{number}` stand for a whole number, `{item}` for an item, and any other name in
 * braces for words.
 */
export type VoiceCommand = { id: string; phrases: string[] };

export type ItemNames = { key: string; names: string[] };

export type Vocabulary = {
  items: ItemNames[];
  /** `{item}` also takes words that name none of the items, and gives those words. */
  isOpen?: boolean;
};

/** Exact, a pattern with placeholders, by word overlap, or by sound. */
export type VoiceTier = 1 | 2 | 3 | 4;

export type VoiceMatch = {
  id: string;
  phrase: string;
  tier: VoiceTier;
  /** From 0 to 1. */
  score: number;
  /** By placeholder: a number, an item's key, or words. */
  values: Record<string, string | number>;
};

/** Gives nothing rather than a wrong match. */
export type Matcher = (sentence: string) => VoiceMatch | undefined;

/** The server's answer to a sentence. `id` is the client's, and `match` is of staff's phrases. */
export type Heard = { id: number; match: (VoiceMatch & { label: string }) | null };
