import type { VoiceMatch, VoiceTier } from '../model';
import { COST, MAX_COST } from './costs';
import { remembered } from './remembered';
import { type Follower, LONGEST_VALUE, type Slots } from './slots';
import { ASK, type Term } from './terms';
import { singularsOf } from './words';

type Price = { cost: number; tier: VoiceTier };

/** One way to take a sentence for a phrase. */
export type Reading = Price & { values: VoiceMatch['values']; isFree?: boolean };

/** Uses up some terms of the phrase and some of the sentence. */
type Step = Price & Partial<Reading> & { wanted: number; heard: number };

export type Hearing = {
  slots: Slots;
  /** Absent where only the very same words will do. */
  isMisheard?: (heard: string, wanted: string) => boolean;
};

export const haveSameValues = (a: Reading, b: Reading) =>
  Object.keys({ ...a.values, ...b.values }).every((name) => a.values[name] === b.values[name]);

/** The best reading and the best that disagrees with it, which is enough to notice a tie. */
function bestTwo(readings: Reading[]): Reading[] {
  const [best, ...rest] = readings.sort((a, b) => a.cost - b.cost);
  if (!best) return [];
  const rival = rest.find((reading) => !haveSameValues(reading, best));
  return rival ? [best, rival] : [best];
}

const isPluralOf = (plural: Term, term: Term) => singularsOf(plural.text).includes(term.text);

function likeness(heard: Term, wanted: Term, isVerb: boolean): Price | undefined {
  if (heard.text === wanted.text) return { cost: 0, tier: 1 };
  if (heard.sense === wanted.sense)
    return { cost: heard.sense === ASK ? COST.paraphrase : COST.synonym, tier: 3 };
  // "Sells water" asks for nothing.
  if (!isVerb && (isPluralOf(heard, wanted) || isPluralOf(wanted, heard)))
    return { cost: COST.inflection, tier: 3 };
  return undefined;
}

function followerOf(phrase: Term[], at: number): Follower {
  const next = phrase.slice(at + 1).find((term) => !term.skip);
  if (!next) return 'nothing';
  return next.placeholder?.takes === 'item' ? 'item' : 'more';
}

function isEchoed(wanted: Term, sentence: Term[], { isMisheard }: Hearing): boolean {
  if (wanted.placeholder || wanted.skip) return true;
  if (!isMisheard) return sentence.some(({ text }) => text === wanted.text);
  return sentence.some(
    (heard) =>
      heard.text.includes(wanted.text) ||
      (heard.text !== '' && wanted.text.startsWith(heard.text)) ||
      likeness(heard, wanted, false) ||
      isMisheard(heard.text, wanted.text),
  );
}

/** Rules most phrases out at a glance: each needs something like every one of its words. */
export const couldAlign = (phrase: Term[], sentence: Term[], hearing: Hearing) =>
  phrase.every((wanted) => isEchoed(wanted, sentence, hearing));

/**
 * Pairs a phrase's terms with a sentence's, in order. Every term of both must be paired or be one
 * that can be passed over: a word that nothing explains may be the "not" of the sentence.
 */
export function align(phrase: Term[], sentence: Term[], hearing: Hearing): Reading[] {
  if (!couldAlign(phrase, sentence, hearing)) return [];
  const { slots, isMisheard } = hearing;

  function* fillings(wantedAt: number, heardAt: number): Generator<Step> {
    const placeholder = phrase[wantedAt]?.placeholder;
    const from = sentence[heardAt]?.from;
    if (!placeholder || from === undefined) return;
    const terms = sentence.slice(heardAt, heardAt + LONGEST_VALUE[placeholder.takes]);
    for (const [index, { to }] of terms.entries()) {
      // Looking a name up is the dear part, so the rest of the phrase must fit first.
      if (readingsAt(wantedAt + 1, heardAt + index + 1).length === 0) continue;
      const filling = slots.read(placeholder, from, to, followerOf(phrase, wantedAt));
      if (filling)
        yield {
          ...filling,
          wanted: 1,
          heard: index + 1,
          values: { [placeholder.name]: filling.value },
        };
    }
  }

  function* pairings(wantedAt: number, heardAt: number): Generator<Step> {
    const [wanted, heard] = [phrase[wantedAt], sentence[heardAt]];
    if (!wanted || !heard || wanted.placeholder) return;
    if (!isMisheard) {
      if (heard.text === wanted.text) yield { wanted: 1, heard: 1, cost: 0, tier: 1 };
      return;
    }

    const price = likeness(heard, wanted, wantedAt === 0 && phrase.length > 1);
    if (price) yield { ...price, wanted: 1, heard: 1 };
    // A short word has too many likenesses to stand alone: "bye" is not "buy".
    else if ((phrase.length > 1 || wanted.text.length > 4) && isMisheard(heard.text, wanted.text))
      yield { wanted: 1, heard: 1, cost: COST.misheard, tier: 4 };

    const spacing = { cost: COST.spacing, tier: 3 } as const;
    const isSplit = (whole: Term, first: Term, second?: Term) =>
      first.text + second?.text === whole.text && first.text !== '' && !/\d/.test(whole.text);
    if (isSplit(wanted, heard, sentence[heardAt + 1])) yield { ...spacing, wanted: 1, heard: 2 };
    if (isSplit(heard, wanted, phrase[wantedAt + 1])) yield { ...spacing, wanted: 2, heard: 1 };
  }

  function* skips(wantedAt: number, heardAt: number): Generator<Step> {
    const [unsaid, extra] = [phrase[wantedAt]?.skip, sentence[heardAt]?.skip];
    if (unsaid !== undefined) yield { wanted: 1, heard: 0, cost: unsaid, tier: 3 };
    if (extra !== undefined)
      yield { wanted: 0, heard: 1, cost: extra, tier: extra <= COST.courtesy ? 1 : 3 };
  }

  const width = sentence.length + 1;
  const readingsOf = remembered((place: number): Reading[] => {
    const [wantedAt, heardAt] = [Math.floor(place / width), place % width];
    if (wantedAt === phrase.length && heardAt === sentence.length)
      return [{ cost: 0, tier: 1, values: {} }];

    const readings: Reading[] = [];
    for (const steps of [fillings, pairings, skips])
      for (const step of steps(wantedAt, heardAt))
        for (const rest of readingsAt(wantedAt + step.wanted, heardAt + step.heard))
          readings.push({
            cost: step.cost + rest.cost,
            tier: Math.max(step.tier, rest.tier) as VoiceTier,
            values: { ...step.values, ...rest.values },
            isFree: step.isFree || rest.isFree,
          });
    return bestTwo(readings.filter(({ cost }) => cost <= MAX_COST));
  });

  function readingsAt(wantedAt: number, heardAt: number): Reading[] {
    return readingsOf(wantedAt * width + heardAt);
  }

  return readingsAt(0, 0);
}
