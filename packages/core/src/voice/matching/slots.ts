import type { VoiceTier } from '../model';
import type { Placeholder } from '../phrase';
import { COST } from './costs';
import * as english from './english';
import { type ItemIndex, MAX_NAME_LENGTH } from './item-names';
import { misheardNumberOf, numberOf } from './numbers';
import type { Sentence } from './sentence';
import type { Term } from './terms';
import { setOf, textsOf } from './words';

/** `isFree` says that the value is the player's own words, which nothing has checked. */
export type Filling = { value: string | number; cost: number; tier: VoiceTier; isFree?: boolean };

/** What follows a placeholder in its phrase. */
export type Follower = 'nothing' | 'item' | 'more';

/** The most words that a placeholder takes. */
export const LONGEST_VALUE = { number: 12, item: MAX_NAME_LENGTH, words: 40 };

const MAX_UNKNOWN_NAME = 4;
const ONE = setOf('a, an, one, 1');

const NOT_IN_NAMES = [
  english.DOUBTS,
  english.QUESTIONS,
  english.PRONOUNS,
  english.DETERMINERS,
  english.PREPOSITIONS,
  english.PARTICLES,
];

/** Reads placeholders' values from the words of one sentence. */
export class Slots {
  private readonly known = new Map<string, Filling | undefined>();
  private findItem?: ReturnType<ItemIndex['finder']>;

  constructor(
    private readonly sentence: Sentence,
    private readonly items: { index: () => ItemIndex; isOpen: boolean },
  ) {}

  read({ name, takes }: Placeholder, from: number, to: number, follower: Follower) {
    if (to <= from) return undefined;
    const key = `${takes} ${from} ${to} ${follower}`;
    if (!this.known.has(key)) this.known.set(key, this[takes](from, to, follower));
    const filling = this.known.get(key);

    const countsThings =
      takes === 'number' && (follower === 'item' || /^(count|quantity)$/i.test(name));
    if (!filling || !countsThings) return filling;

    const isPrice = /\p{Sc}/u.test(this.between(from - 1, from) + this.between(to - 1, to));
    // "Two, actually one water" is one.
    const next = this.sentence.plain.slice(to).find((term) => !term.skip);
    return filling.value === 0 || isPrice || ONE.has(next?.text ?? '') ? undefined : filling;
  }

  private isCourtesy(at: number): boolean {
    return this.sentence.plain[at]?.skip !== undefined;
  }

  private texts(from: number, to: number): string[] {
    const texts = textsOf(this.sentence.words.slice(from, to));
    return texts.filter((text) => !english.HESITATIONS.has(text));
  }

  private between(before: number, after: number): string {
    const { text, words } = this.sentence;
    return text.slice(words[before]?.end ?? 0, words[after]?.start);
  }

  private asSaid(from: number, to: number): string {
    const { text, words } = this.sentence;
    const said = text.slice(words[from]?.start, words[to - 1]?.end);
    return said.toLowerCase().replace(/[\s\p{Cc}]+/gu, ' ');
  }

  private number(from: number, to: number, follower: Follower): Filling | undefined {
    const isLast = follower === 'nothing';
    const texts = this.texts(from, to);
    const next = this.sentence.words[to]?.text ?? '';
    // The 9 of "9mm" counts nothing.
    if (/^[a-z]{1,2}$/.test(next) && this.between(to - 1, to) === '') return undefined;
    // "Twenty, five" is somebody changing their mind.
    if (/(?<!thousand|million)[,.?!] /.test(this.asSaid(from, to))) return undefined;

    const [only = ''] = texts.length === 1 ? texts : [];
    const isOne = !isLast && (only === 'a' || only === 'an');
    const value = isOne ? 1 : numberOf(texts);
    if (value !== undefined) return { value, cost: COST.number, tier: 2 };

    const misheard = isLast ? undefined : misheardNumberOf(only);
    const isBeforePlural = this.texts(to, to + 3).some(
      (text, at) => /[^s]s$/.test(text) && !this.isCourtesy(to + at),
    );
    if (misheard === undefined || isBeforePlural === (misheard === 1)) return undefined;
    return { value: misheard, cost: COST.misheard, tier: 4 };
  }

  private item(from: number, to: number): Filling | undefined {
    const all = textsOf(this.sentence.words.slice(from, to));
    const texts = this.texts(from, to);
    const [first = ''] = texts;
    this.findItem ??= this.items.index().finder();
    const named = this.findItem(all) ?? (texts.length < all.length && this.findItem(texts));
    if (named) {
      const [value, other] = named.keys;
      if (value === undefined || other !== undefined) return undefined;
      return { value, cost: COST.item + named.cost, tier: named.tier };
    }

    if (english.ARTICLES.has(first) || ONE.has(first)) {
      const isBare = texts.length > 1 && !english.ARTICLES.has(texts[1] ?? '');
      const rest = isBare ? this.item(from + 1, to) : undefined;
      return rest && { ...rest, cost: rest.cost + COST.article };
    }
    return this.items.isOpen ? this.unknownItem(from, to) : undefined;
  }

  private unknownItem(from: number, to: number): Filling | undefined {
    const texts = textsOf(this.sentence.words.slice(from, to));
    const value = this.asSaid(from, to);
    if (value.split(' ').length > MAX_UNKNOWN_NAME || /[,.?!]/.test(value)) return undefined;
    const isName = (text: string, at: number) =>
      !NOT_IN_NAMES.some((table) => table.has(text)) &&
      !this.isCourtesy(from + at) &&
      !/^[-−]|^\p{Nd}+[.,]/u.test(text) &&
      numberOf([text]) === undefined;
    if (!texts.every(isName) || texts[0] === 'of' || texts.at(-1) === 'of') return undefined;
    if (english.RETRACTIONS.test(value)) return undefined;
    const cost = COST.item + COST.freeWords + texts.length * COST.freeWord;
    return { value, cost, tier: 2, isFree: true };
  }

  private words(from: number, to: number, follower: Follower): Filling | undefined {
    const texts = this.texts(from, to);
    const wording = texts.join(' ');
    const isFiller = (text: string) => english.DETERMINERS.has(text) || text === 'please';
    if (texts.every(isFiller) || english.RETRACTIONS.test(wording)) return undefined;

    // A message may hold a "not", but one at an edge or after a pause is about the request.
    const isDoubt = ({ text, from: at, isAfterPause }: Term) => {
      const isExposed = follower !== 'nothing' || at === to - 1 || (at > from && isAfterPause);
      if (english.QUESTIONS.has(text)) return isExposed;
      return english.DOUBTS.has(text) && (isExposed || at === from);
    };
    if (wording !== 'no' && this.sentence.plain.slice(from, to).some(isDoubt)) return undefined;

    const edges = to - from > 1 ? [from, to - 1].filter((at) => this.isCourtesy(at)) : [];
    const cost = COST.freeWords + (to - from) * COST.freeWord + edges.length * COST.courtesyInWords;
    return { value: this.asSaid(from, to), cost, tier: 2, isFree: true };
  }
}
