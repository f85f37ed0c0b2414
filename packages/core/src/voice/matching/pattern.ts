import { type Placeholder, partsOf } from '../phrase';
import { align, couldAlign, type Hearing, type Reading } from './align';
import { COST } from './costs';
import { BUYING, LISTENERS_VERBS, PARTICLES, SPEAKERS_VERBS } from './english';
import { type Gist, phraseGist } from './gist';
import type { Sentence } from './sentence';
import { ASK, plainTerms, type Term, wordingOf } from './terms';
import { textsOf, wordsOf } from './words';

/** A phrase, word for word (`plain`) and as English (`gist`). */
type Pattern = { plain: Term[]; gist: Gist };

export function patternOf(phrase: string): Pattern {
  const parts = partsOf(phrase).flatMap<string | Placeholder>((part) =>
    typeof part === 'string' ? textsOf(wordsOf(part)) : part,
  );
  const plain = plainTerms(parts);
  return { plain, gist: phraseGist(plain) };
}

/** "Turn on the engine" and "turn the engine on". */
function withParticleMoved([verb, ...rest]: Term[]): Term[] | undefined {
  const [first, last] = [rest[0], rest.at(-1)];
  if (!verb || !first || !last || first === last) return undefined;
  if (PARTICLES.has(first.text)) return [verb, ...rest.slice(1), first];
  return PARTICLES.has(last.text) ? [verb, last, ...rest.slice(0, -1)] : undefined;
}

/** "Water x2", as it is typed. */
function withCountLast(phrase: Term[], sentence: Term[]): Term[] | undefined {
  const [count, item] = phrase.slice(-2);
  if (count?.placeholder?.takes !== 'number' || item?.placeholder?.takes !== 'item')
    return undefined;
  const isTyped = / x \d+$/.test(wordingOf(sentence.filter((term) => !term.skip)));
  return isTyped ? [...phrase.slice(0, -2), item, count] : undefined;
}

/** "Balance check", as it is typed. With any more to it, "the shop open" would be "open the shop". */
function areKeywordsSwapped(phrase: Term[], sentence: Term[]): boolean {
  const keywords = phrase.filter((term) => !term.skip);
  return keywords.length === 2 && wordingOf(keywords.reverse()) === wordingOf(sentence);
}

const verbOf = ({ terms }: Gist) => terms.find((term) => !term.skip);

function haveSameActor(phrase: Gist, sentence: Gist): boolean {
  const verb = verbOf(phrase);
  if (!verb || !sentence.actor || sentence.actor === phrase.actor) return true;
  // "Can you give me" and "show me" name both sides, whatever comes before them.
  const said = verbOf(sentence);
  if (said?.text.endsWith(' me')) return sentence.actor !== 'speaker';
  if (verb.text.endsWith(' me')) return sentence.actor !== 'listener' || said?.sense !== ASK;
  if (sentence.actor === 'both') return true;
  if (phrase.actor && phrase.actor !== 'both') return false;
  return !(sentence.actor === 'speaker' ? LISTENERS_VERBS : SPEAKERS_VERBS).has(verb.text);
}

function loosened(readings: Reading[], cost: number): Reading[] {
  return readings.map((reading) => ({
    ...reading,
    cost: reading.cost + cost,
    tier: reading.tier === 4 ? 4 : 3,
  }));
}

function isFairParaphrase({ isFree }: Reading, phrase: Gist, sentence: Gist): boolean {
  const [wanted, said = ''] = [verbOf(phrase), verbOf(sentence)?.text];
  if (wanted?.sense !== ASK || wanted.text === said) return true;
  // Only a known item makes "I need…" an order: "I need help" is not "buy {item}".
  if (isFree) return false;
  // To buy a taxi is not to need one.
  const takesItem = phrase.terms.some(({ placeholder }) => placeholder?.takes === 'item');
  return takesItem || BUYING.has(wanted.text) || !BUYING.has(said);
}

function looseReadings(phrase: Gist, sentence: Gist, hearing: Hearing): Reading[] {
  if (!couldAlign(phrase.terms, sentence.terms, hearing) || !haveSameActor(phrase, sentence))
    return [];
  const moved = withParticleMoved(phrase.terms) ?? withCountLast(phrase.terms, sentence.terms);
  const readings = [
    ...align(phrase.terms, sentence.terms, hearing),
    ...(moved ? loosened(align(moved, sentence.terms, hearing), COST.wordOrder) : []),
  ];

  const safe = readings.filter((reading) => isFairParaphrase(reading, phrase, sentence));
  if (phrase.actor !== sentence.actor) return loosened(safe, COST.smallWord);
  return safe.map((reading) => ({ ...reading, cost: reading.cost + COST.courtesy }));
}

/** Every way in which the sentence could be the phrase. */
export function readingsOf(phrase: Pattern, sentence: Sentence, hearing: Hearing): Reading[] {
  const readings = [
    ...align(phrase.plain, sentence.plain, { slots: hearing.slots }),
    ...looseReadings(phrase.gist, sentence.gist, hearing),
  ];
  if (!sentence.isQuestion && areKeywordsSwapped(phrase.gist.terms, sentence.plain))
    readings.push({ cost: COST.wordOrder + COST.paraphrase, tier: 3, values: {} });
  return readings;
}
