import { lootOdds, lootTableSchema } from '@hotdrop/core/loot';
import { expect, test } from 'vitest';
import { changedChances } from './changes/compare-odds';
import { assess, readDraft } from './draft';
import { formatChance, formatOneIn } from './odds/format';
import { picksAmong, totalValue, yieldsOf } from './odds/yield';
import { simulate } from './seen/simulate';

const tableOf = (entries, more = {}) => lootTableSchema.parse({ label: 'Table', entries, ...more });
const oddsOf = (entries, more) => lootOdds('table', () => tableOf(entries, more));

test('only the impossible reads 0%, and only the certain 100%', () => {
  const chances = [0, 1e-18, 3e-7, 0.0026, 1 / 3, 1 - 1e-9, 1];
  expect(chances.map(formatChance).join(' ')).toBe(
    '0% 1.0e-16% 0.00003% 0.26% 33.33% >99.99% 100%',
  );
  expect([0, 1e-18, 3e-7, 0.4].map(formatOneIn)).toEqual([
    'never',
    '1 in 1.0e+18',
    '1 in 3.33M',
    '1 in 2.5',
  ]);
});

test('the yield counts picks, ranges, bonuses and each source of value', () => {
  const odds = oddsOf(
    [
      { item: 'gem', min: 1, max: 3, bonus: [{ item: 'map', count: 2 }], bonusCash: 10 },
      { item: 'gem', value: 1 },
      { type: 'money', min: 100, max: 100 },
      { type: 'nothing' },
    ],
    { pickCounts: [1, 3] },
  );
  const yields = yieldsOf(odds, new Map([['gem', { data: { value: 50 } }]]));
  expect(yields).toEqual([
    { type: 'money', name: 'cash', amount: 55, value: 55, lacksValue: false },
    { type: 'item', name: 'gem', amount: 1.5, value: 50.5, lacksValue: false },
    { type: 'item', name: 'map', amount: 1, value: 0, lacksValue: true },
  ]);
  expect(totalValue(yields)).toBe(105.5);
});

test('old and new odds are matched by what drops, not by place or weight', () => {
  const before = oddsOf([
    { item: 'a', weight: 0.1 },
    { item: 'b', weight: 0.2 },
  ]);
  const scaled = oddsOf([
    { item: 'b', weight: 14 },
    { item: 'a', weight: 7 },
  ]);
  expect(changedChances(before, scaled)).toEqual([]);
  expect(changedChances(before, oddsOf([{ item: 'c' }, { item: 'b', weight: 2 }]))).toMatchObject([
    { entry: { item: 'c' }, before: 0, after: 1 / 3 },
    { entry: { item: 'a' }, after: 0 },
  ]);
});

test('an unfinished entry keeps its share, and a bad weight leaves no odds', () => {
  const draftOf = (weight) => readDraft({ entries: [{ item: 'a' }, { item: '', weight }] });
  expect(assess('table', draftOf(3).table, new Map()).odds.outcomes[0].chance).toBe(0.25);
  for (const weight of [-1, 'Infinity', 1e10]) {
    expect(draftOf(weight).table).toBeUndefined();
    expect(draftOf(weight).problems.map(({ path }) => path)).toContain('entries.1.weight');
  }
});

test('a table that cannot be rolled is blamed on the right field', () => {
  const nest = (table, more) => ({ type: 'table', table, ...more });
  const others = new Map([
    ['pool', tableOf([{ item: 'a', groups: ['food'] }])],
    ['loop', tableOf([nest('table')])],
  ]);
  const blamed = (entries, more) => assess('table', tableOf(entries, more), others).fault?.path;
  expect(blamed([nest('pool')])).toBeUndefined();
  expect(blamed([nest('pool'), nest('loop', { weight: 0 })])).toBe('entries.1.table');
  expect(blamed([{ item: 'a' }, nest('pool', { onlyGroups: ['guns'] })])).toBe(
    'entries.1.onlyGroups',
  );
  expect(blamed([{ item: 'a', weight: 50 }], { pity: { rarity: 'epic' } })).toBe('pity.rarity');
});

test('a simulation repeats with its seed, and applies pity', () => {
  const entries = [
    { item: 'junk', weight: 99 },
    { item: 'gem', rarity: 'epic' },
  ];
  const odds = oddsOf(entries, { pity: { rarity: 'epic', within: 10 } });
  const run = (seed) => [...simulate({ odds, seed, opens: 55_000 })].at(-1);
  const { opens, seen } = run(1);
  expect([opens, seen[0] + seen[1]]).toEqual([55_000, 55_000]);
  expect(seen[1] / opens).toBeCloseTo(picksAmong(odds, odds.pity.outcomes), 2);
  expect(run(1).seen).toEqual(seen);
  expect(run(2).seen).not.toEqual(seen);
});
