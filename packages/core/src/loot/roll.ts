import { scriptReward } from './describing';
import { bonusDrops, type Drop } from './drops';
import type { Odds, Outcome } from './odds';
import type { Random } from './random';
import { Sampler } from './sampler';

export type LootPick = { outcome: Outcome; count: number };

export type Roll = {
  odds: Odds;
  picks: LootPick[];
  /** What chance drew. It differs from `picks` only where pity replaced the last one. */
  drawn: Outcome[];
  isPity: boolean;
  /** It holds what pity guarantees, so the count of unlucky rolls starts again. */
  isLucky: boolean;
};

function drawerOf(outcomes: Outcome[]): (random: Random) => Outcome {
  const sampler = new Sampler(outcomes.map(({ chance }) => chance));
  return (random) => outcomes[sampler.draw(random)] as Outcome;
}

const between = (min: number, max: number, random: Random) =>
  min === max ? min : min + Math.floor(random() * (max - min + 1));

export class LootRoller {
  /** One draw, without pity. */
  readonly draw: (random: Random) => Outcome;
  private readonly drawGuaranteed?: (random: Random) => Outcome;
  private readonly guaranteed: Set<Outcome>;

  constructor(readonly odds: Odds) {
    this.draw = drawerOf(odds.outcomes);
    this.drawGuaranteed = odds.pity && drawerOf(odds.pity.outcomes);
    this.guaranteed = new Set(odds.pity?.outcomes);
  }

  /** `misses` is how many unlucky rolls the character has had in a row. Without it, no pity. */
  roll(random: Random, misses?: number): Roll {
    const { odds } = this;
    const draws = odds.pickCounts[between(0, odds.pickCounts.length - 1, random)] ?? 0;
    const drawn: Outcome[] = [];
    while (drawn.length < draws) drawn.push(this.draw(random));

    const isHit = drawn.some((outcome) => this.guaranteed.has(outcome));
    const isDue = odds.pity && misses !== undefined && misses + 1 >= odds.pity.within;
    const forced = isDue && !isHit ? this.drawGuaranteed?.(random) : undefined;
    const picks = (forced ? [...drawn.slice(0, -1), forced] : drawn).map((outcome) => {
      const { entry } = outcome;
      const count = entry.type === 'nothing' ? 0 : between(entry.min, entry.max, random);
      return { outcome, count };
    });
    const isPity = forced !== undefined;
    return { odds, picks, drawn, isPity, isLucky: isHit || isPity };
  }
}

function mainDrop(odds: Odds, { outcome, count }: LootPick): Drop[] {
  const { entry } = outcome;
  if (entry.type === 'nothing') return [];
  if (entry.type === 'money') return [{ type: 'money', account: entry.account, count }];
  const { item, metadata } = entry;
  if (entry.type !== 'custom') return [{ type: 'item', item, count, metadata }];
  const details = scriptReward(odds, outcome, count);
  return [{ type: 'custom', item, count, metadata, rewardType: entry.rewardType, details }];
}

/** All that a roll gives, bonuses too. */
export function dropsOf({ odds, picks }: Roll): Drop[] {
  return picks.flatMap((pick) => [...mainDrop(odds, pick), ...bonusDrops(pick.outcome.entry)]);
}
