import { joaat, NEAREST_SCENARIO } from '@hotdrop/sim';
import { expect, test } from 'vitest';
import { named } from '../compat/support';
import { east, nextSweep, npcSetup, standingAt } from './npc-support';

const GUARD = { label: 'Guard', position: east(10), heading: 90 };

test('a publish changes a ped in place, unless it changes the model', async () => {
  const { dashboard, server, until } = await npcSetup();
  const player = await server.join('a');
  await dashboard.publish('npc', 'guard', { ...GUARD, blip: {} });
  await until(() => player.peds.length, 'the ped');
  const [{ handle, looks, looksAt }] = player.peds;
  expect([looks.base, looks.props, looksAt]).toEqual(['random', 'random', player.ped.handle]);
  expect(player.peds[0].idlesForever).toBe(true);

  const skin = {
    components: [{ component: 3, drawable: 1, texture: 2 }],
    props: [
      { anchor: 0, drawable: 4 },
      { anchor: 1, drawable: -1 },
    ],
  };
  const armed = { position: east(20), heading: 5, scenario: '', weapon: 'WEAPON_BAT', skin };
  await dashboard.publish('npc', 'guard', { ...GUARD, ...armed, blip: { label: '', scale: 2 } });
  await until(() => player.peds[0].weapons.length, 'the edit');
  expect(player.peds).toMatchObject([
    { handle, position: east(20), heading: 5, scenario: undefined, weapons: [joaat('weapon_bat')] },
  ]);
  expect(player.peds[0].looks).toEqual({
    base: 'default',
    components: { 3: [1, 2, 0] },
    props: { 0: [4, 0] },
  });
  expect(player.blips).toMatchObject([
    { position: east(20), scale: 2, label: 'Guard', hiddenOnLegend: false },
  ]);

  await dashboard.publish('npc', 'guard', { ...GUARD, scenario: 'AUTO' });
  await until(() => player.peds[0].scenario === NEAREST_SCENARIO, 'the scenario');
  expect([player.peds[0].handle, player.peds[0].weapons, player.blips]).toEqual([handle, [], []]);

  await dashboard.publish('npc', 'guard', { ...GUARD, model: 'a_m_y_hipster_01', blip: {} });
  await until(() => player.peds[0]?.model === joaat('a_m_y_hipster_01'), 'the new model');
  expect(player.peds).toHaveLength(1);
  await dashboard.publish('npc', 'guard', { ...GUARD, enabled: false, blip: {} });
  await until(() => player.peds.length + player.blips.length === 0, 'it to go');
  expect(player.heldModels).toEqual([]);
});

test('peds stand on the ground, and wait for it if they have no height', async () => {
  let slope = Number.POSITIVE_INFINITY;
  const { dashboard, server, until } = await npcSetup({ ground: (x) => 29 + (x - 195) * slope });
  const player = await server.join('a');
  const places = {
    clicked: { x: 245, y: -934 },
    pasted: { ...east(10), z: 31 },
    balcony: { ...east(20), z: 40 },
  };
  for (const [key, position] of Object.entries(places)) {
    await dashboard.publish('npc', key, { label: key, position });
  }
  const heights = () => player.peds.map(({ position }) => position.z).sort();
  await until(() => player.peds.length === 2, 'the peds with a height');
  expect(heights()).toEqual([31, 40]);

  slope = 0.1;
  await until(() => player.peds.length === 3, 'the ground to load');
  expect(heights()).toEqual([30, 34, 40]);
});

test('a ped stays at the edge of its range, comes back if deleted, and keeps to its bucket', async () => {
  const { dashboard, server, script, until } = await npcSetup();
  const probe = await script('probe', {});
  const player = await server.joinKnown('a');
  await dashboard.publish('npc', 'edge', { ...GUARD, position: east(70), blip: {} });
  await dashboard.publish('npc', 'other', { ...GUARD, bucket: 7, blip: { sprite: 7 } });
  await until(() => player.peds.length, 'the ped');
  const [{ handle }] = player.peds;
  player.moveTo(east(-10));
  await nextSweep();
  expect(player.peds).toMatchObject([{ handle }]);

  player.moveTo(east(0));
  probe.on(player).run(`DeleteEntity(${handle})`);
  await until(() => player.peds.length, 'another ped');

  probe.run(`SetPlayerRoutingBucket(${player.id}, 7)`);
  await until(() => player.peds[0]?.position.x === GUARD.position.x, 'the other bucket');
  expect([player.peds.length, player.blips.map(({ sprite }) => sprite)]).toEqual([1, [7]]);
});

test('an NPC greets, prompts and acts, and only then is anything run per frame', async () => {
  const { dashboard, server, script, join, until } = await npcSetup();
  const probe = await script('probe', { client: `watch('hotdrop:npcUsed')` });
  const { player, prompt } = await join('a', { position: east(70) });
  const gift = { label: 'Ask', voice: 'CHAT_RESP', actions: [{ type: 'give', item: 'water' }] };
  const greeting = { hello: 'HI', goodbye: 'BYE' };
  await dashboard.publish('npc', 'guard', { ...GUARD, greeting, marker: {}, interaction: gift });
  const officersOnly = { label: 'Report', conditions: [{ type: 'job', names: ['police'] }] };
  await dashboard.publish('npc', 'chief', {
    ...GUARD,
    position: east(11),
    interaction: officersOnly,
  });
  await until(() => player.peds.length === 2, 'the peds');
  expect(player.work.frameCallbacks).toBe(0);
  const speech = () => player.peds.flatMap((ped) => ped.speech);

  player.moveTo(standingAt(east(11)));
  await until(() => prompt() === 'Ask', 'the prompt');
  expect(player.markers).toMatchObject([{ position: { x: 205 } }]);
  player.pressKey('E');
  await until(() => speech().length === 2, 'an answer');
  expect(server.count('a', 'water')).toBe(1);
  expect(named(probe.on(player).notes(), 'hotdrop:npcUsed')).toEqual([['guard']]);

  player.moveTo(east(70));
  await nextSweep();
  expect([speech(), prompt()]).toEqual([['HI', 'CHAT_RESP', 'BYE'], undefined]);
  const { frameCallbacks } = player.work;
  await server.game.nextTick();
  expect([player.work.frameCallbacks, player.markers]).toEqual([frameCallbacks, []]);
});

test('of too many peds and blips, the nearest are shown', async () => {
  const { server, script, until } = await npcSetup();
  const player = await server.join('a', { position: { x: 0, y: 0, z: 30 } });
  await script('crowd', {
    client: `for x = 1100, 1, -1 do
      exports.hotdrop:AddNpc({ location = vec4(x / 2, 0, 29, 0), blip = {} })
    end`,
  });
  const extent = (list) => [list.length, Math.max(...list.map(({ position }) => position.x))];
  await until(() => player.peds.length, 'the peds');
  expect([extent(player.peds), extent(player.blips)]).toEqual([
    [64, 32],
    [1000, 500],
  ]);

  player.moveTo({ x: 900, y: 0, z: 30 });
  await until(() => player.peds.length === 0, 'the peds to go');
  expect(extent(player.blips)).toEqual([1000, 550]);
  await server.game.stopResource('hotdrop');
  expect(player.blips).toEqual([]);
});
