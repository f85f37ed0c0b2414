import { joaat } from '@hotdrop/sim';
import sharp from 'sharp';
import { expect, test, vi } from 'vitest';
import { liveSetup, SQUARE, WATER } from './support/game';

const GUARD = { label: 'Guard', position: SQUARE, heading: 90, blip: { sprite: 52 } };
const FAR_AWAY = { ...SQUARE, x: SQUARE.x + 200 };

test('the inventory exports answer at once, all or nothing, and never throw', async () => {
  const { dashboard, server } = await liveSetup();
  await dashboard.publish('item', 'crate', {
    label: 'Crate',
    weight: 1,
    size: { width: 5, height: 4 },
  });
  await server.live();
  await server.join('a');
  const printed = await server.runLua(
    'shop',
    `local hotdrop, bag = exports.hotdrop, 'playerinventory-a'
    print(type(hotdrop:AddItemToPlayer('water', 1, 'a', 15)), hotdrop:ItemCount(bag, 'water'))
    print(hotdrop:AddItemToPlayer('water', 1, 'a', 86, nil, true), hotdrop:InventoryGetWeight(bag))
    print(hotdrop:CanFit('crate', bag), hotdrop:CanFit('crate', bag, 3), hotdrop:CanFit('nothing', bag))
    print(hotdrop:RemoveItemFromPlayer('water', 'a', 16), hotdrop:RemoveItemFromPlayer('water', 'a', 15))
    print(hotdrop:ItemCount(bag, 'nothing'), hotdrop:ItemCount('nowhere', 'water'), hotdrop:GetWeight())
    for _, count in ipairs({ 0, -1, 1.5, 0 / 0, 'many', {} }) do
      assert(not hotdrop:AddItemToPlayer('water', 1, 'a', count))
      assert(hotdrop:RemoveItemFromPlayer('water', 'a', count) == false)
    end
    print(hotdrop:AddItemToPlayer('water', 1, 'typo', 1), type(hotdrop:AddItemToPlayer('water', '1')))`,
  );
  expect(printed.map((line) => line.replace(/\s+/g, ' '))).toEqual([
    'string 15',
    'nil 7500',
    'true false false',
    'false true',
    '0 0 0',
    'nil string',
  ]);
  expect(server.consoleText()).toMatch(
    /AddItemToPlayer, called by shop: .* cannot carry the weight/,
  );
});

test('many operations in one tick cost one flush', async () => {
  const { server } = await liveSetup({ tickMs: 50 });
  await server.joinKnown('a');
  await server.game.nextTick();
  const before = server.kvp.flushes;
  for (let bottle = 0; bottle < 50; bottle++) server.call('AddItemToPlayer', 'water', null, 'a', 1);
  await expect.poll(() => server.ledger('a')).toHaveLength(50);
  expect(server.kvp.flushes - before).toBe(1);
});

test('GetZonesAt takes numbers or a vector, and follows edits', async () => {
  const { dashboard, server } = await liveSetup();
  const box = {
    type: 'box',
    centre: { x: 0, y: 0 },
    width: 2,
    length: 20,
    rotation: 90,
    ceiling: 5,
  };
  await dashboard.publish('zone', 'lane', { label: 'Lane', shape: box });
  const ball = { type: 'sphere', centre: { x: 8, y: 0, z: 0 }, radius: 7 };
  await dashboard.publish('zone', 'ball', { label: 'Ball', shape: ball });
  await server.live();

  const printed = await server.runLua(
    'map',
    `print(table.concat(exports.hotdrop:GetZonesAt(vec3(9, 0, 1)), ','))
    print(table.concat(exports.hotdrop:GetZonesAt(9, 0, 6), ','))
    print(#exports.hotdrop:GetZonesAt(0, 9, 0), #exports.hotdrop:GetZonesAt('here'))`,
  );
  expect(printed).toEqual(['ball,lane', 'ball', expect.stringMatching(/^0\s+0$/)]);

  await dashboard.publish('zone', 'lane', { label: 'Lane', shape: { ...box, rotation: 0 } });
  await server.live();
  expect(server.call('GetZonesAt', 0, 9, 0)).toEqual(['lane']);
});

test('an NPC is one local ped on near clients, through edits and restarts', async () => {
  const { dashboard, server } = await liveSetup();
  const near = await server.join('near');
  const far = await server.join('far', { position: FAR_AWAY });
  await dashboard.publish('npc', 'guard', GUARD);

  await expect.poll(() => near.peds).toHaveLength(1);
  const [ped] = near.peds;
  expect(ped).toMatchObject({
    frozen: true,
    invincible: true,
    networked: false,
    scenario: 'WORLD_HUMAN_CLIPBOARD',
  });
  expect(ped.position.z).toBeCloseTo(SQUARE.z);
  expect(ped.heading).toBeCloseTo(90);
  expect(far.peds).toEqual([]);
  expect(far.blips).toMatchObject([{ sprite: 52, colour: 64, label: 'Guard' }]);

  await dashboard.publish('npc', 'guard', { ...GUARD, model: 'a_m_y_hipster_01' });
  await expect.poll(() => near.peds).toMatchObject([{ model: joaat('a_m_y_hipster_01') }]);
  for (let restart = 0; restart < 10; restart++) {
    await server.game.restartResource('hotdrop');
    await expect.poll(() => near.peds).toHaveLength(1);
  }
  expect(near.blips).toHaveLength(1);
  expect(near.heldModels).toEqual([]);

  near.moveTo(FAR_AWAY);
  far.moveTo(SQUARE);
  await expect.poll(() => [near.peds.length, far.peds.length]).toEqual([0, 1]);
});

test('a bad model is reported and keeps no other NPC away', async () => {
  const { dashboard, server } = await liveSetup({
    invalidModels: ['typo'],
    neverLoadingModels: ['stuck'],
  });
  const player = await server.join('a');
  for (const model of ['typo', 'stuck', 'a_m_y_hipster_01']) {
    await dashboard.publish('npc', model, { ...GUARD, model });
  }
  await expect.poll(server.consoleText).toMatch(/no ped model "typo"[\s\S]*"stuck" did not load/);
  expect(player.peds).toHaveLength(1);
  expect(player.heldModels).toEqual([]);
});

test("staff's text stays text in the game", async () => {
  const { dashboard, server } = await liveSetup();
  const label = `~r~<C>Boss</C>~n~ ${'Ж'.repeat(120)}`;
  const player = await server.joinKnown('a');
  await dashboard.publish('item', 'water', { ...WATER, label });
  await dashboard.publish('npc', 'guard', { ...GUARD, label });
  await server.command('give', 'a', { item: 'water', count: 1 });

  await expect
    .poll(() => player.notifications)
    .toEqual([`You received 1x rCBoss/Cn ${'Ж'.repeat(120)}`]);
  await expect.poll(() => player.blips[0]?.label).toMatch(/^rCBoss\/Cn Ж+$/);
});

test('an uploaded image reaches a client that asks early, and one with the dashboard down', async () => {
  const { dashboard, server, api } = await liveSetup();
  const noise = { type: 'gaussian', mean: 128, sigma: 60 };
  const png = await sharp({ create: { width: 256, height: 256, channels: 3, noise } })
    .png()
    .toBuffer();
  const { hash } = await api.content.uploadImage.mutate({ base64: png.toString('base64') });
  const stored = await dashboard.app().db.images.read(hash);
  const first = await server.joinKnown('a');
  const download = vi.spyOn(dashboard.app().db.images, 'read');
  const held = new Promise((release) =>
    download.mockImplementationOnce(() => new Promise(release)),
  );
  await dashboard.publish('item', 'water', { ...WATER, imageHash: hash });
  await expect.poll(() => JSON.stringify(first.received)).toContain(hash);
  const imageOf = (player) => player.callExport('hotdrop', 'GetItemImage', 'water');
  const uri = `data:image/webp;base64,${stored.toString('base64')}`;
  const early = imageOf(first);
  for (let tick = 0; tick < 20; tick++) await server.game.nextTick();
  (await held)(stored);
  expect(await early).toBe(uri);

  await dashboard.stop();
  await server.game.crash();
  await server.boot();
  const late = await server.join('b');
  await expect.poll(() => late.callExport('hotdrop', 'GetItemDefinition', 'water')).not.toBeNull();
  expect(JSON.stringify(late.received).length).toBeLessThan(2000);
  expect(await imageOf(late)).toBe(uri);
});

test('malformed and replayed net events harm nothing', async () => {
  const { server } = await liveSetup();
  const player = await server.joinKnown('a');
  await expect.poll(() => player.received).toHaveLength(1);

  for (const event of ['hotdrop:ready', 'hotdrop:wantImage', 'hotdrop:feed']) {
    for (const junk of [null, 7, {}, ['x'], '../fxmanifest.lua', 'x'.repeat(5000)])
      player.emitNet(event, junk);
    server.game.emit(event, 'local');
  }
  player.executeCommand('hotdrop status');
  await (await server.command('give', 'a', { item: 'water', count: 1 })).reaches('done');

  await expect.poll(() => player.notifications).toEqual(['You received 1x Water']);
  const stream = player.received.map(({ args }) => args[0]).join('');
  expect(stream.match(/"document"/g)).toHaveLength(1);
  expect(stream).not.toContain('fx_version');
});
