import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { atInventory } from '../inventory/support';
import { liveSetup, SQUARE } from '../support/game';
import { FAR_AWAY, forging, published, publishPoint } from './support';

async function setUp() {
  const world = await liveSetup();
  const player = await world.server.joinKnown('a');
  world.server.call('AddMoney', player.id, 'cash', 100);
  const holding = () => [
    world.server.count('a', 'water'),
    world.server.call('GetMoney', player.id, 'cash'),
  ];
  return { ...world, player, holding, ...forging(player) };
}

async function atKiosk(entries) {
  const world = await setUp();
  await published(world, 'shop', 'kiosk', { entries });
  const counter = await publishPoint(world, 'counter', { use: { type: 'shop', shop: 'kiosk' } });
  await world.open(counter);
  return world;
}

const buy = (count = 1, index = 0) => ({ type: 'buy', index, count });

test('a shop takes no odd counts, and nothing once the player has walked off', async () => {
  const conditions = [{ type: 'job', names: ['police'] }];
  const { player, ask, send, screen, holding } = await atKiosk([
    { item: 'water', price: 10 },
    { item: 'water', price: 1, conditions },
  ]);
  for (const count of [-1, 0, 0.5, '1', Number.NaN]) send(buy(count));
  expect(await ask(buy(1, 1))).toBe('You cannot do that.');
  expect(await ask(buy(1, 2))).toBe('That is no longer there.');
  expect(await ask({ type: 'sell', index: 0, count: 1 })).toBe('That is no longer there.');
  expect(await ask(buy(11))).toBe('You need $110.');

  const { id } = screen();
  player.moveTo(FAR_AWAY);
  await expect.poll(screen).toBe(null);
  player.moveTo(SQUARE);
  await sleep(100);
  send(buy(), id);
  await sleep(100);
  expect(holding()).toEqual([0, 100]);
});

test('a shop does not buy what has worn out, or a pack that has been opened', async () => {
  const world = await setUp();
  const { server, player, open, ask } = world;
  await published(world, 'item', 'milk', { decay: 0.001, pack: { amount: 2 } });
  const entries = ['milk', 'pack_milk'].map((item) => ({ item, buyPrice: 5 }));
  await published(world, 'shop', 'dairy', { entries });
  server.call('AddItemToPlayer', 'pack_milk', player.id, null, 2);
  server.call('UsePlayerItem', player.id, 'pack_milk');
  await open(await publishPoint(world, 'counter', { use: { type: 'shop', shop: 'dairy' } }));
  expect(await ask({ type: 'sell', index: 0, count: 1 })).toBe('You need 1x milk.');
  expect(await ask({ type: 'sell', index: 1, count: 2 })).toBe('You need 2x Pack of milk.');
  await ask({ type: 'sell', index: 1, count: 1 });
  const packs = server.call('GetPlayerItems', player.id).filter(({ name }) => name !== 'milk');
  expect(packs).toMatchObject([{ metadata: { servings: 1 } }]);
});

test('nobody pays a price that they have not seen, and an unpublished shop closes', async () => {
  const world = await atKiosk([{ item: 'water', price: 1 }]);
  const { api, ask, screen, holding } = world;
  const { id } = screen();
  await published(world, 'shop', 'kiosk', { entries: [{ item: 'water', price: 90 }] });
  expect(await ask(buy(), id)).toBe('That is no longer there.');
  expect(screen().view.entries).toMatchObject([{ price: 90 }]);
  expect(holding()).toEqual([0, 100]);

  await api.releases.rollBack.mutate({ to: 1, from: 4 });
  await expect.poll(screen).toBe(null);
});

test('crafting needs its ingredients to the end, and stops when its screen closes', async () => {
  const world = await setUp();
  const { server, player, open, ask, send, holding } = world;
  await published(world, 'item', 'ice', { stack: true });
  const [ingredients, outputs] = ['water', 'ice'].map((item) => [{ item, count: 2 }]);
  const recipe = { benches: ['freezer'], ingredients, outputs, seconds: 0.6 };
  await published(world, 'recipe', 'ice', recipe);
  const freezer = await publishPoint(world, 'freezer', {
    use: { type: 'crafting', bench: 'freezer' },
  });
  server.call('AddItemToPlayer', 'water', player.id, null, 2);
  const craft = { type: 'craft', recipe: 'ice', count: 1 };

  await open(freezer);
  send(craft);
  send({ type: 'close' });
  await sleep(900);
  expect(holding()[0]).toBe(2);

  await open(freezer);
  const answer = ask(craft);
  await sleep(350);
  server.call('RemoveItemFromPlayer', 'water', 'a', 1);
  expect(await answer).toBe('You need 2x Water.');
  expect([holding()[0], server.count('a', 'ice')]).toEqual([1, 0]);
});

test('two players at one stash cannot both take its last stack, even of a retired item', async () => {
  const world = await setUp();
  const { server, api, player } = world;
  const locker = await publishPoint(world, 'locker', { use: { type: 'stash' } });
  await published(world, 'item', 'relic', { metadata: { age: 1 } });
  const stackId = server.call('AddItemToPlayer', 'relic', player.id, null, 1, { age: 900 });
  await api.releases.rollBack.mutate({ to: 2, from: 3 });
  await server.live();

  const clients = { a: player, b: await server.joinKnown('b') };
  const [mine, theirs] = [atInventory(clients.a), atInventory(clients.b)];
  for (const client of Object.values(clients)) await forging(client).choose(locker);
  await expect.poll(() => [mine.windows().length, theirs.windows().length]).toEqual([3, 3]);
  const { inventoryId } = mine.windows()[2];
  const move = (from, to) => ({
    type: 'move',
    inventoryId: from,
    stackId,
    to: { inventoryId: to },
  });

  expect(await mine.ask(move('playerinventory-a', inventoryId))).toBe(null);
  await expect
    .poll(() => theirs.seen(inventoryId).stacks)
    .toMatchObject([{ metadata: { age: 900 } }]);
  const answers = await Promise.all([
    mine.ask(move(inventoryId, 'playerinventory-a')),
    theirs.ask(move(inventoryId, 'playerinventory-b')),
  ]);
  expect(answers.sort()).toEqual(['That is no longer there.', null]);
  expect(server.count('a', 'relic') + server.count('b', 'relic')).toBe(1);
});
