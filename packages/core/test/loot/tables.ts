import { createHash } from 'node:crypto';
import { bufferedRandom, lootOdds, lootTableSchema } from '../../src/loot';

export const GUN_CASE = [40, 40, 8, 8, 1.5, 1.6, 0.34, 0.3, 0.13, 0.1, 0.03].map(
  (weight, index) => ({ item: `gun_${index}`, weight }),
);

/** Of the table "top". Each is given as its fields, or as its entries alone. */
export function resultOf(tables) {
  return lootOdds('top', (key) => {
    const fields = Array.isArray(tables[key]) ? { entries: tables[key] } : tables[key];
    return fields && lootTableSchema.parse({ label: key, ...fields });
  });
}

export function oddsOf(tables) {
  const result = resultOf(tables);
  if (!result.ok) throw new Error(result.problem);
  return result;
}

export function seeded(seed) {
  let block = 0;
  return bufferedRandom((words) => {
    const hash = createHash('shake128', { outputLength: words.byteLength });
    new Uint8Array(words.buffer).set(hash.update(`${seed}:${block++}`).digest());
  });
}

/** Pearson's statistic as a normal deviate, by Wilson and Hilferty. Rare cells are pooled. */
export function chiSquaredDeviate(seen: number[], expected: number[]): number {
  const cells = [{ seen: 0, expected: 0 }];
  for (const index of [...expected.keys()].sort((a, b) => expected[a] - expected[b])) {
    if (cells[0].expected >= 10) cells.unshift({ seen: 0, expected: 0 });
    cells[0].seen += seen[index];
    cells[0].expected += expected[index];
  }
  const freedom = Math.max(cells.length - 1, 1);
  const statistic = cells.reduce(
    (sum, cell) => sum + (cell.seen - cell.expected) ** 2 / cell.expected,
    0,
  );
  const variance = 2 / (9 * freedom);
  return (Math.cbrt(statistic / freedom) - (1 - variance)) / Math.sqrt(variance);
}
