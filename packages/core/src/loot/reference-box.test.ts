import { describe, expect, it } from 'vitest';
import { lootOdds } from './odds';
import { lootTableFromReference } from './reference-box';

const water = { name: 'water', amount: 2 };
const messages = (list) => list.map(({ message }) => message);

function raritiesDrawn(box, settings) {
  const { table } = lootTableFromReference(box, settings);
  const { outcomes, rarities } = lootOdds('box', () => table);
  return outcomes.map(({ tier }) => rarities[tier].key);
}

describe('a lootbox in the shape of registerLootbox', () => {
  it('becomes a table of items, money and custom rewards, none keyed by name', () => {
    const bonusItems = [water, { name: 'money', amount: 5 }, { name: 'cash', amount: 7 }];
    const car = { name: 'adder', rewardType: 'vehicle', rewardData: { garage: 'legion' } };
    const items = [
      [40, { ...water, metadata: { cold: true }, rewardType: 'item', bonusItems }],
      [8, { name: 'money', amount: 100 }],
      [8, { name: 'money', amount: 200 }],
      [0.1, car],
    ];
    const settings = { key: 'gift', imagePath: 'nui://images', imageExtension: 'png' };
    const { table, errors, warnings } = lootTableFromReference({ items }, settings);

    expect([...errors, ...warnings]).toEqual([]);
    expect(table).toMatchObject({ label: 'gift', lootbox: { usable: true } });
    expect(table.rarities).toBeUndefined();
    expect(table.entries).toEqual([
      {
        ...{ type: 'item', item: 'water', weight: 40, min: 2, max: 2, metadata: { cold: true } },
        ...{ bonus: [{ item: 'water', count: 2 }], bonusCash: 12 },
      },
      { type: 'money', account: 'cash', weight: 8, min: 100, max: 100 },
      { type: 'money', account: 'cash', weight: 8, min: 200, max: 200 },
      {
        ...{ type: 'custom', item: 'adder', weight: 0.1, min: 1, max: 1 },
        ...{ rewardType: 'vehicle', rewardData: car.rewardData, image: 'nui://images/adder.png' },
      },
    ]);
  });

  it('takes an empty Lua table as a list or as an object', () => {
    const items = [[1, { ...water, metadata: [], bonusItems: {}, label: false }]];
    const { table, warnings } = lootTableFromReference({ items, rarityThresholds: [] });
    expect(warnings).toEqual([]);
    expect(table.entries).toEqual([{ type: 'item', item: 'water', weight: 1, min: 2, max: 2 }]);
  });

  it('is usable unless the box or the settings say otherwise', () => {
    const items = [[1, water]];
    const results = [
      lootTableFromReference({ items, registerItem: false }),
      lootTableFromReference({ items }, { registerUsableItems: false }),
    ];
    expect(results.map(({ table }) => table.lootbox.usable)).toEqual([false, false]);
  });

  it('has its own rarities where thresholds or settings differ', () => {
    const items = [30, 5, 0.1].map((weight) => [weight, water]);
    const rarityThresholds = { common: 50, uncommon: 20 };
    expect(raritiesDrawn({ items, rarityThresholds })).toEqual(['uncommon', 'rare', 'legendary']);

    const rarities = { plain: { minWeight: 10 }, fine: { minWeight: 1 }, mythic: { minWeight: 0 } };
    const box = { items: [...items, [50, { ...water, rarity: 'mythic' }]] };
    const drawn = raritiesDrawn(box, { rarities, rarityOrder: ['plain', 'fine'] });
    expect(drawn).toEqual(['plain', 'fine', 'fine', 'mythic']);
  });

  it('warns of all that it leaves out', () => {
    const items = [[1, { ...water, rarity: 'shiny', chance: 5, rewardData: 1 }]];
    const { warnings } = lootTableFromReference({ items, price: 3, rarityThresholds: { x: 1 } });
    expect(warnings.map(({ path }) => path).sort()).toEqual([
      'items.0.1.chance',
      'items.0.1.rarity',
      'items.0.1.rewardData',
      'price',
      'rarityThresholds.x',
    ]);
  });

  const hugeBonus = [{ name: 'cash' }, { name: 'ammo', amount: 2e6 }];
  it.each([
    [[[-1, water]], 'reward 1 ("water"), weight: Use 0 or more.'],
    [[[Number.NaN, water]], 'reward 1 ("water"), weight: Enter a number.'],
    [[[0, water]], 'items: Give an entry a weight above 0.'],
    [{}, 'items: Add a reward.'],
    [[water], "reward 1: Write it as { 40, { name = 'water', amount = 1 } }."],
    [[[1, { amount: 1 }]], 'reward 1, name: Enter a name.'],
    [[[1, { ...water, amount: 2e6 }]], 'reward 1 ("water"), amount: Use 1,000,000 or less.'],
    [
      [[1, { ...water, bonusItems: hugeBonus }]],
      'reward 1 ("water"), bonus item 2, amount: Use 1,000,000 or less.',
    ],
  ])('refuses the items %j', (items, message) => {
    const { table, errors } = lootTableFromReference({ items });
    expect(table).toBeUndefined();
    expect(messages(errors)).toEqual([message]);
  });
});
