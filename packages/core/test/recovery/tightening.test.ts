import { expect, test } from 'vitest';
import { tighteningsOf } from '../../src/recovery';

const box = { width: 4, height: 4, maxWeight: 1000 };
const item = { label: 'Item', weight: 10, stack: true, maxStack: 10 };
const bag = { label: 'Bag', container: box };
const size = { label: 'Size', ...box };
const layout = (...slots) => ({ label: 'Layout', slots });

test.each([
  ['item', item, { ...item, size: { width: 2, height: 1 }, weight: 11 }, 'grows, gets heavier'],
  ['item', item, { ...item, maxStack: 5 }, 'gets a lower stack limit'],
  ['item', { ...item, maxStack: 0 }, item, 'gets a lower stack limit'],
  ['item', item, { ...item, stack: false }, 'stops stacking'],
  ['item', bag, { ...bag, container: { ...box, height: 3 } }, 'gets a smaller container'],
  ['item', bag, { label: 'Bag' }, 'gets a smaller container'],
  ['item', item, { ...item, weight: 1, maxStack: 0 }, ''],
  ['item', item, null, ''],
  ['lootTable', { lootbox: {} }, {}, 'leaves cases that no longer open'],
  ['lootTable', { lootbox: {} }, null, 'leaves cases that no longer open'],
  ['lootTable', {}, null, ''],
  ['inventorySize', size, { ...size, maxWeight: 999 }, 'shrinks'],
  ['inventorySize', size, { ...size, width: 5 }, ''],
  ['inventorySize', size, null, 'is removed'],
  ['inventorySize', null, size, 'replaces the built-in one'],
  ['slotLayout', layout({ id: 'a' }, { id: 'b' }), layout({ id: 'a' }), 'shrinks'],
  ['slotLayout', layout({ id: 'a' }), layout({ id: 'a', maxCount: 3 }), 'shrinks'],
  ['slotLayout', layout({ id: 'a' }), layout({ id: 'a' }, { id: 'b' }), ''],
  ['slotLayout', null, layout(), ''],
])('%s %#', (kind, before, after, expected) => {
  const found = tighteningsOf({ kind, key: 'player', before, after });
  expect(found.map(({ what }) => what).join(', ')).toBe(expected);
});
