import { bonusDrops, expectationOf, type Odds, type PrizeEntry } from '@hotdrop/core/loot';
import type { KnownItems } from '../../items/item-picker';

/** An item, an account's money or a custom reward, as much of it as one open gives on average. */
export type Yield = {
  type: PrizeEntry['type'];
  /** The item's key, the account or the reward's name. */
  name: string;
  amount: number;
  value: number;
  /** Some of it has no value, and counts as 0. */
  lacksValue: boolean;
};

type Prize = Pick<Yield, 'type' | 'name'> & { count: number; value?: number };

function prizesOf(entry: PrizeEntry): Prize[] {
  const main = { ...entry, count: (entry.min + entry.max) / 2 };
  return [main, ...bonusDrops(entry)].map((prize) => ({
    type: prize.type,
    name: prize.type === 'money' ? prize.account : prize.item,
    count: prize.count,
    value: 'value' in prize ? prize.value : undefined,
  }));
}

function ownValue({ type, name }: Prize, items: KnownItems | undefined) {
  if (type === 'money') return 1;
  return type === 'item' ? items?.get(name)?.data.value : undefined;
}

/** With pity and bonuses. What adds the most value comes first. */
export function yieldsOf(odds: Odds, items: KnownItems | undefined): Yield[] {
  const { picks } = expectationOf(odds);
  const yields = new Map<string, Yield>();
  for (const [index, { entry }] of odds.outcomes.entries()) {
    const picked = picks[index] ?? 0;
    if (entry.type === 'nothing' || picked <= 0) continue;
    for (const prize of prizesOf(entry)) {
      const { type, name, count } = prize;
      const sum = yields.get(`${type} ${name}`) ?? {
        type,
        name,
        amount: 0,
        value: 0,
        lacksValue: false,
      };
      yields.set(`${type} ${name}`, sum);
      const value = prize.value ?? ownValue(prize, items);
      sum.amount += picked * count;
      sum.value += picked * count * (value ?? 0);
      sum.lacksValue ||= value === undefined;
    }
  }
  return [...yields.values()].sort((a, b) => b.value - a.value || b.amount - a.amount);
}

export const totalValue = (yields: Yield[]) => yields.reduce((sum, { value }) => sum + value, 0);

/** The average number of drops in one open among `outcomes`, with pity. */
export function picksAmong(odds: Odds, outcomes = odds.outcomes): number {
  const { picks } = expectationOf(odds);
  const counted = new Set(outcomes);
  return odds.outcomes.reduce(
    (sum, each, index) => sum + (counted.has(each) ? (picks[index] ?? 0) : 0),
    0,
  );
}
