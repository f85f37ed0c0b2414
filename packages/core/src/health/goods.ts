import { type JsonObject, jsonEquals } from '../content/json';
import { itemKind } from '../items/kind';
import { bonusDrops, expectationOf, isCash, lootOdds, lootTableKind } from '../loot';
import { shopKind } from '../shops';
import type { Content } from './content';

/** Anything that changes hands: `money`, `account/<name>`, `item/<key>` or `marked<n>/<key>`. */
export type Good = string;
export type Amount = { good: Good; count: number };

/** Cash and the bank are one good, since every framework swaps them at par. */
export const MONEY: Good = 'money';

export const accountGood = (account: string): Good =>
  ['cash', 'bank', 'money'].includes(account) ? MONEY : `account/${account}`;

export const itemGood = (key: string): Good => (key === 'money' ? MONEY : `item/${key}`);

export const isAccount = (good: Good) => good === MONEY || good.startsWith('account/');

/** The key of the item, or the name of the account. */
export const nameOf = (good: Good) => good.slice(good.indexOf('/') + 1);

export function summed(amounts: Amount[]): Amount[] {
  const counts = new Map<Good, number>();
  for (const { good, count } of amounts) counts.set(good, (counts.get(good) ?? 0) + count);
  return [...counts].filter(([, count]) => count !== 0).map(([good, count]) => ({ good, count }));
}

export const scaled = (amounts: Amount[], factor: number) =>
  amounts.map(({ good, count }) => ({ good, count: count * factor }));

type Grant = { item: string; count: number; metadata?: JsonObject };

const includes = (metadata: JsonObject, wanted: JsonObject) =>
  Object.entries(wanted).every(([name, value]) => jsonEquals(metadata[name], value));

/** Says which goods a grant or a roll comes to. */
export class Goods {
  /** By item, the metadata that shops insist on. An item that has it is a good of its own. */
  private readonly marks = new Map<string, JsonObject[]>();
  private readonly rolls = new Map<string, Amount[]>();

  constructor(private readonly content: Content) {
    for (const [, { entries }] of content.all(shopKind)) {
      for (const { item, buyPrice, metadata = {} } of entries) {
        if (buyPrice === undefined || Object.keys(metadata).length === 0) continue;
        this.marks.set(item, [...(this.marks.get(item) ?? []), metadata]);
      }
    }
    // The most demanding first, since an item counts as the first that it meets.
    for (const marks of this.marks.values()) {
      marks.sort((a, b) => Object.keys(b).length - Object.keys(a).length);
    }
  }

  withMetadata(item: string, metadata: JsonObject = {}): Good {
    const mark = this.marks.get(item)?.findIndex((wanted) => includes(metadata, wanted)) ?? -1;
    return mark < 0 ? itemGood(item) : `marked${mark}/${item}`;
  }

  /** Each marked good, with the plainer ones that it also passes for. */
  *substitutes(): Generator<[Good, Good]> {
    for (const [item, marks] of this.marks) {
      for (const mark of marks) {
        const good = this.withMetadata(item, mark);
        const plainer = [{}, ...marks.filter((other) => includes(mark, other))];
        for (const other of new Set(plainer.map((each) => this.withMetadata(item, each)))) {
          if (other !== good) yield [good, other];
        }
      }
    }
  }

  /** With what a new one is filled with. A retired or hidden item cannot be given. */
  granted(grant: Grant): Amount[] {
    const table = this.content.get(itemKind, grant.item)?.fillType;
    const bare = this.unfilled(grant);
    return table ? [...bare, ...scaled(this.filling(table), grant.count)] : bare;
  }

  /** What one roll gives on average, with bonuses and pity. */
  rolled(table: string): Amount[] {
    const known = this.rolls.get(table);
    if (known) return known;
    // Meanwhile, so that a table whose item it fills itself comes to an end.
    this.rolls.set(table, []);
    const amounts = summed(this.expected(table));
    this.rolls.set(table, amounts);
    return amounts;
  }

  /** A container has no place for money. */
  filling(table: string): Amount[] {
    return this.rolled(table).filter(({ good }) => !isAccount(good));
  }

  private unfilled({ item, count, metadata }: Grant): Amount[] {
    const found = this.content.item(item);
    if (!found) return [];
    return [{ good: this.withMetadata(item, { ...found.metadata, ...metadata }), count }];
  }

  private expected(table: string): Amount[] {
    const odds = lootOdds(table, (key) => this.content.get(lootTableKind, key));
    if (!odds.ok) return [];
    const { picks } = expectationOf(odds);
    return odds.outcomes.flatMap(({ entry }, index) => {
      if (entry.type === 'nothing') return [];
      const drops = [{ ...entry, count: (entry.min + entry.max) / 2 }, ...bonusDrops(entry)];
      const amounts = drops.flatMap((drop) => {
        const { count } = drop;
        if (drop.type === 'money') return [{ good: accountGood(drop.account), count }];
        const fallsToCash = drop.type === 'custom' && isCash(drop.item);
        return fallsToCash ? [{ good: MONEY, count }] : this.granted(drop);
      });
      return scaled(amounts, Math.max(0, picks[index] ?? 0));
    });
  }
}
