import type { JsonObject } from '../content/json';
import type { Item } from '../items/schema';
import { bonusDrops } from '../loot/drops';
import type { PrizeEntry } from '../loot/entries';
import { expectationOf } from '../loot/expectation';
import { type FindTable, lootOdds } from '../loot/odds';
import { packedKey } from '../packs/pack-item';

/** The items that ox_inventory keeps cash in. */
const CURRENCIES = ['money', 'black_money'];

export type PriceList = {
  item(key: string): Item | undefined;
  table: FindTable;
  /** Of an item or a custom reward that has no value. */
  defaultValue: number;
};

const sum = (values: number[]) => values.reduce((total, each) => total + each, 0);

/** What things are worth. A pack or a case is worth its own value or its contents', if more. */
export class Appraisal {
  /** What was counted at the default value. */
  readonly unvalued = new Set<string>();
  private readonly rolls = new Map<string, number>();

  constructor(private readonly prices: PriceList) {}

  item(key: string, metadata?: JsonObject): number {
    const own = this.prices.item(key)?.value;
    const contents = this.contents(key, metadata);
    if (contents !== undefined) return Math.max(own ?? 0, contents);
    return own ?? (CURRENCIES.includes(key) ? 1 : this.guess(key));
  }

  /** On average, with pity and bonuses. */
  roll(table: string): number {
    const known = this.rolls.get(table);
    if (known !== undefined) return known;
    // A case can drop itself, and that one then adds no contents of its own.
    this.rolls.set(table, 0);
    const value = this.expected(table);
    this.rolls.set(table, value);
    return value;
  }

  private expected(table: string): number {
    const odds = lootOdds(table, this.prices.table);
    if (!odds.ok) return this.guess(table);
    const { picks } = expectationOf(odds);
    return sum(
      odds.outcomes.map(({ entry }, index) => {
        const picked = picks[index] ?? 0;
        return entry.type === 'nothing' || picked <= 0 ? 0 : picked * this.prize(entry);
      }),
    );
  }

  private prize(entry: PrizeEntry): number {
    const bonuses = bonusDrops(entry).map((drop) =>
      drop.type === 'money' ? drop.count : drop.count * this.item(drop.item, drop.metadata),
    );
    const each =
      entry.type === 'money' ? 1 : (entry.value ?? this.item(entry.item, entry.metadata));
    return ((entry.min + entry.max) / 2) * each + sum(bonuses);
  }

  private contents(key: string, metadata?: JsonObject): number | undefined {
    const packed = packedKey(key);
    const pack = packed === undefined ? undefined : this.prices.item(packed)?.pack;
    if (packed !== undefined && pack?.enabled) {
      const servings = metadata?.servings;
      const isOwn = typeof servings === 'number' && servings >= 1;
      return (isOwn ? servings : pack.amount) * this.item(packed);
    }
    return this.prices.table(key)?.lootbox ? this.roll(key) : undefined;
  }

  private guess(key: string): number {
    this.unvalued.add(key);
    return this.prices.defaultValue;
  }
}
