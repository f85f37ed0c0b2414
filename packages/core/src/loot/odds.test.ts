import { expect, test } from 'vitest';
import { GUN_CASE, oddsOf, resultOf } from '../../test/loot/tables';
import { lootTableKind, lootTableSchema, MAX_NESTING, rarityChances } from '.';

const item = (name, weight = 1, more = {}) => ({ item: name, weight, ...more });
const nested = (table, weight = 1, more = {}) => ({ type: 'table', table, weight, ...more });
const chancesOf = ({ outcomes }) =>
  Object.fromEntries(outcomes.map(({ entry, chance }) => [entry.item ?? entry.type, chance]));
const raritiesOf = ({ outcomes, rarities }) => outcomes.map(({ tier }) => rarities[tier].key);

test('the gun case shows 80, 16, 3.1, 0.64 and 0.26 per cent', () => {
  const percentages = rarityChances(oddsOf({ top: GUN_CASE })).map((chance) => chance * 100);
  expect(percentages).toEqual([80, 16, 3.1, 0.64, 0.26].map((each) => expect.closeTo(each, 9)));
});

test('a nested table shares out the chance of its entry, by however many ways it is reached', () => {
  const odds = oddsOf({
    top: [item('a', 2), nested('left'), nested('shared'), { type: 'nothing', weight: 4 }],
    left: [item('b'), nested('shared')],
    shared: [item('c', 3), item('d')],
  });
  expect(chancesOf(odds)).toEqual({ a: 1 / 4, b: 1 / 16, c: 9 / 64, d: 3 / 64, nothing: 1 / 2 });
  expect(odds.outcomes.map(({ via }) => via)).toEqual([[0], [1], [1, 2], [1, 2], [3]]);
});

test('a pool takes each entry of its groups once, by its own weight', () => {
  const odds = oddsOf({
    top: [nested('all', 1, { onlyGroups: ['food', 'junk'] })],
    all: [
      item('water', 100, { groups: ['food', 'junk'] }),
      item('can', 50, { groups: ['junk'] }),
      item('gold', 5, { groups: ['valuable'] }),
      item('loose', 5),
    ],
  });
  expect(chancesOf(odds)).toEqual({ water: 2 / 3, can: 1 / 3 });
});

test('rarity goes by raw weight, unless the entry or the table says otherwise', () => {
  const entries = [17, 16.99, 4, 1, 0.3, 0.29].map((weight) => item('a', weight));
  const chosen = [item('b', 90, { rarity: 'epic' }), { type: 'nothing', weight: 0.1 }];
  expect(raritiesOf(oddsOf({ top: [...entries, ...chosen] }))).toEqual(
    'common uncommon uncommon rare epic legendary epic common'.split(' '),
  );

  const rarities = [
    { key: 'tin', label: 'Tin', color: '#777777', minWeight: 50 },
    { key: 'gold', label: 'Gold', color: '#ffcc00', minWeight: 20 },
  ];
  const own = { entries: [item('a', 50), item('b', 49), item('c', 1)], rarities };
  expect(raritiesOf(oddsOf({ top: own }))).toEqual(['tin', 'gold', 'gold']);
});

test('what is common in a seldom table is rare in the one that holds it', () => {
  const jackpot = [item('car', 90), item('plane', 10, { rarity: 'uncommon' })];
  expect(raritiesOf(oddsOf({ top: [item('a', 99), nested('jackpot', 1)], jackpot }))).toEqual([
    'common',
    'epic',
    'uncommon',
  ]);
});

const chainOf = (depth) =>
  Object.fromEntries(
    Array.from({ length: depth + 1 }, (_, level) => [
      level ? `t${level}` : 'top',
      level < depth ? Array(20).fill(nested(`t${level + 1}`)) : [item('a')],
    ]),
  );

test('the deepest nesting costs by its entries, not by its paths', () => {
  expect(chancesOf(oddsOf(chainOf(MAX_NESTING))).a).toBeCloseTo(1, 9);
});

test.each([
  [{ top: [nested('top')] }, 'goes round in a circle: top → top'],
  [{ top: [item('a'), nested('b', 0)], b: [nested('top')] }, 'circle: top → b → top'],
  [{ top: [nested('gone')] }, 'uses "gone", which does not exist'],
  [{ top: [nested('b', 1, { onlyGroups: ['x'] })], b: [item('a')] }, 'in the groups x in "b"'],
  [{ top: { entries: [item('a', 50)], pity: { rarity: 'rare' } } }, 'nothing that rare can drop'],
  [chainOf(MAX_NESTING + 1), 'more than 8 deep'],
])('a table that cannot be rolled says why: %#', (tables, problem) => {
  expect(resultOf(tables)).toMatchObject({ ok: false, problem: expect.stringContaining(problem) });
});

test.each([
  [{ entries: [item('a', -1)] }, 'entries.0.weight'],
  [{ entries: [item('a', Number.NaN)] }, 'entries.0.weight'],
  [{ entries: [item('a', Number.POSITIVE_INFINITY)] }, 'entries.0.weight'],
  [{ entries: [item('a', 0), item('b', 0)] }, 'entries'],
  [{ entries: [item('a', 1, { rarity: 'mythic' })] }, 'entries.0.rarity'],
  [{ entries: [item('a')], pity: { rarity: 'mythic' } }, 'pity.rarity'],
  [{ entries: [item('a')], pickCounts: [0] }, 'pickCounts'],
])('%j is refused at %s', (table, path) => {
  const { error } = lootTableSchema.safeParse({ label: 'A', ...table });
  expect(error?.issues.map((issue) => issue.path.join('.'))).toContain(path);
});

test('the revision follows the odds, and nothing else', () => {
  const revision = (entry) =>
    oddsOf({ top: [item('a'), nested('b')], b: [item('c'), entry] }).revision;
  expect(revision(item('d', 1, { max: 9 }))).toBe(revision(item('d')));
  expect(revision(item('d', 2))).not.toBe(revision(item('d')));
  expect(revision(item('e'))).not.toBe(revision(item('d')));
});

test('a table uses its items, bonus items and tables, but not the name of a custom reward', () => {
  const car = { type: 'custom', item: 'car', rewardType: 'vehicle', bonus: [{ item: 'key' }] };
  const { table } = oddsOf({
    top: [item('a'), car, nested('b'), { type: 'money' }],
    b: [item('c')],
  });
  expect(lootTableKind.references?.(table).map(({ key }) => key)).toEqual(['a', 'key', 'b']);
});
