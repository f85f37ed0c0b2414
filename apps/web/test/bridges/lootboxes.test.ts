import { expect, test } from 'vitest';
import { atLootbox, boxOf, owedTo, sideBySide, stored } from '../lootboxes/support';
import { bridged, FOREIGN_TARGETS, GEM, TARGETS, targetsNamed } from './support';

const GEMS = boxOf([{ item: 'gem', min: 2, max: 2, bonusCash: 30 }]);
const BUSY = 'You are opening a case already.';

/** On all at once, since each waits for a reel. */
const onEach = (targets, scenario) =>
  sideBySide(Object.fromEntries(targets.map((target) => [target.name, () => scenario(target)])));

const loadPage = (client) => client.nui('hotdrop').post('ready');

async function withCase(target, options = {}) {
  const world = await bridged(target, { ...options, items: { gem: GEM, ...options.items } });
  await world.dashboard.publish('lootTable', 'case', GEMS);
  await world.server.live();
  return world;
}

test('on every platform, a case opens by use and by export, and its reward waits for room', () =>
  onEach(TARGETS, async (target) => {
    const { server, platform, play } = await withCase(target);
    const [user, called, laden] = [await play('one'), await play('two'), await play('three')];
    for (const player of [user, called, laden]) {
      await player.give('case', 2);
      await loadPage(player.client);
    }
    const load = Math.floor(platform.limits.grams / GEM.weight) - 1;
    await laden.give('gem', load);
    const cash = async () => (await platform.money(user.client)).cash;
    const cashBefore = await cash();

    await platform.use(user.client, 'case');
    for (const { id } of [called, laden]) {
      expect(await server.call('openLootbox', id, 'case')).toBe(true);
      expect(await server.call('openLootbox', id, 'case')).toBe(false);
    }
    for (const player of [user, called]) {
      expect(await atLootbox(player.client).isReceived()).toBe(true);
      expect([await player.holds('case'), await player.holds('gem')]).toEqual([1, 2]);
    }
    expect(await cash()).toBe(cashBefore + 30);

    expect(await atLootbox(laden.client).isReceived()).toBe(false);
    expect([await laden.holds('case'), await laden.holds('gem')]).toEqual([1, load]);
    await laden.take('gem', load);
    await expect.poll(() => laden.holds('gem')).toBe(2);
    await expect.poll(() => stored(server.kvp, 'risk:')).toEqual([]);
    expect(stored(server.kvp, 'reward:')).toEqual([]);
  }));

async function crashesAroundTheSave(target) {
  const { server, platform, play, boot } = await withCase(target);
  const seed = { items: [{ name: 'case', count: 1 }] };
  const [saved, unsaved] = [await play('one', seed), await play('two', seed)];
  await server.call('openLootbox', saved.id, 'case');
  await expect.poll(() => stored(server.kvp, 'risk:')).toEqual([]);
  platform.database.latencyMs = 60_000;
  await server.call('openLootbox', unsaved.id, 'case');
  await atLootbox(unsaved.client).reel();

  await server.game.crash();
  platform.database.latencyMs = 0;
  await boot();
  const [one, two] = [await play('one'), await play('two')];
  await expect.poll(() => one.holds('gem')).toBe(2);
  await expect
    .poll(() => owedTo(server, two.characterId))
    .toMatchObject([{ state: 'needs_checking', drops: [{ item: 'gem' }, { account: 'cash' }] }]);
  expect(owedTo(server, two.characterId)[0].reason).toContain('case: 0 expected, 1 saved');
  const held = [one.holds('case'), two.holds('case'), two.holds('gem')];
  expect(await Promise.all(held)).toEqual([0, 1, 0]);
}

/** Gives what staff are told of the case, after a crash that no save came before. */
async function doubtsAfter(target, untilCrash) {
  const { server, platform, playKnown, boot } = await withCase(target);
  const player = await playKnown('one', { items: [{ name: 'case', count: 1 }] });
  platform.database.latencyMs = 60_000;
  await untilCrash(server, player);
  await server.game.crash();
  platform.database.latencyMs = 0;
  await boot();
  return (about = 'may still have the case') =>
    owedTo(server, player.characterId).filter(({ reason }) => reason?.includes(about));
}

async function crashesInTheTake(target) {
  const doubts = await doubtsAfter(target, async ({ game, call }, { id }) => {
    await game.nextTick();
    game.crashOnKvp({ at: 'flush', nth: 2 });
    await call('openLootbox', id, 'case');
    await expect.poll(() => game.crashed).toBe(true);
  });
  await expect.poll(doubts).toMatchObject([{ state: 'needs_checking', drops: [{}, {}] }]);
}

async function crashesAfterTheReward(target) {
  const doubts = await doubtsAfter(target, async ({ call }, { id, client }) => {
    await loadPage(client);
    await call('openLootbox', id, 'case');
    expect(await atLootbox(client).isReceived()).toBe(true);
  });
  await expect.poll(doubts).toMatchObject([{ state: 'needs_checking', drops: [] }]);
  expect(doubts('this money')).toMatchObject([{ state: 'needs_checking', drops: [{ count: 30 }] }]);
}

async function restartsAlone(target) {
  const { server, platform, play } = await withCase(target);
  const player = await play('one', { items: [{ name: 'case', count: 1 }] });
  platform.database.latencyMs = 60_000;
  await server.call('openLootbox', player.id, 'case');
  await atLootbox(player.client).reel();
  await server.game.restartResource('hotdrop');
  await expect.poll(() => player.holds('gem')).toBe(2);
}

test('after a crash, a reward waits if the take was saved, and needs checking if not', () =>
  sideBySide({
    aroundTheSave: () => onEach(FOREIGN_TARGETS, crashesAroundTheSave),
    inTheTake: () => onEach(targetsNamed('qbox'), crashesInTheTake),
    afterTheReward: () => onEach(targetsNamed('qbox'), crashesAfterTheReward),
    withoutACrash: () => onEach(targetsNamed('qbox'), restartsAlone),
  }));

test('an item of the inventory’s own can be a case, and stays as it is', () =>
  onEach(FOREIGN_TARGETS, async (target) => {
    const { dashboard, server, platform, play } = await withCase(target);
    const player = await play('one');
    const definitions = async () =>
      JSON.stringify(await Promise.all(['bread', 'plaster'].map(platform.definition)));
    const before = await definitions();
    await dashboard.publish('lootTable', 'bread', GEMS);
    await server.runLua(
      'boxes',
      `exports.hotdrop:registerLootbox('plaster', { items = { { 1, { name = 'radio_set' } } } })`,
    );
    await server.live();
    for (const item of ['bread', 'plaster']) expect(await player.give(item, 2)).toBeTruthy();
    expect(await definitions()).toEqual(before);
    const [reward] = server.call('getPreview', 'plaster');
    expect(reward.label).toBe('Radio set');
    if (target.name !== 'esx') expect(reward.image).toMatch(/^nui:\/\/.+\/images\/radio_set\.png$/);

    // Another script handles the plaster's use.
    await platform.use(player.client, 'plaster');
    await expect.poll(platform.ownUses).toBe(1);
    await platform.use(player.client, 'bread');
    expect((await atLootbox(player.client).reel()).key).toBe('bread');
    expect(await player.holds('bread')).toBe(1);

    await server.game.stopResource('boxes');
    await dashboard.remove('lootTable', 'bread');
    await server.live();
    for (const item of ['bread', 'plaster'])
      await expect.poll(() => player.give(item)).toBeTruthy();
    expect(await definitions()).toEqual(before);
  }));

test.each(targetsNamed('qbox'))('a case with `consume` is paid for once', async (target) => {
  const items = { late: { ...GEM, consume: 1, client: { usetime: 50 } } };
  const { server, platform, play } = await withCase(target, { items });
  const player = await play('one');
  // Whenever ox gets as far as its progress bar, the lootbox comes or goes during it.
  const box = { items: [[1, { name: 'gem' }]] };
  server.game.callExport('ox_inventory', 'registerHook', 'usingItem', ({ item }) => {
    if (server.call('getLootbox', item.name)) server.call('unregisterLootbox', item.name);
    else server.call('registerLootbox', item.name, box);
  });
  const other = await play('two');
  for (const each of [player, other]) await each.give('late', 3);
  await platform.use(other.client, 'late');
  await atLootbox(other.client).reel();
  expect([await other.holds('late'), owedTo(server, other.characterId).length]).toEqual([2, 1]);

  await platform.use(player.client, 'late');
  await atLootbox(player.client).reel();
  await platform.use(player.client, 'late');
  await expect.poll(() => platform.notifications(player.client)).toContain(BUSY);
  expect([await player.holds('late'), owedTo(server, player.characterId).length]).toEqual([2, 1]);

  await platform.logout(player.client);
  await expect.poll(() => atLootbox(player.client).told('close')).toHaveLength(1);
  await platform.login(player.client, 'other');
  await server.game.restartResource('hotdrop');
  await expect.poll(() => server.call('openLootbox', player.id, 'case', true)).toBe(true);
  expect([await player.holds('gem'), owedTo(server, player.characterId).length]).toEqual([0, 1]);
});

test.each(targetsNamed('qbox'))('a script’s item runs no Lua as a case either', async (target) => {
  const item = { ...GEM, shine: { $lua: '6 * 7' } };
  const { server, platform } = await bridged(target);
  server.call('AddCustomItem', { ...item, name: 'crate' });
  server.call('registerLootbox', 'crate', { items: [[1, { name: 'bread' }]] });
  await expect.poll(() => platform.definition('crate')).toMatchObject({ label: 'Gem' });
  expect((await platform.definition('crate')).raw.shine).toBeUndefined();
});
