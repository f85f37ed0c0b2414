import type { ItemNames, VoiceTier } from '../model';
import { COST, MAX_COST } from './costs';
import { withDigits } from './numbers';
import { remembered } from './remembered';
import { isTypoOf, soundOf } from './sounds';
import { headingsOf, setOf, singularsOf, textsOf, withoutAccents, wordsOf } from './words';

/** In words, which in Chinese or Thai are characters. */
export const MAX_NAME_LENGTH = 24;

/** Spoken, "9mm" may grow to "pieces of nine millimeter". */
const MOST_ADDED_WORDS = 3;
const LONGEST_MISHEARD_NAME = 4;

/** More than one key means that the words do not say which. */
export type Named = { keys: string[]; cost: number; tier: VoiceTier };

type Form = { words: string[]; cost: number };
type Index = Map<string, { keys: string[]; cost: number }>;

/** Each holds one of a thing. A box or a crate would be a different order. */
const CONTAINERS = setOf('bottle, can, cup, glass, piece, slice, bowl, pair, loaf');
/** A glass is not one of "Glasses". */
const PLURAL_ONLY = setOf('glasses, shorts, pants, arms, goods, papers, shades, spirits');
const ABBREVIATIONS = headingsOf({ mm: 'millimeter, millimetre', and: '&, n', ammo: 'ammunition' });

/** "Lock pick" is "lockpick", but "2 9 mm" is not "29 mm". */
const joined = (words: string[]) => words.join(' ').replace(/(?<!\d) | (?!\d)/g, '');

const spelledAlike = (words: string[]) =>
  withDigits(words).map((word) => ABBREVIATIONS.get(word) ?? word.replace(/^\./, ''));

const replaced = (words: string[], at: number, word: string) =>
  words.map((old, index) => (index === at ? word : old));

function withSingulars(words: string[], cost: number): Form[] {
  const head = words.includes('of') ? words.indexOf('of') - 1 : words.length - 1;
  const singulars = singularsOf(words[head] ?? '').map((word) => replaced(words, head, word));
  return [{ words, cost: 0 }, ...singulars.map((singular) => ({ words: singular, cost }))];
}

/** "Bottle of water" is also "water bottle" and "water". */
function withRewordings(form: Form): Form[] {
  const [first = '', second, ...rest] = form.words;
  const reworded = (words: string[], cost: number) => ({ words, cost: form.cost + cost });
  if (second === 'of' && rest.length > 0) {
    const contents = CONTAINERS.has(first) ? [reworded(rest, COST.container)] : [];
    return [form, reworded([...rest, first], COST.spacing), ...contents];
  }
  const isBottle = second !== undefined && form.words.at(-1) === 'bottle';
  return isBottle ? [form, reworded(form.words.slice(0, -1), COST.container)] : [form];
}

function withUnaccented(form: Form): Form[] {
  if (form.words.every((word) => /^\w+$/.test(word))) return [form];
  return [form, { words: form.words.map(withoutAccents), cost: form.cost + COST.spacing }];
}

const formsOf = (words: string[], singularCost: number) =>
  withSingulars(spelledAlike(words), singularCost).flatMap(withRewordings).flatMap(withUnaccented);

function add(index: Index, name: string, key: string, cost: number) {
  const known = index.get(name);
  if (!known || cost < known.cost) index.set(name, { keys: [key], cost });
  else if (cost === known.cost && known.keys.length < 2 && known.keys[0] !== key)
    known.keys.push(key);
}

function lookUp(index: Index, forms: Form[]) {
  return forms.flatMap((form) => {
    const entry = index.get(joined(form.words));
    return entry ? { keys: entry.keys, cost: entry.cost + form.cost } : [];
  });
}

function grouped(words: Set<string>, groupOf: (word: string) => string) {
  const groups = new Map<string, string[]>();
  for (const word of words) {
    const group = groupOf(word);
    if (groups.has(group)) groups.get(group)?.push(word);
    else groups.set(group, [word]);
  }
  return groups;
}

/** Finds items by what players call them. */
export class ItemIndex {
  private readonly byName: Index = new Map();
  private readonly words = new Set<string>();
  private longestName = 0;
  private likenesses?: { bySound: Map<string, string[]>; byInitial: Map<string, string[]> };

  constructor(items: ItemNames[]) {
    for (const { key, names } of items)
      for (const name of names) {
        const words = textsOf(wordsOf(name));
        if (words.length === 0 || words.length > MAX_NAME_LENGTH) continue;
        this.longestName = Math.max(this.longestName, words.length);
        const hasSingular = !PLURAL_ONLY.has(words.at(-1) ?? '');
        for (const form of formsOf(words, hasSingular ? COST.inflection : MAX_COST)) {
          add(this.byName, joined(form.words), key, form.cost);
          for (const word of form.words) this.words.add(word);
        }
      }
  }

  /** A finder for one sentence, since it remembers the words that it has looked into. */
  finder(): (words: string[]) => Named | undefined {
    const meantBy = remembered((word: string) => this.wordsLike(word));
    return (words) => {
      if (words.length > this.longestName + MOST_ADDED_WORDS) return undefined;
      const forms = formsOf(words, COST.plural);
      const found = lookUp(this.byName, forms);
      if (found.length === 0) return this.misheard(forms, meantBy);
      const cost = Math.min(...found.map((entry) => entry.cost));
      const keys = found.flatMap((entry) => (entry.cost === cost ? entry.keys : []));
      return { keys: [...new Set(keys)], cost, tier: 2 };
    };
  }

  private misheard(forms: Form[], meantBy: (word: string) => string[]): Named | undefined {
    const short = forms.filter(({ words }) => words.length <= LONGEST_MISHEARD_NAME);
    const corrected = short.flatMap(({ words, cost }) =>
      words.flatMap((word, at) =>
        meantBy(word).map((meant) => ({ words: replaced(words, at, meant), cost })),
      ),
    );
    // "Sand witch". A known word in it says that the rest is a word too, as in "gold bear".
    const split = short.filter(({ words }) => words.length > 1 && !this.words.has(words[0] ?? ''));
    const rejoined = split.flatMap(({ words, cost }) =>
      this.soundingLike(joined(words)).map((meant) => ({ words: [meant], cost })),
    );
    const found = lookUp(this.byName, [...corrected, ...rejoined]);
    if (found.length === 0) return undefined;
    const cost = COST.misheard + Math.min(...found.map((entry) => entry.cost));
    return { keys: [...new Set(found.flatMap((entry) => entry.keys))], cost, tier: 4 };
  }

  private wordsLike(heard: string): string[] {
    if (this.words.has(heard)) return [];
    const rivals = this.wordGroups().byInitial.get(heard.charAt(0)) ?? [];
    return [...this.soundingLike(heard), ...rivals.filter((word) => isTypoOf(heard, word))];
  }

  private soundingLike(heard: string): string[] {
    return this.wordGroups().bySound.get(soundOf(heard)) ?? [];
  }

  private wordGroups() {
    this.likenesses ??= {
      bySound: grouped(this.words, soundOf),
      byInitial: grouped(this.words, (word) => word.charAt(0)),
    };
    return this.likenesses;
  }
}
