import { readFileSync } from 'node:fs';
import { readImport } from '@hotdrop/core/formats';
import { expect, test } from 'vitest';
import { atInventory } from '../inventory/support';
import { liveSetup } from '../support/game';
import { forging, published } from './support';

const SAMPLES = new URL('../../../../packages/core/test/formats/samples/', import.meta.url);
const documentsIn = (bytes) => readImport({ name: 'file', bytes }).documents;

test('a player uses the shops, the bench and the stash of ox_inventory’s files', async () => {
  const world = await liveSetup();
  const { server } = world;
  for (const key of ['plank', 'token', 'saw', 'stool']) {
    await published(world, 'item', key, { stack: true });
  }
  const choices = {};
  for (const name of ['ox-shops.lua', 'ox-crafting.lua', 'ox-stashes.lua']) {
    for (const { kind, key, data } of documentsIn(readFileSync(new URL(name, SAMPLES)))) {
      choices[`${kind}/${key}`] = await published(world, kind, key, data);
    }
  }
  const player = await server.joinKnown('a');
  const { open, ask, told, choose, screen, send } = forging(player);
  const buy = (index, count) => ask({ type: 'buy', index, count });
  const aimAt = (id) => ({ ...choices[id], option: [0] });
  player.moveTo({ x: 195, y: -933, z: 30.7 });
  server.call('AddMoney', player.id, 'cash', 100);
  server.call('AddItemToPlayer', 'token', player.id, null, 5);

  await open(choices['point/shop.Kiosk.1']);
  expect(await buy(0, 2)).toBe('Bought 2x Water for $8.');
  expect(await buy(1, 3)).toBe('You need 6x token.');
  expect(await buy(1, 2)).toBe('Got 2x plank for 4x token.');
  expect(screen().view.entries[1]).toMatchObject({ stock: 1, currency: { held: 1 } });
  expect(await buy(1, 2)).toBe('The shop does not have that many.');
  expect(server.call('GetMoney', player.id, 'cash')).toBe(92);
  send({ type: 'close' });

  expect(await told(aimAt('target/shop.Depot'))).toBe('You cannot do that.');
  expect(await server.call('OpenPublishedShop', player.id, 'Depot')).toBe(false);
  server.call('SetJob', player.id, { name: 'mechanic', grade: 1 });
  await open(aimAt('target/shop.Depot'));
  expect(await buy(0, 1)).toBe('You cannot do that.');
  server.call('SetJob', player.id, { name: 'mechanic', grade: 3 });
  expect(await buy(0, 1)).toBe('Bought 1x saw for $30.');

  await choose(aimAt('zone/bench.joinery.1'));
  await expect.poll(() => screen()?.view.type).toBe('bench');
  expect(await ask({ type: 'craft', recipe: 'joinery.stool', count: 1 })).toBe('Made 1x stool.');
  expect(['plank', 'saw', 'stool'].map((item) => server.count('a', item))).toEqual([0, 1, 1]);
  send({ type: 'close' });

  const inventory = atInventory(player);
  await choose(choices['point/stash.shed']);
  await expect.poll(() => inventory.windows()).toHaveLength(3);
  const { inventoryId } = inventory.windows()[2];
  const pockets = 'playerinventory-a';
  const stackId = inventory.seen(pockets).stacks.find(({ item }) => item === 'stool').id;
  await inventory.ask({ type: 'move', inventoryId: pockets, stackId, to: { inventoryId } });
  inventory.send({ type: 'close' });
  await expect.poll(() => inventory.windows()).toHaveLength(0);
  await choose(aimAt('zone/stash.shed'));
  await expect.poll(() => inventory.windows()[2]?.inventoryId).toBe(inventoryId);
  expect(inventory.seen(inventoryId).stacks).toMatchObject([{ item: 'stool' }]);
});

test('an imported NPC knows the scenarios of the questgiver stub', () => {
  const stub = new URL('../../../fivem-agent/src/stubs/questgiver/scenarios.lua', import.meta.url);
  const names = [...readFileSync(stub, 'utf8').matchAll(/^ {4}(\w+) = '(\w+)',/gm)];
  const npcs = names.map(
    ([, short], x) => `{ location = vec4(${x}, 0, 0, 0), scenario = SCENARIO.${short} },`,
  );
  const read = documentsIn(Buffer.from(npcs.join('\n')));
  expect(read.map(({ data }) => data.scenario.replace(/^\w+?_HUMAN_/, ''))).toEqual(
    names.map((match) => match[2]),
  );
  expect(read.length).toBeGreaterThan(30);
});
