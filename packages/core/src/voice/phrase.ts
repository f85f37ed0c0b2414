import { wordsOf } from './matching/words';

export const MAX_PHRASE_LENGTH = 120;
const MAX_PLACEHOLDERS = 4;

export type Placeholder = { name: string; takes: 'number' | 'item' | 'words' };

const NUMBER_NAMES = ['count', 'amount', 'quantity', 'number'];
const PLACEHOLDER = /\{\s*([\p{L}_][\p{L}\p{M}\p{N}_]*)\s*\}/u;

function placeholder(name: string): Placeholder {
  const known = name.toLowerCase();
  if (NUMBER_NAMES.includes(known)) return { name, takes: 'number' };
  return { name, takes: known === 'item' ? 'item' : 'words' };
}

/** A phrase's placeholders, and the texts around them. */
export function partsOf(phrase: string): (string | Placeholder)[] {
  return phrase.split(PLACEHOLDER).map((part, index) => (index % 2 ? placeholder(part) : part));
}

const isPlaceholder = (part: unknown): part is Placeholder => typeof part === 'object';

/** The names in a phrase's braces, in order. */
export function placeholdersOf(phrase: string): string[] {
  return partsOf(phrase)
    .filter(isPlaceholder)
    .map(({ name }) => name);
}

/** Why the matcher would leave this phrase out, if it would. */
export function phraseProblem(phrase: string): string | undefined {
  if (phrase.length > MAX_PHRASE_LENGTH)
    return `A phrase has at most ${MAX_PHRASE_LENGTH} characters.`;

  const parts = partsOf(phrase);
  if (parts.some((part) => !isPlaceholder(part) && /[{}]/.test(part)))
    return 'Braces hold the name of one placeholder, such as {item}.';

  const spoken = parts.filter((part) => isPlaceholder(part) || wordsOf(part).length > 0);
  const placeholders = spoken.filter(isPlaceholder);
  if (spoken.length === 0) return 'A phrase needs a word.';
  if (placeholders.length > MAX_PLACEHOLDERS)
    return `A phrase has at most ${MAX_PLACEHOLDERS} placeholders.`;

  const names = placeholders.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) return `{${repeated}} is in the phrase twice.`;
  if (names.includes('__proto__')) return '{__proto__} cannot be a placeholder.';

  for (const [index, part] of spoken.entries()) {
    if (!isPlaceholder(part)) continue;
    if (part.takes === 'words' && spoken.length === 1)
      return `{${part.name}} alone would match every sentence. Add a word.`;
    const next = spoken[index + 1];
    if (isPlaceholder(next) && next.takes === part.takes)
      return `Put a word between {${part.name}} and {${next.name}}, to tell them apart.`;
  }
  return undefined;
}
