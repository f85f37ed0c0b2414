import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { installExample } from '../support/examples';
import { listenAtServer, notify, playerSetup } from './client-scripts';

async function wheelSetup() {
  const setup = await playerSetup();
  const { player, layer, ticks } = setup;
  const page = player.nui('hotdrop');

  function descend(labels) {
    let entry = layer('radial') ?? { entries: [] };
    const path = labels.map((label) => {
      entry = entry.entries.find((each) => each.label === label);
      return entry.id;
    });
    return { entry, path };
  }
  const labels = (...above) => descend(above).entry.entries.map(({ label }) => label);

  return {
    ...setup,
    labels,
    async open(key = 'F1') {
      if (layer('radial')) await page.post('escape');
      player.pressKey(key);
      await ticks(3);
      return labels();
    },
    async choose(...trail) {
      const { entry, path } = descend(trail);
      const type = entry.type === 'submenu' ? 'enter' : 'choose';
      await page.post('act', { layer: 'radial', action: { type, path } });
      await ticks(3);
    },
    async command(text) {
      player.executeCommand(text);
      await ticks(3);
    },
  };
}

it('runs scripts written for onex-radialmenu, qb-radialmenu and qbx_radialmenu', async () => {
  const { server, game, player, layer, ticks, labels, open, choose, command } = await wheelSetup();
  expect(await open()).toEqual([]);
  expect(player.nuiFocus).toBeUndefined();

  const provide = ['onex-radialmenu', 'qb-radialmenu', 'qbx_radialmenu'];
  const patrol = await installExample(game, 'onex-radialmenu-patrol', { provide });
  await ticks(3);
  const tools = ['Handcuff', 'Search', 'Escort', 'Check licence', 'Evidence'];
  expect(await open()).toEqual(['Duty', 'Traffic', ...tools]);
  expect(player.pointer).toMatchObject({ x: expect.closeTo(0.5), y: expect.closeTo(0.5) });
  expect(labels('Traffic')).toEqual(['Radar', 'Objects', 'Ticket', 'Tow']);

  await choose('Duty');
  await choose('Traffic', 'Objects', 'Cone');
  expect(layer('radial').cursor).toEqual(['traffic', 'objects']);
  expect(labels()).not.toContain('Call backup');
  expect(await open()).toContain('Call backup');
  await choose('Call backup');
  expect(player.nuiFocus).toBeUndefined();
  expect(patrol.printed()).toEqual([
    'on duty',
    'placed a cone',
    'calling',
    'siren on',
    'backup, code 3',
  ]);

  // It was allowed when the wheel opened, and is not by the time that it is chosen.
  await open();
  await choose('Duty');
  await choose('Call backup');
  expect(patrol.printed().at(-1)).toBe('off duty');
  expect(labels()).not.toContain('Call backup');

  for (const grade of [2, 1]) {
    server.call('SetJob', player.id, { name: 'police', label: '', grade, gradeLabel: '' });
    await expect.poll(async () => (await open()).includes('Roadblock')).toBe(grade === 2);
  }
  await command('patrol_travel_light');
  expect(labels()).toEqual(['Duty', 'Traffic', 'Search', 'Escort', 'Check licence']);
  expect(labels('Traffic')).toEqual(['Objects', 'Ticket']);
  player.emit('patrol:knockedOut');
  await ticks(2);
  expect(layer('radial')).toBeNull();

  for (const [state, opens] of Object.entries({ on: false, off: true, '': false })) {
    await command(`patrol_cutscene ${state}`);
    expect((await open()).length > 0).toBe(opens);
  }
  await patrol.stop();

  const called = await listenAtServer(server, 'QBCore:CallCommand');
  const taxi = await installExample(game, 'qb-radialmenu-taxi');
  await ticks(3);
  expect(await open()).toEqual(['Driver', 'Taxi']);
  expect(labels('Taxi')).toEqual(['Pick up', 'Meter', 'My job', 'Horn']);
  const visits = [
    ['Taxi', 'Meter', 'Horn', 'Pick up'],
    ['Taxi', 'Bill'],
    ['Taxi', 'My job'],
    ['Driver', 'Radio', 'Rest'],
    ['Driver', 'Night fare'],
    ['Driver', 'Quit'],
  ];
  for (const [submenu, ...items] of visits) {
    await open();
    for (const item of items) await choose(submenu, item);
    expect(layer('radial')).toBeNull();
  }
  expect(taxi.printed()).toEqual([
    'meter: day',
    'Horn',
    'pickup with 3 seats',
    'billed 25',
    'tuned to 98',
    'resting for 10 minutes',
    'meter: night',
  ]);
  expect(called()).toEqual(['job']);
  expect(await open()).toEqual(['Taxi']);

  await taxi.stop();
  await ticks(3);
  expect(player.nuiFocus).toBeUndefined();
  expect(game.errors).toEqual([]);
});

it('survives bad scripts, and leaves its key to an installed radial menu', async () => {
  const { server, game, player, startScript, layer, ticks, labels, open, choose } =
    await wheelSetup();
  const script = await startScript('garage');
  const refusals = {
    'onexRadialItemAdd({ trigger = {} })': '"item.label" must be a string',
    'onexRadialItemAdd({ label = "A", trigger = { event = { name = "a", type = "both" } } })': `"item.trigger.event.type" must be 'client' or 'server'`,
    'onexRadialItemAdd({ label = "A", subMenu = { { label = "B", canAccess = true } } })':
      '"item.subMenu.1.canAccess" must be a function',
    'onexRadialItemAdd({ label = "A" }, "a", "nowhere")': '"parentId" must be the id of an item',
    'onexRadialItemAdd({ label = "D" }, "d", "c")': '"item" must be at most 2 submenus deep',
    'AddQbRadialOption({ title = "A", items = { { title = "B", event = "b", type = "x" } } })':
      '"data.items.1.type" must be',
  };
  script.run(`
    hotdrop:onexRadialItemAdd({ label = 'Parent', trigger = option('entered') }, 'a')
    hotdrop:onexRadialItemAdd({ label = 'B' }, 'b', 'a')
    hotdrop:onexRadialItemAdd({ label = 'C' }, 'c', 'b')
    hotdrop:onexRadialItemAdd({ label = 'Empty', subMenu = {} })
    hotdrop:onexRadialItemAdd({ label = 'Throws', canAccess = function() error('no luck') end })
    hotdrop:onexRadialItemAdd({ label = 'Says no', canAccess = function() return false, 'why' end })
    hotdrop:onexRadialItemAdd({ label = 'Old' }, 'broken')
    AddEventHandler('garage:still', function() note('still') end)
    hotdrop:onexRadialItemAdd({ label = 'Broken', trigger = {
      onSelect = function() error('no luck') end, event = { name = 'garage:still' },
    } }, 'broken')`);
  for (const [call, reason] of Object.entries(refusals)) {
    expect(script.run(`return hotdrop:${call} == nil`)).toBe(true);
    expect(server.consoleText()).toContain(`${call.split('(')[0]}, called by garage: ${reason}`);
  }
  expect(await open()).toEqual(['Parent', 'Broken']);
  await choose('Parent');
  await choose('Broken');
  expect(script.heard()).toEqual(['entered', 'still']);
  expect(server.consoleText()).toContain('canAccess for "Throws" of garage failed');

  const guest = await startScript('guest');
  guest.run(`hotdrop:addRadialItem(option('Visitor'), 'a')`);
  await ticks(2);
  expect(labels('Parent')).toEqual(['B', 'Visitor']);
  await game.stopResource('guest');
  await ticks(3);
  expect(labels('Parent')).toEqual(['B']);

  player.emit('Inventory:Toggle');
  await expect.poll(() => layer('radial')).toBeNull();
  await player.nui('hotdrop').post('escape');

  const rival = join(server.folder, 'resources', 'qb-radialmenu');
  await mkdir(rival);
  await writeFile(join(rival, 'fxmanifest.lua'), "fx_version 'cerulean'\ngame 'gta5'");
  game.addResource(rival);
  await game.startResource('qb-radialmenu');
  await ticks(2);
  expect(await open()).toEqual([]);
  for (const [setting, keys] of Object.entries({ f3: ['F3'], F1: ['F1'], off: [] })) {
    game.executeCommand(`setr hotdrop_radial_key ${setting}`);
    await ticks(2);
    for (const key of ['F1', 'F3']) expect((await open(key)).length > 0).toBe(keys.includes(key));
  }
  game.executeCommand('setr hotdrop_radial_key mouse_extrabtn1');
  await ticks(2);
  expect(await open('MOUSE_EXTRABTN1')).not.toEqual([]);
});

it("shows staff's entries, follows a release, and leaves the decision to the server", async () => {
  const { dashboard, server, player, startScript, layer, labels, open, choose, command } =
    await wheelSetup();
  const entry = (label, more = {}) => ({ label, actions: notify(`Did ${label}`), ...more });
  const police = [{ type: 'job', names: ['police'] }];
  const entries = [
    entry('Wave', { keepOpen: true, conditions: [{ type: 'cooldown', seconds: 600 }] }),
    entry('Arrest', { conditions: police }),
    entry('Lounge', { conditions: [{ type: 'ace', ace: 'vip.secret' }] }),
    { label: 'Moods', entries: [entry('Smile')] },
  ];
  const publish = (more) =>
    dashboard.publish('radial', 'life', { label: 'Life', command: 'life', entries, ...more });
  await dashboard.publish('radial', 'force', { label: 'Force', conditions: police, entries });
  await dashboard.publish('radial', 'apart', { label: 'Apart', inMainWheel: false, entries });
  await publish();
  await expect.poll(open).toEqual(['Wave', 'Lounge', 'Moods']);
  expect(JSON.stringify(player.received)).not.toMatch(/vip\.secret|Did |Apart/);

  const sent = await listenAtServer(server, 'hotdrop:choose');
  async function answerTo(act) {
    const before = player.notifications.length;
    await act();
    await expect.poll(() => player.notifications.length).toBe(before + 1);
    return player.notifications.at(-1);
  }
  const forge = (changes) =>
    answerTo(async () => {
      // The server takes one choice in 400 ms.
      await sleep(410);
      player.emitNet('hotdrop:choose', { ...sent()[0], ...changes });
    });
  expect(await answerTo(() => choose('Wave'))).toContain('Did Wave');

  await publish({ entries: [...entries, entry('Sit')] });
  await expect.poll(labels).toEqual(['Wave', 'Lounge', 'Moods', 'Sit']);
  expect(await forge({ option: [3, 0] })).not.toContain('Did');
  await publish();
  await expect.poll(labels).toHaveLength(3);
  expect(await forge({ option: [3, 0] })).toContain('Did Smile');
  expect(await forge({ option: [1] })).not.toContain('Did');
  expect(await forge({ key: 'apart', option: [3, 0] })).not.toContain('Did');

  // Opened by the server, it hides what only the server can tell, and shares the cooldown.
  await command('life');
  await expect.poll(labels).toEqual(['Moods']);
  expect(await answerTo(() => choose('Moods', 'Smile'))).toContain('Did Smile');
  await expect.poll(() => layer('radial')).toBeNull();

  const script = await startScript('hospital');
  script.run(`hotdrop:addRadialItem(option('Old')) hotdrop:clearRadialItems()`);
  expect(await open()).toEqual([]);
  await server.game.stopResource('hospital');
  await expect.poll(open).toContain('Wave');
});
