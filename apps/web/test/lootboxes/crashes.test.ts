import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compatSetup } from '../compat/support';
import { liveSetup } from '../support/game';
import { atLootbox, boxOf, owedTo, stored } from './support';

const TOKEN = { label: 'Token', stack: true, maxStack: 0 };

/** Counts to the crash from the first item that the next run of Hotdrop makes. */
function crashWhenGiving({ game, call }, point) {
  let isArmed = false;
  game.on('onResourceStart', () =>
    call('registerHook', 'createItem', () => {
      if (!isArmed) game.crashOnKvp(point);
      isArmed = true;
    }),
  );
}

test('through crashes at random points, each case taken is a reward given or waiting', async () => {
  const { dashboard, server } = await liveSetup({ tickMs: 0 });
  for (const key of ['prize', 'bonus']) await dashboard.publish('item', key, TOKEN);
  const entry = { item: 'prize', bonus: [{ item: 'bonus', count: 1 }], bonusCash: 1 };
  await dashboard.publish('lootTable', 'case', boxOf([entry]));
  await server.live();
  await dashboard.stop();
  const join = () => server.join('ada', { runScripts: false });
  let player = await join();
  server.call('AddItemStack', 'case', 'playerinventory-ada', 100);
  await server.game.nextTick();

  const waiting = (name) =>
    owedTo(server, 'ada')
      .flatMap(({ drops }) => drops)
      .filter(({ item, account }) => (item ?? account) === name).length;
  const taken = () => 100 - server.count('ada', 'case');
  const given = () => [
    server.count('ada', 'prize'),
    server.count('ada', 'bonus'),
    server.call('GetCharacter', player.id).money.cash,
  ];

  const points = fc.record({ nth: fc.integer({ min: 1, max: 4 }), keepUnflushed: fc.nat(3) });
  let partlyGiven = 0;
  for (const [round, point] of fc
    .sample(points, { numRuns: 14, seed: 3, unbiased: true })
    .entries()) {
    // A restart ends the spin, and the reward is given at once.
    const crashesInGiving = round % 2 === 1;
    if (crashesInGiving) {
      server.call('openLootbox', player.id, 'case');
      crashWhenGiving(server, { at: 'write or flush', ...point });
      await server.game.restartResource('hotdrop');
    } else {
      server.game.crashOnKvp({ at: 'write or flush', ...point, nth: 1 + (point.nth % 2) });
      player.emitNet('hotdrop:inventory', {
        ...{ type: 'use', inventoryId: 'playerinventory-ada' },
        stackId: server.call('GetPlayerItems', player.id).find(({ name }) => name === 'case').id,
      });
    }
    await expect.poll(() => server.game.crashed).toBe(true);
    await server.boot();
    player = await join();
    const owed = ['prize', 'bonus', 'cash'].map(waiting);
    const accounted = given().map((count, index) => count + owed[index]);
    expect(accounted, `after round ${round}`).toEqual([taken(), taken(), taken()]);
    if (new Set(owed).size > 1) partlyGiven += 1;
  }
  expect(partlyGiven).toBeGreaterThan(0);

  await server.game.restartResource('hotdrop');
  await expect.poll(given).toEqual([taken(), taken(), taken()]);
  expect([taken() >= 5, stored(server.kvp, 'reward:')]).toEqual([true, []]);
});

test('pity counts through crashes for each character, and filler is not tallied', async () => {
  const { dashboard, server } = await liveSetup();
  await dashboard.publish('item', 'prize', TOKEN);
  const entries = [
    { item: 'water', weight: 1e9 },
    { item: 'prize', weight: 1e-6 },
  ];
  const pity = { rarity: 'legendary', within: 3 };
  await dashboard.publish('lootTable', 'case', boxOf(entries, { pity }));
  await server.live();
  await dashboard.stop();

  const seen = [];
  for (const name of ['ada', 'ada', 'bob', 'ada', 'ada']) {
    const client = await server.join(name, { runScripts: false });
    client.emitNet('hotdrop:ready');
    const { left } = (await atLootbox(client).preview('case')).pity;
    server.call('openLootbox', client.id, 'case', true);
    const { faces, won } = await atLootbox(client).reel();
    seen.push(`${name}, ${left} left: ${faces[won[0].face].label}`);
    await server.game.crash();
    await server.boot();
  }
  expect(seen).toEqual([
    'ada, 3 left: Water',
    'ada, 2 left: Water',
    'bob, 3 left: Water',
    'ada, 1 left: Token',
    'ada, 3 left: Water',
  ]);
  const tallies = server.kvp
    .keys('hotdrop', 'journal:')
    .flatMap((key) => JSON.parse(server.kvp.get('hotdrop', key)).report?.tallies ?? []);
  expect(tallies.map(({ drawn }) => drawn)).toEqual(Array(5).fill([['0@case', 1]]));
});

test('GiveLoot pays money and calls hooks, and one that a restart cuts off is not called again', async () => {
  const { dashboard, server, script } = await compatSetup('');
  const car = { type: 'custom', item: 'adder', rewardType: 'car', bonusCash: 5 };
  await dashboard.publish('lootTable', 'car', { label: 'Car', entries: [car] });
  const wage = { type: 'money', account: 'bank', min: 40, max: 40 };
  await dashboard.publish('lootTable', 'wage', { label: 'Wage', entries: [wage], picks: 2 });
  await server.live();
  const lua = await script('garage', {
    server: `exports.hotdrop:registerRewardHook('car', function(_, reward)
      note(reward.label)
      Wait(Delay or 0)
      return true
    end)`,
  });
  const { id } = await server.joinKnown('ada');

  for (const key of ['wage', 'car']) expect(server.call('GiveLoot', id, key)).toEqual([]);
  expect(server.call('GetCharacter', id).money).toMatchObject({ cash: 5, bank: 80 });
  await expect
    .poll(async () => (await server.ledger('ada')).find(({ item }) => item === 'adder'))
    .toMatchObject({ cause: 'loot', note: 'car: 1 given by the "car" hook' });
  expect([lua.notes(), owedTo(server, 'ada')]).toEqual([[['adder']], []]);

  lua.run('Delay = 60000');
  server.call('GiveLoot', id, 'car');
  await expect.poll(lua.notes).toHaveLength(1);
  await server.game.restartResource('hotdrop');
  await expect
    .poll(() => owedTo(server, 'ada'))
    .toMatchObject([{ state: 'needs_checking', drops: [{ item: 'adder' }] }]);
});
