import iconv from 'iconv-lite';
import { excerpt } from '../report';
import { isSymbol, isWord, type Token } from './tokens';

export type Constant = string | number | null;

/** `computed` is the source of a value that only a database could work out. */
export type Value = { constant: Constant } | { computed: string };

/** What `SET @name = …` has set, by name in lower case. */
export type Variables = Map<string, Constant | undefined>;

const WORD_CONSTANTS = new Map(Object.entries({ NULL: null, TRUE: 1, FALSE: 0 }));
const CHARACTER_SET = /^(?:_utf8\w*|_latin1|_binary|n)$/i;

function textOfHex(hex: string): string | undefined {
  if (hex.length % 2 !== 0 || /[^0-9a-f]/i.test(hex)) return undefined;
  const byteAt = (index: number) => Number.parseInt(hex.slice(2 * index, 2 * index + 2), 16);
  const bytes = Uint8Array.from({ length: hex.length / 2 }, (_, index) => byteAt(index));
  return iconv.decode(bytes, 'utf8', { stripBOM: false });
}

function constantOfToken({ type, text }: Token, variables: Variables): Constant | undefined {
  if (type === 'number') return Number(text);
  if (type !== 'word') return undefined;
  if (text.startsWith('@')) return variables.get(text.toLowerCase());
  return /^0x/.test(text) ? textOfHex(text.slice(2)) : WORD_CONSTANTS.get(text.toUpperCase());
}

function constantOfPair(first: Token, second: Token): Constant | undefined {
  if (second.type === 'number' && isSymbol(first, '-')) return 0 - Number(second.text);
  if (second.type === 'number' && isSymbol(first, '+')) return Number(second.text);
  if (second.type !== 'string' || first.type !== 'word') return undefined;
  if (isWord(first, 'X')) return textOfHex(second.text);
  if (isWord(first, 'B') && /^[01]+$/.test(second.text)) return Number.parseInt(second.text, 2);
  return CHARACTER_SET.test(first.text) ? second.text : undefined;
}

function constantOf(tokens: Token[], variables: Variables): Constant | undefined {
  const [first, second] = tokens;
  if (!first) return undefined;
  if (tokens.every(({ type }) => type === 'string')) return tokens.map(({ text }) => text).join('');
  if (!second) return constantOfToken(first, variables);
  if (tokens.length === 2) return constantOfPair(first, second);
  // `CAST(X'…' AS CHAR)`, as Hotdrop writes text that holds a backslash.
  const isCast = tokens.length === 7 && isWord(first, 'CAST') && isWord(tokens[5], 'CHAR');
  return isCast ? constantOf(tokens.slice(2, 4), variables) : undefined;
}

export function valueOfTokens(tokens: Token[], variables: Variables, source: string): Value {
  const constant = constantOf(tokens, variables);
  if (constant !== undefined) return { constant };
  return { computed: excerpt(source.slice(tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0)) };
}
