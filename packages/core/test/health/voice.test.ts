import { expect, it } from 'vitest';
import { doc, findingsOf, items, shop } from './support';

const reward = (amount) => ({ type: 'pay', direction: 'reward', amount });

function loopsWith(entry) {
  const documents = [
    ...items('ore'),
    shop('mine', [{ item: 'ore', price: 10, buyPrice: 6 }]),
    doc('npc', 'miner', { position: { x: 0, y: 0 } }),
    doc('voice', 'miner', { npcs: ['miner'], entries: [{ label: 'Sell', ...entry }] }),
  ];
  return findingsOf('loops', documents).map(({ steps = [] }) => steps.map(({ action }) => action));
}

it("finds a loop through a voice action's own trade", () => {
  const actions = [{ type: 'take', item: 'ore' }, reward(11)];
  expect(loopsWith({ phrases: ['have this'], actions })).toEqual([
    ['Buy from', 'Say “have this” to'],
  ]);
});

it("counts a bonus together with the shop's trade that it rides on", () => {
  const selling = { phrases: ['buy my {item}'], trade: { shop: 'mine', way: 'sell' } };
  expect(loopsWith({ ...selling, actions: [reward(4)] })).toEqual([]);
  expect(loopsWith({ ...selling, actions: [reward(5)] })).toHaveLength(1);
});
