import { type Odds, totalChance } from './odds';

export type Expectation = {
  /** How often each outcome is picked in one roll, on average. In the order of `outcomes`. */
  picks: number[];
  /** The share of rolls in which pity steps in. */
  pity: number;
};

const mean = (values: number[]) => values.reduce((sum, each) => sum + each, 0) / values.length;

/** Exact, in the long run of one character's rolls. */
export function expectationOf({ outcomes, pickCounts, pity }: Odds): Expectation {
  const draws = mean(pickCounts);
  if (!pity) return { picks: outcomes.map(({ chance }) => chance * draws), pity: 0 };

  const guaranteed = new Set(pity.outcomes);
  const hit = totalChance(pity.outcomes);
  const miss = totalChance(outcomes.filter((outcome) => !guaranteed.has(outcome)));
  const unlucky = mean(pickCounts.map((count) => miss ** count));

  // A streak ends with its first lucky roll, or with pity on its last.
  let [streakLength, reachesEnd] = [0, 1];
  for (let roll = 0; roll < pity.within; roll++) {
    streakLength += reachesEnd;
    reachesEnd *= unlucky;
  }
  const forced = reachesEnd / streakLength;
  // In a roll without draws, pity has nothing to replace.
  const withoutDraws = mean(pickCounts.map((count) => Number(count === 0)));
  const replaced = forced > 0 ? forced * (1 - withoutDraws / unlucky) : 0;

  const picks = outcomes.map((outcome) => {
    const { chance } = outcome;
    if (chance === 0) return 0;
    return chance * (draws + (guaranteed.has(outcome) ? forced / hit : -replaced / miss));
  });
  return { picks, pity: forced };
}
