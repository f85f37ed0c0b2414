/** What each difference between a sentence and a phrase takes off a score of 100. */
export const COST = {
  courtesy: 1,
  number: 1,
  plural: 1,
  article: 2,
  smallWord: 3,
  item: 4,
  spacing: 4,
  inflection: 5,
  synonym: 6,
  container: 6,
  /** "Please" is more likely manners than the end of a name. */
  courtesyInWords: 8,
  wordOrder: 8,
  paraphrase: 10,
  freeWords: 10,
  /** Of two phrases, the one that leaves fewer words to its placeholders is the closer. */
  freeWord: 1 / 16,
  misheard: 16,
  /** "Give me money" may be "give me the money", but "I need money" is not. */
  demandedThing: 32,
};

export const MAX_COST = 40;

/** How far a command must be ahead of the next, unless the sentence is its phrase word for word. */
export const MARGIN = 3;
