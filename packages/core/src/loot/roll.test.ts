import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chiSquaredDeviate, GUN_CASE, oddsOf, seeded } from '../../test/loot/tables';
import { dropsOf, expectationOf, LootRoller, Sampler, tallyOf } from '.';

const DRAWS = 20_000;
// Chance alone exceeds it once in 30,000 tables.
const LIMIT = 4;

function deviateOf(drawn, shown = drawn) {
  const [roller, random] = [new LootRoller(drawn), seeded(drawn.revision)];
  const seen = new Map(drawn.outcomes.map(({ id }) => [id, 0]));
  for (let draw = 0; draw < DRAWS; draw++) {
    const { id } = roller.draw(random);
    seen.set(id, seen.get(id) + 1);
  }
  const expected = shown.outcomes.map(({ chance }) => chance * DRAWS);
  return chiSquaredDeviate([...seen.values()], expected);
}

const weight = fc.oneof(
  fc.integer({ min: 1, max: 100 }),
  fc.double({ min: 0.01, max: 9, noNaN: true }),
);
const entriesAbove = (...tables) =>
  fc.array(
    fc.oneof(
      fc.record({ item: fc.constantFrom('a', 'b'), weight }),
      fc.record({ type: fc.constant('nothing'), weight }),
      ...tables.map((table) =>
        fc.record({ type: fc.constant('table'), table: fc.constant(table), weight }),
      ),
    ),
    { minLength: 1, maxLength: 12 },
  );
const someTables = fc.record({
  top: entriesAbove('middle', 'bottom'),
  middle: entriesAbove('bottom'),
  bottom: entriesAbove(),
});

/** As a person would work it out, by following every path. */
function chanceByHand(tables, key, id) {
  const total = tables[key].reduce((sum, entry) => sum + entry.weight, 0);
  return tables[key].reduce((sum, entry, index) => {
    const below = entry.table ? chanceByHand(tables, entry.table, id) : `${index}@${key}` === id;
    return sum + (entry.weight / total) * below;
  }, 0);
}

test('draws from random tables, nested ones too, pass a chi-squared test against the odds shown', () => {
  fc.assert(
    fc.property(someTables, (tables) => {
      const odds = oddsOf(tables);
      for (const { id, chance } of odds.outcomes) {
        expect(chance).toBeCloseTo(chanceByHand(tables, 'top', id), 12);
      }
      expect(deviateOf(odds)).toBeLessThan(LIMIT);
    }),
    { numRuns: 40 },
  );
});

test('that test fails for a table that is rolled with one weight off', () => {
  const rigged = GUN_CASE.with(4, { item: 'gun_4', weight: 0.8 });
  expect(deviateOf(oddsOf({ top: GUN_CASE }))).toBeLessThan(LIMIT);
  expect(deviateOf(oddsOf({ top: rigged }), oddsOf({ top: GUN_CASE }))).toBeGreaterThan(LIMIT);
});

test('an even sweep of the generator gives each weight exactly its share', () => {
  const weights = [895, 0, 100, 5, 0];
  const [sampler, seen] = [new Sampler(weights), weights.map(() => 0)];
  for (let step = 0; step < 3000; step++) seen[sampler.draw(() => (step + 0.5) / 3000)] += 1;
  expect(seen).toEqual(weights.map((each) => each * 3));
});

test.each([
  [0, 2],
  [1 - Number.EPSILON / 2, 5],
])('at the random extreme %d, every pick still drops, within its range', (extreme, count) => {
  const sevenths = Array(7).fill({ item: 'a', weight: 0.1, min: 2, max: 5 });
  const never = { item: 'never', weight: 0 };
  const roller = new LootRoller(
    oddsOf({ top: { entries: [never, ...sevenths, never], picks: 2 } }),
  );
  expect(dropsOf(roller.roll(() => extreme))).toEqual(
    Array(2).fill({ type: 'item', item: 'a', count }),
  );
});

test('a custom reward carries what its hook is told, and its bonuses follow it', () => {
  const car = { type: 'custom', item: 'adder', rewardType: 'vehicle', rewardData: { garage: 'a' } };
  const entries = [{ ...car, weight: 0.2, bonus: [{ item: 'key', count: 2 }], bonusCash: 50 }];
  const details = { name: 'adder', amount: 1, rarity: 'legendary', rewardData: { garage: 'a' } };
  expect(dropsOf(new LootRoller(oddsOf({ top: entries })).roll(seeded(1)))).toMatchObject([
    { type: 'custom', rewardType: 'vehicle', details },
    { type: 'item', item: 'key', count: 2 },
    { type: 'money', account: 'cash', count: 50 },
  ]);
});

test.each([{ picks: 1 }, { picks: 3 }, { pickCounts: [0, 1, 1, 4] }])(
  'pity keeps its word with %j, and the expected yield allows for it',
  (picks) => {
    const odds = oddsOf({
      top: { entries: GUN_CASE, ...picks, pity: { rarity: 'rare', within: 8 } },
    });
    const [roller, random, rolls] = [new LootRoller(odds), seeded(2), 40_000];
    const [picked, tallied] = [odds.outcomes.map(() => 0), odds.outcomes.map(() => 0)];
    let [misses, longest, pityRolls] = [0, 0, 0];
    for (let each = 0; each < rolls; each++) {
      const roll = roller.roll(random, misses);
      misses = roll.picks.some(({ outcome }) => outcome.tier >= 2) ? 0 : misses + 1;
      longest = Math.max(longest, misses);
      pityRolls += tallyOf(roll).pityRolls;
      for (const { outcome } of roll.picks) picked[outcome.index] += 1;
      for (const [id, count] of tallyOf(roll).drawn) tallied[Number.parseInt(id, 10)] += count;
    }

    const expected = expectationOf(odds);
    const draws = tallied.reduce((sum, count) => sum + count);
    expect(longest).toBe(7);
    expect(pityRolls / rolls).toBeCloseTo(expected.pity, 2);
    expect(
      chiSquaredDeviate(
        picked,
        expected.picks.map((mean) => mean * rolls),
      ),
    ).toBeLessThan(LIMIT);
    expect(
      chiSquaredDeviate(
        tallied,
        odds.outcomes.map(({ chance }) => chance * draws),
      ),
    ).toBeLessThan(LIMIT);
  },
);
