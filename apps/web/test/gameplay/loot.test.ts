import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { atInventory } from '../inventory/support';
import { liveSetup, SQUARE } from '../support/game';
import { FAR_AWAY, forging, published, publishPoint } from './support';

const WATER_CRATE = {
  entries: [{ item: 'water', min: 4, max: 4 }],
  container: { width: 3, height: 2, maxWeight: 5000 },
};

async function searcher(server, characterId) {
  const client = await server.joinKnown(characterId);
  const [{ choose }, desk] = [forging(client), atInventory(client)];
  const shown = () => desk.windows().find(({ role }) => role === 'other');
  async function search(choice) {
    desk.send({ type: 'close' });
    await expect.poll(shown).toBeUndefined();
    await choose(choice);
    await expect.poll(shown).toBeTruthy();
    return desk.seen(shown().inventoryId);
  }
  const move = (from, to, count) =>
    desk.ask({
      ...{ type: 'move', inventoryId: from.id, stackId: from.stacks[0].id, count },
      to: { inventoryId: to },
    });
  return { client, search, move, pockets: () => desk.seen(`playerinventory-${characterId}`) };
}

test('a crate is shared, only gives, and keeps what is left through a crash', async () => {
  const world = await liveSetup();
  const { server } = world;
  await published(world, 'lootTable', 'drinks', WATER_CRATE);
  const point = await publishPoint(world, 'crate', {
    actions: [{ type: 'openCrate', table: 'drinks' }],
  });
  const first = await searcher(server, 'a');
  const crate = await first.search(point);
  expect(crate).toMatchObject({ width: 3, height: 2, label: 'drinks', stacks: [{ count: 4 }] });
  expect(await first.move(crate, 'playerinventory-a', 3)).toBe(null);
  expect(await first.move(first.pockets(), crate.id, 1)).toEqual(expect.any(String));

  await server.game.crash();
  await server.boot();
  const second = await searcher(server, 'b');
  expect(await second.search(point)).toMatchObject({ id: crate.id, stacks: [{ count: 1 }] });
});

test('each bin of the map has its own loot, and is filled afresh when that is due', async () => {
  const world = await liveSetup();
  const { server, api } = world;
  await published(world, 'lootTable', 'drinks', WATER_CRATE);
  const actions = [{ type: 'openCrate', table: 'drinks', refillSeconds: 3 }];
  const bins = { models: ['prop_bin_01a'], options: [{ label: 'Search', actions }] };
  const { client, search } = await searcher(server, 'a');
  const untrusted = { ...(await published(world, 'target', 'bins', bins)), option: [0] };
  expect(await forging(client).told(untrusted)).toBe('You are too far away.');
  await sleep(450);

  const trusted = await published(world, 'target', 'bins', { ...bins, trustsClients: true });
  const bin = { ...trusted, option: [0] };
  const [near, startedAt] = [await search(bin), Date.now()];
  client.moveTo({ ...SQUARE, x: SQUARE.x + 3 });
  expect((await search(bin)).id).toBe(near.id);
  client.moveTo(FAR_AWAY);
  expect((await search(bin)).id).not.toBe(near.id);

  client.moveTo(SQUARE);
  await sleep(startedAt + 3000 - Date.now());
  expect((await search(bin)).id).not.toBe(near.id);
  const lines = async () =>
    (await api.inventories.ledger.query({ serverId: server.id, inventoryId: near.id })).rows;
  await expect.poll(lines).toMatchObject([
    { cause: 'left_behind', delta: -4 },
    { cause: 'loot', delta: 4 },
  ]);
});

test('an action pays a roll’s money and bonuses with its cost, and says when it is empty', async () => {
  const world = await liveSetup();
  const { server } = world;
  const entries = [{ type: 'money', min: 70, max: 70, bonus: [{ item: 'water' }] }];
  await published(world, 'lootTable', 'purse', { entries });
  await published(world, 'lootTable', 'air', { entries: [{ type: 'nothing' }] });
  const rolling = (table) => publishPoint(world, table, { actions: [{ type: 'rollLoot', table }] });
  const player = await server.joinKnown('a');
  const { told } = forging(player);

  expect(await told(await rolling('air'))).toBe('You found nothing.');
  expect(await told(await rolling('purse'))).toBe('You received $70, 1x Water');
  expect([server.call('GetMoney', player.id, 'cash'), server.count('a', 'water')]).toEqual([70, 1]);

  const dip = [
    { type: 'money', weight: 1e9 },
    { item: 'water', weight: 1e-9 },
  ];
  const pity = { rarity: 'legendary', within: 2 };
  await published(world, 'lootTable', 'dip', { entries: dip, pity });
  const actions = Array(2).fill({ type: 'rollLoot', table: 'dip' });
  expect(await told(await publishPoint(world, 'dip', { actions }))).toBe(
    'You received $1, 1x Water',
  );

  // Asking again and again does not pick out what fits.
  const heap = [{ item: 'water', min: 1000, max: 1000 }, { type: 'money' }];
  await published(world, 'lootTable', 'heap', { entries: heap });
  const isPaid = Array.from(
    { length: 40 },
    () => server.call('GiveLoot', player.id, 'heap') !== null,
  );
  expect(isPaid.slice(isPaid.indexOf(false))).not.toContain(true);
});

test('a script’s generated inventory takes the size of its table', async () => {
  const world = await liveSetup();
  await published(world, 'lootTable', 'drinks', WATER_CRATE);
  await world.server.runLua('bins', "TriggerEvent('Inventory:Generate', 'bin-1', 'drinks')");
  const bin = { serverId: world.server.id, inventoryId: 'bin-1' };
  const mirrored = () => world.api.inventories.get.query(bin).then(JSON.stringify, () => '');
  await expect.poll(mirrored).toContain('"width":3,"height":2,"maxWeight":5000');
});
