import { COST } from './costs';
import * as english from './english';
import { type Gist, isPlease, request, unspokenAsk, withSenses } from './gist';
import { numberOf } from './numbers';
import { ASK, lengthOf, plainTerms, respelled, type Term, wordingOf } from './terms';
import { textsOf, type Word, wordsOf } from './words';

/** What a player said, word for word (`plain`) and as English (`gist`). */
export type Sentence = {
  text: string;
  words: Word[];
  plain: Term[];
  gist: Gist;
  isQuestion: boolean;
};

const LONGEST_STUTTER = 4;
const LONGEST_REASON = 7;

const PAUSE = /[,.;?!]/;

const isHesitation = ({ text }: Term) => english.HESITATIONS.has(text);

/** The first of two runs of the same words. A repeated number may be a longer number. */
function stutters(terms: Term[]): Term[] {
  return terms.flatMap((_, at) => {
    for (let length = 1; length <= LONGEST_STUTTER; length++) {
      const run = terms.slice(at, at + length);
      if (wordingOf(run) === wordingOf(terms.slice(at + length, at + 2 * length)))
        return run.some(({ text }) => numberOf([text]) !== undefined) ? [] : run;
    }
    return [];
  });
}

function asides(terms: Term[]): Term[] {
  const isAside = (term: Term) =>
    english.ASIDES.has(term.text) && (term.text !== 'like' || term !== terms.at(-1));
  return [...new Set([...terms.filter(isAside), ...stutters(terms)])];
}

/** An opener opens something: "yeah, right" is not "yeah". */
function openerLength(terms: Term[]): number {
  const tables = [english.OPENERS, english.FORMS_OF_ADDRESS, english.PEOPLE];
  const length = lengthOf(terms.slice(0, -1), tables);
  const [opener, next] = withSenses(terms.slice(0, 2));
  return opener?.sense === 'yes' && next?.sense === 'no' ? 0 : length;
}

function closerLength(terms: Term[]): number {
  const person = lengthOf(terms, [english.PEOPLE], 'end');
  if (person > 0) return person === terms.length || terms.at(-person)?.isAfterPause ? person : 0;

  const length = lengthOf(terms, [english.CLOSERS, english.FORMS_OF_ADDRESS], 'end');
  // "That man" is spoken of, not to.
  const before = terms.at(-length - 1)?.text ?? '';
  const isObject = english.DETERMINERS.has(before) || english.PREPOSITIONS.has(before);
  return isObject && !terms.at(-length)?.isAfterPause ? 0 : length;
}

/** A short statement before what is plainly a request, unless it casts any doubt on that. */
function reasonLength(terms: Term[]): number {
  const length = terms.findIndex((term) => term.isAfterPause && term.from !== terms[0]?.from);
  if (length < 0 || length > LONGEST_REASON || lengthOf(terms, [english.REASONS]) === 0) return 0;
  const reason = terms.slice(0, length);
  const tables = [english.DOUBTS, english.QUESTIONS, english.REPORTING];
  const isDoubtful = reason.some(({ text }) => tables.some((table) => table.has(text)));
  if (isDoubtful || english.RETRACTIONS.test(wordingOf(reason))) return 0;
  const rest = request(terms.slice(length));
  return rest.actor || rest.terms[0]?.sense === ASK ? length : 0;
}

const passable = (terms: Term[], skip: number) =>
  withSenses(terms).map((term) => ({ ...term, skip }));

/** Courtesies stay, at a small cost to pass over, since a phrase may well be "good morning". */
function gistOf(plain: Term[], isQuestion: boolean): Gist {
  const spelled = respelled(plain.filter((term) => !isHesitation(term)));
  const extras = asides(spelled);
  const body = spelled.filter((term) => !extras.includes(term));
  const courtesies = extras.map((term) => [term]);
  while (openerLength(body) > 0) courtesies.push(body.splice(0, openerLength(body)));
  while (closerLength(body) > 0) courtesies.push(body.splice(-closerLength(body)));
  const reason = passable(body.splice(0, reasonLength(body)), COST.smallWord);
  // "Need help?" and "wanna buy a boat?" are offers.
  if (isQuestion && /^(need|want)$/.test(body[0]?.text ?? '')) return { terms: [] };

  const { terms, actor } = request(body);
  for (const term of terms) if (english.PRAISE.has(term.text)) term.skip = COST.synonym;
  const [first] = terms;
  if (first && !actor && first.sense !== ASK && spelled.some(isPlease)) {
    if (first.text === 'my') first.skip = undefined;
    terms.unshift({ ...unspokenAsk(first.from), skip: 0 });
  }

  const manners = courtesies.flatMap((courtesy) => passable(courtesy, COST.courtesy));
  return { actor, terms: [...reason, ...terms, ...manners].sort((a, b) => a.from - b.from) };
}

export function sentenceOf(said: string): Sentence {
  const text = said.normalize().replace(english.NOISES, ' ');
  const words = wordsOf(text);
  const isQuestion = text.includes('?');
  const terms = plainTerms(textsOf(words)).map((term, at) => ({
    ...term,
    isAfterPause: PAUSE.test(text.slice(words[at - 1]?.end, words[at]?.start)),
  }));

  const gist = gistOf(terms, isQuestion);
  const courtesies = gist.terms.filter(({ skip }) => skip === COST.courtesy);
  const isCourtesy = (term: Term) =>
    isHesitation(term) || courtesies.some(({ from, to }) => from <= term.from && term.from < to);
  const plain = terms.map((term) => (isCourtesy(term) ? { ...term, skip: COST.courtesy } : term));
  return { text, words, plain, gist, isQuestion };
}
