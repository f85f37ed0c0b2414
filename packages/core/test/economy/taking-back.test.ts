import { expect, test } from 'vitest';
import { planTakeBack } from '../../src/economy';

const stack = (id, item, count, more = {}) => ({ id, item, count, ...more });
const taken = (items, carried) =>
  planTakeBack({ items, money: [] }, carried, {}).takes.map(
    (each) => `${each.count} of ${each.stackId}`,
  );

test('an item with a serial or an id is taken only if it is the very one', () => {
  const carried = [
    stack('own', 'pistol', 1, { metadata: { serial: 'A' } }),
    stack('x', 'knife', 1),
  ];
  expect(taken([{ item: 'pistol', count: 1, serial: 'A' }], carried)).toEqual(['1 of own']);
  expect(taken([{ item: 'pistol', count: 1, serial: 'B' }], carried)).toEqual([]);
  expect(taken([{ item: 'pistol', count: 1 }], carried)).toEqual([]);
  expect(taken([{ item: 'knife', count: 1, stackId: 'y' }], carried)).toEqual([]);
});

test('no stack is counted twice, and a bag goes after what may be in it', () => {
  const carried = [
    stack('a', 'water', 2),
    stack('b', 'water', 3),
    stack('c', 'bag', 1, { insideWeight: 0 }),
  ];
  const given = [
    { item: 'bag', count: 1, stackId: 'c' },
    { item: 'water', count: 4 },
    { item: 'water', count: 4 },
  ];
  expect(taken(given, carried)).toEqual(['3 of b', '1 of a', '1 of a', '1 of c']);
});

test("ox_inventory's bags stay, since their contents would go with them", () => {
  const carried = [stack('1', 'bag', 1, { metadata: { container: 'x1' } })];
  expect(taken([{ item: 'bag', count: 1 }], carried)).toEqual([]);
});

test('money is taken down to nothing, and never from a debt', () => {
  const money = ['cash', 'cash', 'bank', 'constructor'].map((account) => ({ account, count: 40 }));
  expect(planTakeBack({ items: [], money }, [], { cash: 55.5, bank: -3 }).money).toEqual([
    { account: 'cash', count: 40 },
    { account: 'cash', count: 15 },
  ]);
});
