import { Sampler } from '@hotdrop/core/loot';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { expect, test } from 'vitest';
import { binomialTest, FALSE_ALARM_RATE, judgeCounts } from './significance';

const GUN_CASE = [40, 40, 10, 6, 2, 1.1, 0.34, 0.3, 0.13, 0.1, 0.03].map((weight) => weight / 100);

/** What each of `trials` servers counts for the gun case, if it really draws by `actual`. */
function countsOf({ actual = GUN_CASE, draws, trials }) {
  const generator = xoroshiro128plus(draws);
  const random = () => generator.next() / 2 ** 32 + 0.5;
  const sampler = new Sampler(actual);
  return Array.from({ length: trials }, () => {
    const counts = GUN_CASE.map((chance) => ({ chance, seen: 0 }));
    for (let draw = 0; draw < draws; draw++) counts[sampler.draw(random)].seen += 1;
    return counts;
  });
}

const shareOf = (list, isTrue) => list.filter(isTrue).length / list.length;

test('the binomial test gives the exact tail, doubled', () => {
  expect(binomialTest(2, 10, 0.5)).toBeCloseTo((2 * (1 + 10 + 45)) / 1024, 12);
  expect(binomialTest(10, 10, 0.5)).toBeCloseTo(2 / 1024, 12);
  expect(binomialTest(5, 10, 0.5)).toBe(1);
  expect(binomialTest(0, 1000, 0.01)).toBeCloseTo(2 * 0.99 ** 1000, 12);
  expect(binomialTest(1, 100, 1e-6)).toBeCloseTo(2 * (1 - (1 - 1e-6) ** 100), 12);
  // 1.96 standard deviations out
  expect(binomialTest(50_009_800, 100_000_000, 0.5)).toBeCloseTo(0.05, 3);
  expect(binomialTest(900, 1000, 0.01)).toBe(0);
});

test('what is certain, impossible or not yet drawn is judged too', () => {
  expect([binomialTest(7, 7, 1), binomialTest(0, 7, 0), binomialTest(0, 0, 0.3)]).toEqual([
    1, 1, 1,
  ]);
  expect([binomialTest(6, 7, 1), binomialTest(1, 7, 0)]).toEqual([0, 0]);
});

test('one jackpot in the first few opens is luck, and three are not', () => {
  const flagged = (seen) =>
    judgeCounts([
      { chance: 0.9997, seen: 20 - seen },
      { chance: 0.0003, seen },
    ])[1].isFlagged;
  expect([flagged(1), flagged(3)]).toEqual([false, true]);
});

test.each([20, 1000])('honest tables of %i draws stay within the false alarm rate', (draws) => {
  const trials = countsOf({ draws, trials: 2000 });
  const alarms = (rate) =>
    shareOf(trials, (counts) => judgeCounts(counts, rate).some(({ isFlagged }) => isFlagged));
  const lenient = alarms(0.05);
  expect(lenient).toBeLessThanOrEqual(0.05);
  expect(lenient).toBeGreaterThan(0);
  expect(alarms(FALSE_ALARM_RATE)).toBeLessThanOrEqual(FALSE_ALARM_RATE);
});

test('an outcome of 2 % that drops at 3 % is found within 10,000 draws', () => {
  const actual = GUN_CASE.with(4, 0.03).with(0, 0.39);
  const trials = countsOf({ actual, draws: 10_000, trials: 200 }).map((each) => judgeCounts(each));
  expect(shareOf(trials, (counts) => counts[4].isFlagged)).toBeGreaterThan(0.95);
  expect(shareOf(trials, (counts) => counts[5].isFlagged)).toBe(0);
});
