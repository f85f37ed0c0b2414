import type { DocumentRef } from '../content/document';

export const CHECKS = ['loops', 'references', 'drops', 'npcs', 'unobtainable', 'images'] as const;

/** A problem harms the game now, a warning may be meant, and a note is often fine. */
export const SEVERITIES = ['problem', 'warning', 'note'] as const;

export type Check = (typeof CHECKS)[number];
export type Severity = (typeof SEVERITIES)[number];
export type Titled = DocumentRef & { title: string };

/** One step of a round of a money loop. The amounts are those of all its `times`. */
export type LoopStep = {
  action: string;
  document: Titled;
  times: number;
  takes: string;
  gives: string;
};

export type Finding = {
  /** The same for as long as the fault is, so that a dismissal can name it. */
  id: string;
  check: Check;
  severity: Severity;
  /** Where to mend it. */
  document: Titled;
  /** Stands under the document's title. */
  message: string;
  /** The other documents that the message names. */
  related?: Titled[];
  steps?: LoopStep[];
  /** It is so only while these live events run together. */
  during?: Titled[];
};

/** What the content itself cannot tell. */
export type Circumstances = {
  now: number;
  /** Items that somebody holds or has held, and so that something hands out. */
  seenItems: ReadonlySet<string>;
  retiredItems: ReadonlySet<string>;
  /** The hashes of all uploaded images. */
  images: ReadonlySet<string>;
  /** Some server's inventory may find an image by a bare file name, or by the item's key. */
  hasImageFolder: boolean;
};
