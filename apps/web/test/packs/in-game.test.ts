import { randomUUID } from 'node:crypto';
import { joaat } from '@hotdrop/sim';
import { expect, test } from 'vitest';
import { at } from '../world/client-scripts';
import { RESOURCES, targetingSetup } from '../world/targeting-support';
import { atPacks, donut } from './support';

const [BOX, DONUT] = [joaat('v_serv_abox_02'), joaat('prop_donut_01')];
const HILL = 40;
const WORLD = {
  ground: (x) => (x > 100 ? HILL : 0),
  objectModels: ['v_serv_abox_02', 'prop_donut_01'],
  invalidModels: ['prop_missing'],
};

async function gameSetup(backEnd, pack = {}, config = '') {
  const setup = await targetingSetup(backEnd, { ...WORLD, config });
  const { dashboard, server, player } = setup;
  await dashboard.publish('item', 'donut', donut({ canPlace: true, ...pack }));
  await server.live();
  server.call('SpawnPack', player.id, 'donut');
  const packs = atPacks(player);
  const held = () => server.call('GetPlayerItems', player.id);
  const shown = () => player.objects.map(({ model, alpha }) => [model, alpha]);

  async function preview() {
    const { id } = held().find(({ name }) => name === 'pack_donut');
    packs.askToUse('playerinventory-ada', id);
    await expect.poll(shown).toEqual([[BOX, 153]]);
  }

  async function place() {
    await preview();
    player.pressKey('E');
    await expect.poll(() => player.objects.length).toBe(2);
    return player.objects[0].handle;
  }
  return { ...setup, packs, held, shown, preview, place };
}

test('the preview follows the aim, and a placed pack is shown once, and only nearby', async () => {
  const setup = await gameSetup('eye', { prop: 'prop_missing' });
  const { dashboard, server, game, player, shown, preview, held, layer, ticks } = setup;
  await preview();
  player.pressKey('X');
  await expect.poll(shown).toEqual([]);
  await preview();
  player.pressKey('G');
  await expect.poll(held).toMatchObject([{ metadata: { servings: 2 } }, { name: 'donut' }]);

  await preview();
  player.aimAt(at(2, 1, 0));
  player.pressKey('Q');
  await ticks(3);
  player.pressKey('E');
  const staticShowcase = [
    [BOX, 255],
    [DONUT, 102],
  ];
  await expect.poll(shown).toEqual(staticShowcase);
  const [box, showcase] = player.objects;
  expect([box.position.x, box.position.y, box.position.z, box.heading]).toEqual(
    [2, 1, 0.5, 15].map((value) => expect.closeTo(value)),
  );
  expect(showcase.position.z).toBeGreaterThan(1.5);

  const choose = (mode) =>
    player.nui('hotdrop').post('act', { layer: 'settings', action: { showcase: mode } });
  player.executeCommand('consum:settings');
  await expect.poll(() => layer('settings')).toEqual({ showcase: 'static' });
  await choose('advanced');
  await expect.poll(() => player.objects[1].heading).not.toBeCloseTo(15);
  await choose('basic');
  await expect.poll(shown).toEqual([[BOX, 255]]);

  await game.stopResource('hotdrop');
  await expect.poll(shown).toEqual([]);
  await game.startResource('hotdrop');
  await expect.poll(shown).toEqual([[BOX, 255]]);
  await ticks(10);
  expect(shown()).toEqual([[BOX, 255]]);

  // From a click on the map, which has no height.
  const command = { id: randomUUID(), serverId: server.id, reason: 'A party' };
  const onMap = { key: 'donut', servings: 3, position: { x: 300, y: 0 } };
  await dashboard.api.map.placePack.mutate({ ...command, ...onMap });
  player.moveTo(at(300, 2, HILL + 1));
  await expect.poll(() => player.objects[0]?.position.z).toBeCloseTo(HILL + 0.5);
  expect(shown()).toEqual([[BOX, 255]]);

  player.moveTo(at(500, 0));
  await expect.poll(shown).toEqual([]);
  await ticks(3);
  const { frameCallbacks } = player.work;
  await ticks(20);
  expect([player.work.frameCallbacks, player.heldModels]).toEqual([frameCallbacks, []]);
});

test.each(['eye', ...Object.keys(RESOURCES)])('%s offers what the player may do', async (name) => {
  const isAdmin = name === 'eye';
  const config = isAdmin ? 'add_ace identifier.license:ada command allow' : '';
  const { game, player, packs, place, labelsAt, choose, held } = await gameSetup(name, {}, config);
  const box = await place();
  await expect
    .poll(() => labelsAt(box))
    .toEqual(['Use (3 left)', 'Pickup', ...(isAdmin ? ['Admin Debug'] : [])]);

  if (isAdmin) {
    await choose(box, 'Admin Debug');
    const printed = () => game.console.map(({ text }) => text).join('\n');
    await expect.poll(printed).toContain('"placedBy": "Player ada"');
  }
  await choose(box, 'Use (3 left)');
  await packs.sees(2);
  await expect.poll(() => labelsAt(box)).toContain('Use (2 left)');
  await choose(box, 'Pickup');
  await expect.poll(() => player.objects).toEqual([]);
  expect(held()).toMatchObject([{ name: 'donut', count: 1 }, { metadata: { servings: 2 } }]);
});
