import type { Json, JsonObject } from '../content/json';
import type { Odds, Outcome } from './odds';

/** An outcome as scripts are told of it. `chance` is in per cent. Not for clients: it hides nothing. */
export type ScriptReward = {
  name: string;
  label?: string;
  amount: number;
  maxAmount?: number;
  image?: string;
  rarity?: string;
  rarityLabel?: string;
  rarityColor?: string;
  weight: number;
  chance: number;
  metadata?: JsonObject;
  bonusItems?: Array<{ name: string; amount: number; metadata?: JsonObject }>;
  rewardType?: string;
  rewardData?: Json;
};

/** With the `count` that was rolled, or else with its range. */
export function scriptReward({ rarities }: Odds, outcome: Outcome, count?: number): ScriptReward {
  const { entry, weight, chance, tier } = outcome;
  const { key: rarity, label: rarityLabel, color: rarityColor } = rarities[tier] ?? {};
  const odds = { rarity, rarityLabel, rarityColor, weight, chance: chance * 100 };
  if (entry.type === 'nothing') return { name: 'nothing', amount: 0, ...odds };

  const { label, image, min, max, bonus = [], bonusCash } = entry;
  const bonusItems = [
    ...bonus.map(({ item, count, metadata }) => ({ name: item, amount: count, metadata })),
    ...(bonusCash ? [{ name: 'money', amount: bonusCash }] : []),
  ];
  return {
    name: entry.type === 'money' ? 'money' : entry.item,
    ...{ label, image, ...odds },
    amount: count ?? min,
    maxAmount: count === undefined && max > min ? max : undefined,
    bonusItems: bonusItems.length > 0 ? bonusItems : undefined,
    ...(entry.type !== 'money' && { metadata: entry.metadata }),
    ...(entry.type === 'custom' && { rewardType: entry.rewardType, rewardData: entry.rewardData }),
  };
}
