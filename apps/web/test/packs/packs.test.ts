import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { liveSetup, SQUARE } from '../support/game';
import { atPacks, balanceOf, donut, ledgerOf } from './support';

async function packSetup(pack, config = '') {
  const world = await liveSetup({ config });
  const { dashboard, server } = world;

  async function publish(key, data) {
    await dashboard.publish('item', key, data);
    await server.live();
  }

  async function player(characterId) {
    const client = await server.joinKnown(characterId);
    const packs = atPacks(client);
    const held = () =>
      server.call('GetPlayerItems', client.id).filter(({ name }) => name === 'pack_donut');
    return {
      ...packs,
      ...{ client, held, id: client.id },
      servings: () => held().map(({ metadata }) => metadata.servings),
      donuts: () => server.count(characterId, 'donut'),
      spawn: () => server.call('SpawnPack', client.id, 'donut'),
      give: (item, count, metadata = null) =>
        server.call('AddItemToPlayer', item, client.id, null, count, metadata, true),
      use: () => packs.askToUse(`playerinventory-${characterId}`, held()[0].id),
      useByScript: () => server.call('UsePlayerItem', client.id, 'pack_donut'),
    };
  }

  await publish('donut', donut(pack));
  return { ...world, publish, player };
}

test('a held pack gives a serving at a time, whatever becomes of its settings', async () => {
  const world = await packSetup();
  const { server, dashboard, publish } = world;
  const ann = await world.player('ann');
  expect(ann.spawn()).toBe(true);
  const [{ id }] = ann.held();
  expect(await ann.after(ann.use)).toBe('You took 1x Donut. 2 left.');
  expect(ann.held()).toMatchObject([{ id, metadata: { servings: 2 } }]);

  ann.give('water', 98);
  expect(await ann.after(ann.use)).toBe('That is too heavy.');
  expect([ann.servings(), ann.donuts()]).toEqual([[2], 1]);
  server.call('RemoveItemFromPlayer', 'water', 'ann', 98);

  await publish('donut', donut({ amount: 5 }));
  ann.spawn();
  expect(ann.servings()).toEqual([2, 5]);

  await publish('donut', { ...donut(), pack: undefined });
  expect(ann.spawn()).toBe(false);
  expect(server.consoleText()).toContain('The item "donut" has no packs');
  expect([ann.useByScript(), ann.useByScript()]).toEqual([true, true]);
  expect([ann.servings(), ann.donuts()]).toEqual([[5], 3]);

  await publish('donut', donut({ canPlace: true, placementRequired: true }));
  await dashboard.remove('item', 'donut');
  await server.live();
  expect([ann.spawn(), ann.useByScript()]).toEqual([false, true]);
  expect([ann.servings(), ann.donuts()]).toEqual([[4], 4]);
  await expect.poll(() => balanceOf(world, 'donut')).toEqual({ inWorld: 4, moved: 0 });
  expect(await balanceOf(world, 'pack_donut')).toEqual({ inWorld: 1, moved: 0 });

  await publish('donut', donut());
  server.call('RemoveItemFromPlayer', 'pack_donut', 'ann', 1);
  ann.give('pack_donut', 1, { servings: -4 });
  expect(await ann.after(ann.use)).toBe('This pack is damaged. Ask the staff.');
  expect([ann.servings(), ann.donuts()]).toEqual([[-4], 4]);
});

test('a pack is placed, shared and picked up, and no forged request gets anything', async () => {
  const world = await packSetup({ canPlace: true }, 'set hotdrop_pack_player_limit 1');
  const { server, publish } = world;
  const [ann, bob] = [await world.player('ann'), await world.player('bob')];
  const here = { type: 'place', position: ann.feet(), heading: 0 };
  ann.give('pack_donut', 1, { servings: 4, label: 'Party box' });

  expect(await ann.told(here)).toBe('That is no longer there.');
  expect(await ann.preview(ann.use)).toMatchObject({ prop: 'v_serv_abox_02', canServe: true });
  const far = { ...here.position, x: SQUARE.x + 9 };
  expect(await ann.told({ ...here, position: far })).toBe('You are too far away.');
  await ann.preview(ann.use);
  for (const junk of [null, 'place', { ...here, position: { ...far, x: Number.NaN } }])
    ann.send(junk);
  expect(await ann.told({ type: 'serve' })).toBe('You took 1x Donut. 3 left.');
  expect(await ann.told({ type: 'serve' })).toBe('That is no longer there.');

  const packId = await ann.place(ann.use);
  expect(ann.held()).toEqual([]);
  await bob.sees(3);
  const use = { type: 'use', packId };
  expect(await bob.told({ type: 'debug', packId })).toBe('You cannot do that.');
  bob.client.health = 100;
  expect(await bob.told(use)).toBe('You cannot do that.');
  bob.client.health = 200;
  await server.runLua('instances', `SetPlayerRoutingBucket(${bob.id}, 7)`);
  expect(await bob.told(use)).toBe('You are too far away.');
  await bob.sees();
  await server.runLua('world', `SetPlayerRoutingBucket(${bob.id}, 0)`);
  expect(await bob.told(use)).toBe('You took 1x Donut. 2 left.');
  await ann.sees(2);

  await publish('donut', donut({ canPlace: true, placementRequired: true }));
  ann.spawn();
  expect(await ann.after(ann.use)).toBe('You cannot have more than 1 packs put down.');
  expect(await bob.told({ type: 'pickUp', packId })).toBe('You took 1x Pack of Donut.');
  expect(bob.held()).toMatchObject([{ metadata: { servings: 2, label: 'Party box' } }]);
  expect(await bob.preview(bob.useByScript)).toMatchObject({ canServe: false });
  expect(await bob.told({ type: 'serve' })).toBe('This pack has to be put down first.');

  // The pack has changed hands since its preview began.
  await ann.preview(ann.use);
  server.call('RemoveItemFromPlayer', 'pack_donut', 'ann', 1);
  expect(await ann.told(here)).toBe('That is no longer there.');

  const again = await bob.place(bob.use);
  for (const each of [ann, bob, ann, bob]) each.send({ type: 'use', packId: again });
  await ann.sees();
  expect(ann.donuts() + bob.donuts()).toBe(4);
  await expect.poll(() => balanceOf(world, 'donut')).toEqual({ inWorld: 4, moved: 0 });
  expect(await balanceOf(world, 'pack_donut')).toEqual({ inWorld: 0, moved: 0 });
});

test('placed packs outlast a crash, are capped, and are cleaned up into the ledger', async () => {
  const world = await packSetup({ canPlace: true }, 'set hotdrop_pack_limit 1');
  const { server } = world;
  let ann = await world.player('ann');
  ann.spawn();
  ann.spawn();
  await ann.place(ann.use);
  await server.game.crash();
  await server.boot();
  ann = await world.player('ann');
  await ann.sees(3);
  expect(await ann.after(ann.use)).toBe('You took 1x Donut. 2 left.');

  server.game.executeCommand('set hotdrop_pack_cleanup_seconds 1');
  await ann.sees();
  await expect
    .poll(() => ledgerOf(world, { cause: 'pack_expired' }))
    .toMatchObject([{ item: 'pack_donut', delta: -1, note: expect.stringContaining('3 left') }]);
  expect(await balanceOf(world, 'pack_donut')).toEqual({ inWorld: 1, moved: 0 });
});

test('the commands need their permission, and packs.lua loads in Lua', async () => {
  const config = `set hotdrop_pack_commands "spawn_pack, sp"
    set hotdrop_pack_permission packs.spawn
    add_ace identifier.license:ann packs.spawn allow`;
  const world = await packSetup({}, config);
  const { server, publish } = world;
  const [ann, bob] = [await world.player('ann'), await world.player('bob')];
  const typing = (who, text) => who.after(() => who.client.executeCommand(text));

  expect(await typing(bob, 'spawn_pack donut')).toBe('You cannot do that.');
  expect(await typing(bob, 'consum:gen_packs')).toBe('You cannot do that.');
  expect(await typing(ann, 'sp pack_donut')).toContain('"donut", not "pack_donut"');
  expect(await typing(ann, 'sp donut')).toBe('Gave 1x Pack of Donut to Player ann.');
  server.game.executeCommand(`spawn_pack donut ${bob.id}`);
  await expect.poll(() => [ann.servings(), bob.servings()]).toEqual([[3], [3]]);

  const label = `Crème ']] \\ " --`;
  await publish('Eclair', { ...donut(), label, image: 'cake.png' });
  const images = { '': 'pack_eclair.png', 2: 'cake.png', 3: 'pack_box.png' };
  for (const [mode, image] of Object.entries(images)) {
    expect(await typing(ann, `consum:gen_packs ${mode}`)).toContain('Packs in it: 2.');
    const file = await readFile(join(server.folder, 'resources/hotdrop/packs.lua'), 'utf8');
    const printed = await server.runLua(
      `reader${mode}`,
      `local packs = (function() ${file} end)()
      local ox, qb = packs.ox.pack_eclair, packs.qb.pack_eclair
      for _, value in ipairs({ ox.label, qb.label, ox.client.image, qb.image }) do print(value) end
      print(ox.stack == false and qb.unique and qb.useable and qb.name)`,
    );
    expect(printed).toEqual([`Pack of ${label}`, `Pack of ${label}`, image, image, 'pack_eclair']);
  }
});
