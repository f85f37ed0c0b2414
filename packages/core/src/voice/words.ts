/** A word in lower case and without apostrophes, and where it stands in the text. */
export type Word = { text: string; start: number; end: number };

// These scripts put no space between words, or before particles, so each character is a word.
const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar']
  .map((script) => `\\p{sc=${script}}`)
  .join('');
const LETTER = `(?:(?![${UNSPACED}])[\\p{L}\\p{M}])`;
const WORD = new RegExp(
  `\\p{Nd}+(?:[.,]\\p{Nd}+)*|${LETTER}+(?:['’]${LETTER}+)*|\\p{L}\\p{M}*`,
  'gu',
);

export function wordsOf(text: string): Word[] {
  return [...text.matchAll(WORD)].map(({ 0: word, index }) => ({
    text: word.normalize('NFKC').toLowerCase().replace(/['’]/g, ''),
    start: index,
    end: index + word.length,
  }));
}
