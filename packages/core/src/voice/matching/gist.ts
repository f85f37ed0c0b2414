import { COST } from './costs';
import * as english from './english';
import { numberOf } from './numbers';
import { ASK, lengthOf, respelled, rewritten, type Term, wordingOf } from './terms';
import { withoutAccents } from './words';

/** A sentence or a phrase, as it is compared. `actor` is who its lead-in wants to act. */
export type Gist = { terms: Term[]; actor?: string };

export function withSenses(terms: Term[]): Term[] {
  return rewritten(terms, english.IDIOMS, (idiom) => [idiom]).map((term) => {
    const meaning = english.SYNONYMS.get(term.text) ?? numberOf([term.text])?.toString();
    return { ...term, sense: meaning ?? withoutAccents(term.text) };
  });
}

/** How many terms come before the verb, and whom they name. */
function leadIn(terms: Term[]): { length: number; actor?: string } {
  const textAt = (index: number) => terms[index]?.text ?? '';
  const length = lengthOf(terms, [english.LEAD_INS]);
  // "I want to burgers" is a number misheard.
  const isBeforePlural = textAt(length - 1) === 'to' && /[^su]s$/.test(textAt(length));
  if (length > 0 && length < terms.length && !isBeforePlural)
    return { length, actor: english.LEAD_INS.get(wordingOf(terms.slice(0, length))) };

  const intention = lengthOf(terms, [english.INTENTIONS]);
  if (intention > 0 && english.DEALING.has(textAt(intention)))
    return { length: intention, actor: 'speaker' };
  const isWish = /^(i|we) (want|need)$/.test(wordingOf(terms.slice(0, 2)));
  return isWish ? { length: 1, actor: 'speaker' } : { length: 0 };
}

function withVerbSense(verb: Term, object: Term | undefined, actor: string | undefined): Term {
  if (!object) return verb;
  const isOwn = actor === 'speaker';
  const isLooking = object.text === 'my' && english.LOOKING.has(verb.text);
  if (isLooking || (isOwn && verb.text === 'see')) return { ...verb, sense: 'show me' };
  const isAsking =
    english.ASKING.has(verb.text) || (isOwn && english.ASKING_AS_ONESELF.has(verb.text));
  return isAsking ? { ...verb, sense: ASK } : verb;
}

function skipCost({ text }: Term, before: Term | undefined, after: Term | undefined) {
  // To ask for "my phone" is not to buy one.
  if (before?.sense === ASK && (text === 'my' || text === 'our')) return undefined;
  if (english.DETERMINERS.has(text)) return after ? COST.smallWord : undefined;
  if (text === 'me' && before?.text === 'help') return COST.smallWord;
  if (text === 'me')
    return after && english.FAVOURS.has(before?.text ?? '') ? COST.smallWord : undefined;
  if (text === 'your') return before?.text === 'of' ? COST.smallWord : undefined;
  if (text === 'of') return before && after ? COST.smallWord : undefined;
  // "Five dollars of fuel" is not five of it.
  const endsSum =
    !after || english.PREPOSITIONS.has(after.text) || english.PARTICLES.has(after.text);
  return before && endsSum && english.CURRENCY.has(text) ? COST.smallWord : undefined;
}

/** "What does it cost" is "how much is it". */
function withPriceAsked(terms: Term[]): Term[] {
  const opening = wordingOf(terms.slice(0, 3)).match(/^(how much|what) (does|do)\b/)?.[0];
  const [first] = terms;
  if (!opening || !first || terms.at(-1)?.text !== 'cost') return terms;
  return [{ ...first, text: 'how much is' }, ...terms.slice(opening.split(' ').length, -1)];
}

/** Takes off the lead-in, and says which of the other terms matter little. */
export function request(terms: Term[]): Gist {
  const { length, actor } = leadIn(terms);
  const [verb, ...rest] = withSenses(withPriceAsked(terms.slice(length)));
  const sensed = verb ? [withVerbSense(verb, rest[0], actor), ...rest] : [];
  return {
    actor,
    terms: sensed.map((term, at) => ({
      ...term,
      skip: skipCost(term, sensed[at - 1], sensed[at + 1]),
    })),
  };
}

export const isPlease = (term: Term) => term.text === 'please';
/** The verb that "two waters, please" leaves out. */
export const unspokenAsk = (at: number): Term => ({ text: '', sense: ASK, from: at, to: at });

/** A phrase needs all of its words but "please", its lead-in and the smallest. */
export function phraseGist(plain: Term[]): Gist {
  const spelled = respelled(plain);
  const { terms, actor } = request(spelled.filter((term) => !isPlease(term)));
  if (terms.every((term) => term.skip)) return { terms: withSenses(spelled) };
  const [first, second] = terms;
  if (first?.sense === ASK && second?.text === 'the') second.skip = COST.demandedThing;

  // Without its "please", "{item} please" would take every mention of an item for an order.
  const isBare = terms.every((term) => term.placeholder || term.skip);
  if (!isBare || terms.length === plain.length) return { terms, actor };
  return { terms: spelled.some(isPlease) && !actor ? [unspokenAsk(0), ...terms] : spelled };
}
