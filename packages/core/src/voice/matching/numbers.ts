import { headingsOf, listOf } from './words';

const BELOW_TWENTY = listOf(`zero, one, two, three, four, five, six, seven, eight, nine, ten,
  eleven, twelve, thirteen, fourteen, fifteen, sixteen, seventeen, eighteen, nineteen`);
const TENS = listOf('twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety');
const SPELLED = new Map([
  ...BELOW_TWENTY.map((word, value) => [word, value] as const),
  ...TENS.map((word, index) => [word, 20 + index * 10] as const),
  ['fourty', 40],
]);

/** Largest first, which is the order in which they are said. */
const SCALES: [string[], number][] = [
  [['million', 'mil'], 1_000_000],
  [['thousand', 'grand', 'k'], 1000],
  [['hundred'], 100],
  [['dozen'], 12],
];

const IDIOMS = headingsOf({
  1: 'a single, one single, one more, another',
  2: 'a couple, couple, a couple more',
  6: 'half a dozen, a half dozen, half dozen',
  500000: 'half a million',
});

const MISHEARD = headingsOf({ 1: 'won', 2: 'to, too', 3: 'tree', 4: 'for, fore', 8: 'ate' });

const MAX_NUMBER = 999_999_999_999;
const DIGIT = /\p{Nd}/u;

/** Unicode keeps every script's digits in order, in runs of ten. */
function westernDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** "1.000" is a thousand in one country and one in another, so it is neither. */
function written(word: string): number | undefined {
  const digits = word.replace(/\p{Nd}/gu, westernDigit);
  const isNumber = /^(\d+(\.\d\d?)?|[1-9]\d{0,2}(,\d{3})+(\.00)?)$/.test(digits);
  return isNumber ? Number(digits.replaceAll(',', '')) : undefined;
}

function belowHundred([first = '', second, ...rest]: string[]): number | undefined {
  if (second === undefined) return SPELLED.get(first) ?? written(first);
  const [tens = 0, units = 0] = [SPELLED.get(first), SPELLED.get(second)];
  return tens >= 20 && units >= 1 && units <= 9 && rest.length === 0 ? tens + units : undefined;
}

function scaled(words: string[], [scale, ...smaller] = SCALES): number | undefined {
  if (!scale) return belowHundred(words);
  const [names, size] = scale;
  const at = words.findIndex((word) => names.includes(word));
  if (at < 0) return scaled(words, smaller);

  const before = words.slice(0, at);
  const isOne = before.join() === 'a' || (at === 0 && words[0] !== 'k');
  const times = isOne ? 1 : scaled(before, smaller);
  if (times === undefined) return undefined;
  const whole = Math.round(times * size * 100) / 100;
  if (at === words.length - 1) return whole;

  const rest = scaled(words.slice(at + (words[at + 1] === 'and' ? 2 : 1)), smaller);
  return rest && rest < size ? whole + rest : undefined;
}

/** The whole number that these words are, all of them: "two fifty" could be several, so is none. */
export function numberOf(words: string[]): number | undefined {
  const idiom = IDIOMS.get(words.join(' '));
  if (idiom) return Number(idiom);
  const isAdorned = words[0] === 'x' || words.at(-1) === 'x' || words.at(-1) === 'more';
  const bare = words[0] === 'x' ? words.slice(1) : words.slice(0, -1);
  const value = scaled(isAdorned ? bare : words);
  return value !== undefined && Number.isInteger(value) && value <= MAX_NUMBER ? value : undefined;
}

export function misheardNumberOf(word: string): number | undefined {
  return MISHEARD.has(word) ? Number(MISHEARD.get(word)) : undefined;
}

/** Puts digits for the spelled numbers in a name, such as "ak forty seven". */
export function withDigits(words: string[]): string[] {
  const [first, ...rest] = words;
  if (first === undefined) return [];
  if (!SPELLED.has(first)) return [first, ...withDigits(rest)];
  const pair = rest.length > 0 ? belowHundred(words.slice(0, 2)) : undefined;
  return [String(pair ?? SPELLED.get(first)), ...withDigits(pair ? rest.slice(1) : rest)];
}
