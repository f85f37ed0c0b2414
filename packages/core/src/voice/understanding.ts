import type { Shop } from '../shops/shop';
import { listedPrice } from '../shops/trading';
import type { VoiceEntry } from './entries';
import { createMatcher } from './matcher';
import { wordsOf } from './matching/words';
import type { ItemNames, VoiceMatch } from './model';
import { partsOf } from './phrase';

type FindShop = (key: string) => Shop | undefined;

/** The content that a document's entries name. */
export type VoiceCatalogue = { shop: FindShop; itemLabel(key: string): string | undefined };

export type Understood = {
  match: VoiceMatch;
  /** Those that have the phrase, in order, and none if the item is not one of theirs. */
  entries: VoiceEntry[];
  /** Of the first entry that has the phrase. */
  label: string;
};

export type Understander = (sentence: string) => Understood | undefined;

/** What `{item}` can be. */
export function itemsOf({ trade, items }: VoiceEntry, findShop: FindShop): string[] {
  if (!trade) return items;
  const traded = (findShop(trade.shop)?.entries ?? [])
    .filter((entry) => listedPrice(entry, trade.way) !== undefined)
    .map(({ item }) => item);
  return items.length > 0 ? items.filter((item) => traded.includes(item)) : traded;
}

/** With all that its shops list, so that asking for what they only buy is refused, not misheard. */
export function itemsNamedBy(entries: VoiceEntry[], findShop: FindShop): string[] {
  const named = entries.flatMap(({ trade, items }) => {
    const listed = (trade && findShop(trade.shop)?.entries) ?? [];
    return [...items, ...listed.map(({ item }) => item)];
  });
  return [...new Set(named)];
}

export const itemNames = (keys: string[], { itemLabel }: VoiceCatalogue): ItemNames[] =>
  keys.map((key) => ({ key, names: [itemLabel(key) ?? key, key.replace(/[_-]+/g, ' ')] }));

/** Without case, punctuation or spacing. */
const plain = (phrase: string) =>
  partsOf(phrase)
    .flatMap((part) =>
      typeof part === 'string' ? wordsOf(part).map(({ text }) => text) : `{${part.name}}`,
    )
    .join(' ');

/** Entries may share a phrase and differ in their conditions or items, which is no ambiguity. */
export function createUnderstander(entries: VoiceEntry[], catalogue: VoiceCatalogue): Understander {
  const sharers = new Map<string, VoiceEntry[]>();
  const commands = entries.map((entry, index) => {
    const phrases = entry.phrases.filter((phrase) => {
      const earlier = sharers.get(plain(phrase)) ?? [];
      if (!earlier.includes(entry)) sharers.set(plain(phrase), [...earlier, entry]);
      return earlier.length === 0;
    });
    return { id: String(index), phrases };
  });
  const items = itemNames(itemsNamedBy(entries, catalogue.shop), catalogue);
  const matcher = createMatcher(commands, { items });

  return (sentence) => {
    const match = matcher(sentence);
    const having = (match && sharers.get(plain(match.phrase))) ?? [];
    if (!match || !having[0]) return undefined;
    const { item } = match.values;
    const takesItem = (entry: VoiceEntry) =>
      item === undefined || itemsOf(entry, catalogue.shop).includes(String(item));
    return { match, entries: having.filter(takesItem), label: having[0].label };
  };
}
