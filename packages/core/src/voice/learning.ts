import type { VoiceEntry } from './entries';
import { createMatcher } from './matcher';
import type { Matcher } from './model';
import { itemNames, itemsOf, type VoiceCatalogue } from './understanding';

const LONGEST_NAME = 4;

/** Replaces the longest run of words that `fits`, if there is one. */
function replaceRun(words: string[], placeholder: string, fits: (run: string) => boolean) {
  for (let length = LONGEST_NAME; length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const end = start + length;
      if (fits(words.slice(start, end).join(' '))) {
        return [...words.slice(0, start), placeholder, ...words.slice(end)];
      }
    }
  }
  return words;
}

function readExactly(matcher: Matcher, run: string, name: string) {
  const match = matcher(`take ${run} along`);
  return match && match.tier <= 2 ? match.values[name] : undefined;
}

/** "chuck me three waters" becomes "chuck me {count} {item}", for an entry that takes those. */
export function phraseFrom(sentence: string, entry: VoiceEntry, catalogue: VoiceCatalogue): string {
  const items = itemNames(itemsOf(entry, catalogue.shop), catalogue);
  const reader = (name: string) =>
    createMatcher([{ id: name, phrases: [`take {${name}} along`] }], { items });
  const [item, count] = [reader('item'), reader('count')];
  const isItem = (run: string) => readExactly(item, run, 'item') !== undefined;
  // Not 1, which "a" and "one" stand for in many a sentence that counts nothing.
  const isCount = (run: string) =>
    !run.includes('{') && Number(readExactly(count, run, 'count')) > 1;

  const words = replaceRun(sentence.split(' '), '{item}', isItem);
  const isCounted = entry.trade || entry.phrases.some((phrase) => phrase.includes('{count}'));
  return (isCounted ? replaceRun(words, '{count}', isCount) : words).join(' ');
}
