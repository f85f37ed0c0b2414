import { doubleMetaphone } from 'double-metaphone';
import { headingsOf } from './words';

/** Words that sound the same, or are spelled in two ways, where no rule below would tell. */
const HOMOPHONES = headingsOf({
  aid: 'aide, ade',
  ax: 'axe, acts',
  bail: 'bale',
  bait: 'bate',
  beer: 'bier',
  berry: 'bury',
  board: 'bored',
  brakes: 'breaks',
  bread: 'bred',
  buy: 'by, bye, bi',
  cash: 'cache',
  cereal: 'serial',
  check: 'cheque, czech',
  close: 'clothes',
  coal: 'cole',
  donut: 'doughnut',
  fare: 'fair',
  flare: 'flair',
  flour: 'flower',
  fries: 'frys',
  gate: 'gait',
  here: 'hear',
  hire: 'higher',
  hour: 'our',
  jail: 'gaol',
  key: 'quay',
  loan: 'lone',
  mail: 'male',
  new: 'knew',
  one: 'won',
  ore: 'oar',
  pear: 'pair',
  pie: 'pi',
  plane: 'plain',
  right: 'write',
  road: 'rode',
  roll: 'role',
  sale: 'sail',
  steak: 'stake',
  tea: 'tee',
  there: 'their',
  tire: 'tyre',
  tow: 'toe',
  two: 'to, too',
  four: 'for',
  wait: 'weight',
  where: 'wear',
  wood: 'would',
  your: 'youre',
});

const RESPELLINGS: [RegExp, string][] = [
  [/^kn/, 'n'],
  [/^wr/, 'r'],
  [/^wh/, 'w'],
  [/ph/g, 'f'],
  [/tch/g, 'ch'],
  [/c(?=[eiy])|z/g, 's'],
  [/ck|c(?!h)|q/g, 'k'],
  [/x/g, 'ks'],
  [/ight(?=s?$)/, 'ite'],
  [/igh/g, 'ie'],
  [/ee|ea(?![dr])/g, 'ii'],
  [/[eiu]r(?![aeiouyr])/g, 'er'],
  [/(?<=[^aeiou])le$/, 'el'],
  [/(?<=[aeiou].*[^aeiou])(ey|ie|ii|i)$/, 'y'],
  [/([^aeiou])\1/g, '$1'],
];

const isEnglish = (word: string) => /^[a-z]+$/.test(word);

/**
 * The same for words that sound the same. Metaphone alone hears "gold" in "cold" and "water" in
 * "waiter", so the first syllable, the last vowel and the number of syllables must agree too.
 */
export function soundOf(word: string): string {
  if (!isEnglish(word)) return word;
  const usual =
    HOMOPHONES.get(word) ?? word.replace(/^.+?(?=s?$)/, (stem) => HOMOPHONES.get(stem) ?? stem);
  const spelling = RESPELLINGS.reduce((text, rule) => text.replace(...rule), usual);
  const voiced = spelling.replace(/(?<=[^aeiou])e(?=s?$)/, '');
  const syllables = voiced.match(/[^aeiouy]*[aeiouy]+/g) ?? [];
  if (syllables.length < 2) return spelling;
  // After a prefix, the stress is on the second: "refuel" is not "refill".
  const stressed = syllables.slice(0, /^(re|de|un|dis|in|en|ex)/.test(spelling) ? 2 : 1);
  const lastVowel = voiced.match(/[aeiouy]*$/)?.[0];
  return [doubleMetaphone(spelling)[0], ...stressed, syllables.length, lastVowel].join(' ');
}

/** A slip of the fingers. The shorter the word, the likelier that a slip is another word. */
export function isTypoOf(typed: string, word: string): boolean {
  const extra = typed.length - word.length;
  if (Math.abs(extra) > 1 || typed[0] !== word[0] || typed === word) return false;
  if (word.length < 4 || !isEnglish(typed) || !isEnglish(word)) return false;

  let at = 0;
  while (typed[at] === word[at]) at++;
  const endsAlike = (inTyped: number, inWord: number) =>
    typed.slice(at + inTyped) === word.slice(at + inWord);
  const isLongWordsMiddle = word.length >= 8 && at >= 2 && at < word.length - 1;
  const isUnpronounceable = /[bcdfgkptv](l|n|r|ne)$/.test(typed);

  if (extra === 1) return endsAlike(1, 0) && (typed[at] === typed[at - 1] || isLongWordsMiddle);
  if (extra === -1) {
    const isInner = at < word.length - 1;
    return endsAlike(0, 1) && ((isInner && word.length >= 6) || isUnpronounceable);
  }
  const isSwap = typed[at] === word[at + 1] && typed[at + 1] === word[at] && endsAlike(2, 2);
  return isSwap ? word.length >= 5 || isUnpronounceable : isLongWordsMiddle && endsAlike(1, 1);
}
