import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { fed } from '../support/feed';
import { liveSetup, SQUARE } from '../support/game';
import { charge, FAR_AWAY, forging, give, progress, published, publishPoint } from './support';

const POLICE = [{ type: 'job', names: ['police'] }];
const openMenu = (menu) => ({ type: 'openMenu', menu });
const choose = (path, value = undefined) => ({ type: 'choose', path, value });

const DRINKS = {
  label: 'Drinks',
  control: { type: 'range', min: 1, max: 5, multiplies: true },
  keepOpen: true,
  actions: [charge(10), give('water')],
};

async function setUp() {
  const world = await liveSetup();
  const player = await world.server.joinKnown('a');
  world.server.call('AddMoney', player.id, 'cash', 100);
  const forged = forging(player);
  const labels = () => forged.screen()?.view.menu.entries.map(({ label }) => label);
  const holding = () => [
    world.server.count('a', 'water'),
    world.server.call('GetMoney', player.id, 'cash'),
  ];
  return { ...world, ...forged, player, labels, holding };
}

test('a menu runs only what its player could have chosen, and follows a release', async () => {
  const world = await setUp();
  const { player, screen, send, ask, labels, holding } = world;
  const secret = { label: 'Armoury', conditions: POLICE, entries: [DRINKS] };
  const locked = { label: 'Duty', conditions: POLICE, showLocked: true, actions: [give('water')] };
  await published(world, 'menu', 'bar', { entries: [DRINKS, secret, locked] });
  await world.open(await publishPoint(world, 'counter', { actions: [openMenu('bar')] }));
  expect(labels()).toEqual(['Drinks', 'Duty']);
  expect(JSON.stringify(screen())).not.toMatch(/police|water|Armoury/);

  for (const value of [0, 6, 1.5, '2', null]) {
    expect(await ask(choose(['Drinks'], value))).toBe('That is no longer there.');
  }
  expect(await ask(choose(['Armoury', 'Drinks'], 1))).toBe('You cannot do that.');
  expect(await ask(choose(['Duty']))).toBe('You cannot do that.');
  send(choose(['Drinks'], 3));
  await expect.poll(holding).toEqual([3, 70]);

  const before = screen();
  const dearer = { ...DRINKS, actions: [charge(50), give('water')] };
  await published(world, 'menu', 'bar', { entries: [{ label: 'New' }, dearer] });
  await expect.poll(labels).toEqual(['New', 'Drinks']);
  expect(screen().opening).toBe(before.opening);
  expect(await ask(choose(['Drinks'], 1), before.id)).toBe('That is no longer there.');

  player.moveTo(FAR_AWAY);
  await expect.poll(screen).toBe(null);
  expect(holding()).toEqual([3, 70]);
});

test('a chain of menus keeps the limits of what began it', async () => {
  const world = await setUp();
  const { player, screen, send, ask, labels, holding } = world;
  const slow = { label: 'Slow', actions: [progress(0.4), give('water')] };
  await published(world, 'menu', 'inner', { entries: [slow] });
  await published(world, 'menu', 'outer', {
    entries: [{ label: 'On', actions: [openMenu('inner')] }],
  });
  async function reachInner(start) {
    await world.open(start);
    send(choose(['On']));
    await expect.poll(labels).toEqual(['Slow']);
  }

  const options = [{ label: 'Use', actions: [openMenu('outer')] }];
  const prop = await published(world, 'target', 'atm', { models: ['prop_atm_01'], options });
  await reachInner({ ...prop, option: [0] });
  expect(await ask(choose(['Slow']))).toBe('You cannot do that.');

  const counter = await publishPoint(world, 'counter', { actions: [openMenu('outer')] });
  await reachInner(counter);
  send(choose(['Slow']));
  await expect.poll(screen).toBe(null);
  player.moveTo(FAR_AWAY);
  await expect.poll(() => fed(player, 'notice').at(-1)).toBe('You are too far away.');

  player.moveTo(SQUARE);
  await reachInner(counter);
  send(choose(['Slow']));
  send(choose(['Slow']));
  await expect.poll(holding).toEqual([1, 100]);
  await sleep(450);
  expect(holding()).toEqual([1, 100]);
});

test('a command or a key opens the first that admits the player, wherever they go', async () => {
  const world = await setUp();
  const { player, server, screen } = world;
  const entries = [{ label: 'Wave' }];
  const shared = { command: 'job', hotkey: 'F6', entries };
  await published(world, 'menu', 'a_police', { ...shared, conditions: POLICE });
  await published(world, 'menu', 'b_civilian', shared);
  await published(world, 'radial', 'emotes', { command: 'emotes', entries });

  await expect.poll(() => JSON.stringify(fed(player, 'document'))).toContain('emotes');
  await sleep(50);
  player.pressKey('F6');
  await expect.poll(() => screen()?.view.key).toBe('b_civilian');
  player.moveTo(FAR_AWAY);
  player.executeCommand('emotes');
  await expect.poll(() => screen()?.view.type).toBe('radial');

  expect(server.call('OpenPublishedMenu', player.id, 'a_police')).toBe(false);
  server.call('SetJob', player.id, { name: 'police', label: '', grade: 0, gradeLabel: '' });
  player.executeCommand('job');
  await expect.poll(() => screen()?.view.key).toBe('a_police');
  player.health = 0;
  await expect.poll(screen).toBe(null);
});
