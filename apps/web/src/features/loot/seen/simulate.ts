import { LootRoller, type Odds, type Outcome } from '@hotdrop/core/loot';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';

const OPENS_PER_REPORT = 10_000;

export type SimulationRequest = { odds: Odds; seed: number; opens: number };

export type SimulationReport = {
  /** So far. */
  opens: number;
  /** How often each outcome dropped, in the order of `outcomes`. */
  seen: number[];
  pityOpens: number;
};

/** One character's opens, rolled as a server rolls them. It reports as it goes. */
export function* simulate(request: SimulationRequest): Generator<SimulationReport> {
  const { odds } = request;
  const generator = mersenne(request.seed);
  const random = () => uniformFloat64(generator);
  const roller = new LootRoller(odds);
  const counts = new Map<Outcome, number>();
  let [misses, pityOpens] = [0, 0];

  for (let opens = 1; opens <= request.opens; opens++) {
    const { picks, isLucky, isPity } = roller.roll(random, misses);
    misses = isLucky ? 0 : misses + 1;
    if (isPity) pityOpens += 1;
    for (const { outcome } of picks) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
    if (opens % OPENS_PER_REPORT === 0 || opens === request.opens) {
      yield { opens, pityOpens, seen: odds.outcomes.map((outcome) => counts.get(outcome) ?? 0) };
    }
  }
}
