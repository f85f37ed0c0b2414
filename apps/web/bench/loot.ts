import { randomFillSync } from 'node:crypto';
import {
  bufferedRandom,
  LootRoller,
  lootOdds,
  lootTableSchema,
  type Random,
} from '@hotdrop/core/loot';
import { compared, percentile, type Result, timeInTurns } from './measure';

const DRAWS = 200_000;
const GUN_CASE = [40, 40, 8, 8, 1.5, 1.6, 0.34, 0.3, 0.13, 0.1, 0.03];
const SPREAD = Array.from({ length: 1000 }, (_, index) => 1 + ((index * 37) % 100));

type Draw = (random: Random) => { index: number };

/** Takes the first entry whose running total exceeds the roll. The totals are added up beforehand. */
function scanOf(weights: number[]): Draw {
  let total = 0;
  const totals = Float64Array.from(weights, (weight) => {
    total += weight;
    return total;
  });
  const entries = weights.map((_, index) => ({ index }));
  return (random) => {
    const roll = random() * total;
    let index = 0;
    while (index < totals.length - 1 && roll >= (totals[index] ?? 0)) index += 1;
    return entries[index] ?? { index };
  };
}

function rollerOf(weights: number[]): Draw {
  const entries = weights.map((weight, index) => ({ item: `item_${index}`, weight }));
  const odds = lootOdds('bench', () => lootTableSchema.parse({ label: 'Bench', entries }));
  if (!odds.ok) throw new Error(`The table ${odds.problem}`);
  return new LootRoller(odds).draw;
}

async function drawResult(weights: number[], goal: number): Promise<Result> {
  const random = bufferedRandom((words) => randomFillSync(words));
  const meanIndex = (draw: Draw) => async () => {
    let sum = 0;
    for (let each = 0; each < DRAWS; each++) sum += draw(random).index;
    return sum / DRAWS;
  };
  const tasks = { drawn: meanIndex(rollerOf(weights)), scanned: meanIndex(scanOf(weights)) };
  if (Math.abs((await tasks.drawn()) / (await tasks.scanned()) - 1) > 0.05) {
    throw new Error('The engine and the scan draw differently');
  }

  const samples = await timeInTurns(tasks, { warmUps: 5, rounds: 30 });
  const each = (name: keyof typeof tasks) => (percentile(samples(name), 0.5) * 1e6) / DRAWS;
  const name = `a draw from ${weights.length} entries, against a cumulative scan (ns)`;
  return compared(name, each('drawn'), each('scanned'), goal);
}

export async function lootBenchmarks(): Promise<Result[]> {
  return [await drawResult(SPREAD, 0.1), await drawResult(GUN_CASE, 1)];
}
