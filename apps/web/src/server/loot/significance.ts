/** At most this share of honest tables has any outcome flagged. Low, since staff look often. */
export const FALSE_ALARM_RATE = 0.001;

/** Counts that are this much less likely than the likeliest are left out of the sums. */
const NEGLIGIBLE = 1e-20;

/**
 * The exact binomial test: twice the chance of a count as far out on its side as `seen`. Each
 * count's probability follows from its neighbour's, so no factorial is needed.
 */
export function binomialTest(seen: number, draws: number, chance: number): number {
  if (chance <= 0 || chance >= 1) return Number(seen === (chance <= 0 ? 0 : draws));
  const odds = chance / (1 - chance);
  const likeliest = Math.min(draws, Math.floor((draws + 1) * chance));
  let [all, atMost, atLeast] = [0, 0, 0];
  function add(count: number, term: number) {
    all += term;
    if (count <= seen) atMost += term;
    if (count >= seen) atLeast += term;
  }

  add(likeliest, 1);
  for (let count = likeliest + 1, term = 1; count <= draws && term > NEGLIGIBLE; count++) {
    term *= (odds * (draws - count + 1)) / count;
    add(count, term);
  }
  for (let count = likeliest - 1, term = 1; count >= 0 && term > NEGLIGIBLE; count--) {
    term *= (count + 1) / (odds * (draws - count));
    add(count, term);
  }
  return Math.min(1, (2 * Math.min(atMost, atLeast)) / all);
}

/** Compares all of a table's outcomes with their odds. They share the false alarms (Bonferroni). */
export function judgeCounts<Count extends { chance: number; seen: number }>(
  counts: Count[],
  falseAlarmRate = FALSE_ALARM_RATE,
) {
  const draws = counts.reduce((sum, { seen }) => sum + seen, 0);
  const threshold = falseAlarmRate / counts.filter(({ chance }) => chance > 0).length;
  return counts.map((count) => ({
    ...count,
    expected: draws * count.chance,
    isFlagged: binomialTest(count.seen, draws, count.chance) < threshold,
  }));
}
