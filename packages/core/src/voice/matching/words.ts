/** A word in lower case and without apostrophes, and where it stands in the text. */
export type Word = { text: string; start: number; end: number };

// These scripts put no space between words, or before particles, so each character is a word.
const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar']
  .map((script) => `\\p{sc=${script}}`)
  .join('');
const LETTER = `(?:(?![${UNSPACED}ー])[\\p{L}\\p{M}])`;
// A sign or a point stays with its digits, so that "-5" and ".5" are never five.
const DIGITS = '(?:(?<![\\p{L}\\p{N}.-])[-−.]\\p{Sc}?)?\\p{Nd}+(?:[.,]\\p{Nd}+)*';
const WORD = new RegExp(`${DIGITS}|${LETTER}+(?:['’\`]${LETTER}+)*|[\\p{L}\\p{N}%&+]\\p{M}*`, 'gu');

function folded(word: string): string {
  if (/^\w+$/.test(word)) return word.toLowerCase();
  const lower = word.normalize('NFKC').toLowerCase();
  // Greek's final sigma and Turkish's dotted I do not survive a change of case.
  return lower.replace(/['’`]/g, '').replaceAll('ς', 'σ').replaceAll('i\u0307', 'i');
}

/** Places count in the composed (NFC) form of the text. */
export function wordsOf(text: string): Word[] {
  return [...text.normalize().matchAll(WORD)].map(({ 0: word, index }) => ({
    text: folded(word),
    start: index,
    end: index + word.length,
  }));
}

export const textsOf = (words: { text: string }[]) => words.map(({ text }) => text);

/** Leaves the marks of other scripts, which are vowels and consonants of their own. */
export const withoutAccents = (text: string) =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/ß/g, 'ss')
    .replace(/ı/g, 'i');

/** A table's entries, which commas separate. */
export const listOf = (table: string) => table.trim().split(/\s*,\s*/);

export const setOf = (table: string) => new Set(listOf(table));

/** Maps each wording to the heading that it is listed under. */
export function headingsOf(table: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(table).flatMap(([heading, wordings]) =>
      listOf(wordings).map((wording) => [wording, heading] as const),
    ),
  );
}

const PLURALS: [RegExp, string][] = [
  [/(?<=..[^s])s$/, ''],
  [/(?<=s|x|z|ch|sh|o)es$/, ''],
  [/(?<=..)ies$/, 'y'],
  [/ves$/, 'f'],
  [/ves$/, 'fe'],
];

/** What an English word could be the plural of. */
export function singularsOf(word: string): string[] {
  if (!word.endsWith('s')) return [];
  return PLURALS.filter(([ending]) => ending.test(word)).map(([ending, singular]) =>
    word.replace(ending, singular),
  );
}
