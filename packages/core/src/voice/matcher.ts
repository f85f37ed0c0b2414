import { haveSameValues, type Reading } from './matching/align';
import { MARGIN, MAX_COST } from './matching/costs';
import { ItemIndex } from './matching/item-names';
import { patternOf, readingsOf } from './matching/pattern';
import { remembered } from './matching/remembered';
import { sentenceOf } from './matching/sentence';
import { Slots } from './matching/slots';
import { isTypoOf, soundOf } from './matching/sounds';
import { textsOf } from './matching/words';
import {
  type ItemNames,
  MAX_SENTENCE_LENGTH,
  type Matcher,
  type Vocabulary,
  type VoiceCommand,
} from './model';
import { phraseProblem } from './phrase';

type Candidate = Reading & { id: string; phrase: string };

/** Matchers that are given the same list share its index. */
const indexes = new WeakMap<ItemNames[], ItemIndex>();

function indexOf(items: ItemNames[]): ItemIndex {
  const index = indexes.get(items) ?? new ItemIndex(items);
  indexes.set(items, index);
  return index;
}

/** A phrase that several commands have belongs to the first. */
function patternsOf(commands: VoiceCommand[]) {
  const seen = new Set<string>();
  return commands.flatMap(({ id, phrases }) =>
    phrases.flatMap((phrase) => {
      if (phraseProblem(phrase)) return [];
      const pattern = patternOf(phrase);
      const words = pattern.plain.map(
        ({ text, placeholder }) => placeholder?.takes.toUpperCase() ?? text,
      );
      if (seen.has(words.join(' '))) return [];
      seen.add(words.join(' '));
      return { ...pattern, id, phrase };
    }),
  );
}

function isRival(other: Candidate, best: Candidate): boolean {
  const gap = other.cost - best.cost;
  if (other.id !== best.id) return gap === 0 || (best.tier > 2 && gap < MARGIN);
  const disagrees = Object.keys(best.values).some((name) => name in other.values);
  return gap === 0 && disagrees && !haveSameValues(other, best);
}

/**
 * Phrases with a `phraseProblem` are left out. The items are indexed when a sentence first needs
 * them, so the list must not change afterwards.
 */
export function createMatcher(commands: VoiceCommand[], vocabulary?: Vocabulary): Matcher {
  const patterns = patternsOf(commands);
  const phraseWords = new Set(patterns.flatMap(({ plain }) => textsOf(plain)));
  const wantedSound = remembered(soundOf);
  const { items = [], isOpen = false } = vocabulary ?? {};

  return (said) => {
    // A sentence is never cut short: its end may take back its beginning.
    if (said.length > MAX_SENTENCE_LENGTH) return undefined;
    const sentence = sentenceOf(said);
    const heardSound = remembered(soundOf);
    const hearing = {
      slots: new Slots(sentence, { index: () => indexOf(items), isOpen }),
      isMisheard: (heard: string, wanted: string) =>
        heardSound(heard) === wantedSound(wanted) ||
        (!phraseWords.has(heard) && isTypoOf(heard, wanted)),
    };

    const [best, ...others] = patterns
      .flatMap((pattern) =>
        readingsOf(pattern, sentence, hearing).map((reading) => ({ ...pattern, ...reading })),
      )
      .sort((a, b) => a.cost - b.cost);
    if (!best || best.cost > MAX_COST || others.some((other) => isRival(other, best)))
      return undefined;

    const { id, phrase, tier, values } = best;
    return { id, phrase, tier, score: Math.round(100 - best.cost) / 100, values };
  };
}
