import { appendFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { atPacks, balanceOf, donut, ledgerOf } from '../packs/support';
import { editFile } from './installation';
import { bridged, FOREIGN_TARGETS, targetsNamed } from './support';

async function packWorld(target, pack = {}, options = {}) {
  const world = await bridged(target, { items: { donut: donut(pack) }, ...options });
  const { server, platform } = world;

  async function player(id) {
    const joined = await world.playKnown(id);
    const { client } = joined;
    const held = async (name) =>
      (await server.call('GetPlayerItems', client.id)).filter((each) => each.name === name);
    const packs = () => held('pack_donut');
    const has = async () => ({
      packs: (await packs()).map(({ metadata }) => metadata.servings ?? 'full'),
      donuts: await server.count(joined.characterId, 'donut'),
    });
    return {
      ...{ ...joined, ...atPacks(client), packs },
      has: (packs, donuts) => expect.poll(has).toEqual({ packs, donuts }),
      spawn: () => server.call('SpawnPack', client.id, 'donut'),
      async use(nth = 0) {
        const { id: slot } = (await packs())[nth];
        await platform.use(client, target.name === 'esx' ? 'pack_donut' : Number(slot));
      },
    };
  }
  return { ...world, player };
}

const WITH_METADATA = [
  ...FOREIGN_TARGETS.filter(({ name }) => name !== 'esx'),
  ...targetsNamed('qbox').map((target) => ({ ...target, ox: 'carriers' })),
];

test.each(WITH_METADATA)('on $name ($ox) a pack keeps its slot and its count', async (target) => {
  const world = await packWorld(target, {}, { ox: target.ox });
  const [ann, bob] = [await world.player('ann'), await world.player('bob')];
  await ann.give('feather');
  expect([await ann.spawn(), await ann.spawn()]).toEqual([true, true]);
  await ann.take('feather');
  const slots = (await ann.packs()).map(({ id }) => id);
  await ann.use();
  await ann.has([2, 3], 1);
  expect((await ann.packs()).map(({ id }) => id)).toEqual(slots);

  await world.publish('donut', donut({ amount: 9, canPlace: true }));
  const packId = await ann.place(ann.use);
  await ann.has([3], 1);
  bob.send({ type: 'use', packId });
  await bob.has([], 1);
  bob.send({ type: 'pickUp', packId });
  await bob.has([1], 1);
  await bob.preview(bob.use);
  bob.send({ type: 'serve' });
  await bob.has([], 2);

  await world.publish('donut', donut({ enabled: false }));
  expect(await ann.spawn()).toBe(false);
  await ann.use();
  await ann.has([2], 2);
  await expect.poll(() => balanceOf(world, 'donut')).toEqual({ inWorld: 4, moved: 0 });
  expect(await balanceOf(world, 'pack_donut')).toEqual({ inWorld: 1, moved: 0 });
  expect(await world.problems()).toEqual([]);
});

test.each(targetsNamed('esx'))('on ESX a pack in an inventory is always full', async (target) => {
  const world = await packWorld(target, { canPlace: true });
  const [ann, bob] = [await world.player('ann'), await world.player('bob')];
  await ann.spawn();
  await ann.spawn();
  await ann.preview(ann.use);
  ann.send({ type: 'serve' });
  await ann.has(['full'], 3);

  bob.send({ type: 'pickUp', packId: await ann.place(ann.use) });
  await bob.has(['full'], 0);
  await bob.sees();
  const packId = await bob.place(bob.use);
  bob.send({ type: 'use', packId });
  await bob.has([], 1);
  ann.send({ type: 'pickUp', packId });
  await ann.has([], 5);
  await expect.poll(() => balanceOf(world, 'donut')).toEqual({ inWorld: 6, moved: 0 });
  expect(await balanceOf(world, 'pack_donut')).toEqual({ inWorld: 0, moved: 0 });
});

test.each(targetsNamed('esx'))('on ESX the packs that are held keep their size', async (target) => {
  const world = await packWorld(target, {});
  const ann = await world.player('ann');
  await ann.spawn();
  await ann.has(['full'], 0);
  await world.publish('donut', donut({ amount: 5 }));
  await ann.spawn();
  await ann.use();
  await ann.has(['full'], 3);
  await ann.use();
  await ann.has([], 8);
});

test.each(process.env.HOTDROP_REAL_BRIDGES ? [] : targetsNamed('qbcore'))(
  'a qb-inventory whose SetItemData takes no slot refills no other pack',
  async (target) => {
    const prepare = (platform) =>
      editFile(join(platform.folderOf('qb-inventory'), 'server/players.lua'), (text) =>
        text.replace('key, value, slot)', 'key, value)'),
      );
    const ann = await (await packWorld(target, {}, { prepare })).player('ann');
    await ann.give('pack_donut', 1, { servings: 1 });
    await ann.spawn();
    await ann.use(1);
    await ann.has([1, 2], 1);
  },
);

const addToOx = (fields) => (platform) =>
  editFile(join(platform.folderOf('ox_inventory'), 'data/items.lua'), (text) =>
    text.replace(/return\s*{/, `return { pack_donut = { label = 'Pack of Donut', ${fields} },`),
  );

const addToQb = (platform) =>
  appendFile(
    join(platform.folderOf('qb-core'), 'shared/items.lua'),
    `;(QBShared or QBCore.Shared).Items.pack_donut = { name = 'pack_donut', type = 'item',
      label = 'Pack of Donut', weight = 0, unique = true, image = 'pack_donut.png' }`,
  );

const OWN_ENTRIES = [
  ['qbcore', 'as advised', addToQb],
  ['qbox', 'as advised', addToOx('weight = 0, stack = false')],
  ['qbox', 'that stacks and is consumed', addToOx('stack = true, consume = 1')],
].flatMap(([name, entry, prepare]) => targetsNamed(name).map((it) => ({ ...it, entry, prepare })));

test.each(OWN_ENTRIES)('on $name an entry $entry serves a shop’s packs', async (target) => {
  const world = await packWorld(target, {}, { prepare: target.prepare });
  const ann = await world.player('ann');
  const isStacked = target.entry !== 'as advised';
  await world.platform.giveNatively(ann.client, 'pack_donut', isStacked ? 2 : 1);
  await ann.give('feather');
  await ann.has([3], 0);

  await world.publish('donut', donut({ amount: 9 }));
  if (isStacked) {
    // An ox that asks no hook first has spent the pack by the time that Hotdrop hears of it.
    await world.server.runLua(
      'older',
      `exports.ox_inventory:RemoveItem(${ann.id}, 'pack_donut', 1)
      TriggerEvent('ox_inventory:usedItem', ${ann.id}, 'pack_donut', 1, { servings = 3 })`,
    );
    await ann.has([3, 2], 1);
  }
  await ann.use(isStacked ? 1 : 0);
  await ann.has(...(isStacked ? [[3, 1], 2] : [[2], 1]));
  expect(await ann.holds('pack_donut')).toBe(isStacked ? 2 : 1);
  if (!isStacked) expect(await world.problems()).toEqual([]);
});

describe.each(targetsNamed('qbox'))('on $name', (target) => {
  test('a give that waits or fails doubles no serving and loses none', async () => {
    const world = await packWorld(target, { amount: 2, canPlace: true });
    const [ann, bob] = [await world.player('ann'), await world.player('bob')];
    await ann.spawn();
    await ann.spawn();
    const packId = await ann.place(ann.use);
    // Each give waits, and the first two find that another script has filled the inventory.
    await world.server.runLua(
      'meddler',
      `local gives = 0
      exports.ox_inventory:registerHook('createItem', function(payload)
        gives += 1
        Wait(30)
        if gives > 2 then return end
        local id = payload.inventoryId
        while exports.ox_inventory:AddItem(id, 'feather', 1) do end
        SetTimeout(0, function()
          local count = exports.ox_inventory:GetItemCount(id, 'feather')
          exports.ox_inventory:RemoveItem(id, 'feather', count)
        end)
      end, { itemFilter = { donut = true } })`,
    );
    const refusals = (who) => async () =>
      (await world.platform.notifications(who.client)).filter((it) => /did not work/.test(it));
    await ann.preview(ann.use);
    ann.send({ type: 'serve' });
    await expect.poll(refusals(ann)).toHaveLength(1);
    await ann.has([2], 0);
    bob.send({ type: 'use', packId });
    await expect.poll(refusals(bob)).toHaveLength(1);
    await bob.sees(2);

    bob.send({ type: 'use', packId });
    await bob.has([], 1);
    for (const each of [ann, bob]) each.send({ type: 'use', packId });
    await ann.sees();
    await expect.poll(() => balanceOf(world, 'donut')).toEqual({ inWorld: 2, moved: 0 });
    expect((await ann.holds('donut')) + (await bob.holds('donut'))).toBe(2);
  });

  test('a crash before the inventory saves a placement is left to staff', async () => {
    const world = await packWorld(target, { canPlace: true });
    const ann = await world.player('ann');
    await ann.spawn();
    await world.platform.saveAll();
    world.platform.database.latencyMs = 60_000;
    const packId = await ann.place(ann.use);

    world.platform.database.latencyMs = 0;
    await world.boot();
    await expect
      .poll(() => ledgerOf(world, { cause: 'uncertain' }))
      .toMatchObject([{ item: 'pack_donut', note: expect.stringContaining(packId) }]);
    expect(world.server.consoleText()).toContain('pack_donut: 0 expected, 1 saved');
  });
});
