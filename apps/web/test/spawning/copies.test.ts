import { expect, test } from 'vitest';
import { failureOf, ownedDashboard } from '../support/dashboard';
import { liveSetup } from '../support/game';
import { scriptedAgent } from '../support/scripted-agent';
import { audited, PACKED_WATER, planSpawn, request } from './support';

const REWARD = {
  ...{ id: 'r', characterId: 'a', table: 'crate', label: 'Crate', cause: 'lootbox', by: 'a' },
  ...{ wonAt: 1, state: 'waiting', drops: [{ type: 'item', item: 'water', count: 2 }] },
};
const PLACED = {
  ...{ id: 'p', item: 'water', servings: 4, prop: 'box', position: { x: 1, y: 2 }, heading: 0 },
  ...{ bucket: 0, placedBy: 'Ann', placedAt: 1, usedAt: 1 },
};

const owed = async (api, filter = {}) => (await api.rewards.list.query(filter)).rows;

test('a reward shows once it is held up, and is given only in the state that staff saw', async () => {
  const dashboard = await ownedDashboard();
  const { api } = dashboard;
  const agent = await scriptedAgent(dashboard);
  const report = (reward) => agent.report({ rewards: [{ id: 'r', reward }] });
  const decision = (state) => request({ serverId: agent.id, rewardId: 'r', state });

  await report(REWARD);
  expect(await owed(api)).toEqual([]);
  expect(await owed(api, { characterId: 'a' })).toMatchObject([{ isOverdue: false }]);
  await report({ ...REWARD, reason: 'No room' });
  expect(await owed(api)).toMatchObject([{ isOverdue: true, reward: { reason: 'No room' } }]);
  expect(await owed(api, { needsChecking: true })).toEqual([]);

  await report({ ...REWARD, state: 'needs_checking' });
  expect(await owed(api, { needsChecking: true })).toHaveLength(1);
  expect((await failureOf(api.rewards.release.mutate(decision('waiting')))).code).toBe('CONFLICT');
  await agent.leave();
  const offline = await failureOf(api.rewards.release.mutate(decision('needs_checking')));
  expect(offline.message).toBe('"Main" is offline.');

  await agent.connect();
  await report(null);
  expect(await owed(api, { characterId: 'a' })).toEqual([]);
  expect((await failureOf(api.rewards.cancel.mutate(decision('waiting')))).code).toBe('NOT_FOUND');
});

test('the ledger names packs and crates that are gone, and tells loot from lootboxes', async () => {
  const dashboard = await ownedDashboard();
  const { api } = dashboard;
  const agent = await scriptedAgent(dashboard);
  const line = (inventoryId, cause) => ({ inventoryId, item: 'water', delta: 1, cause, by: 'a' });
  await agent.report({ ledger: [line('crate-c', 'loot'), line('pack-p', 'lootbox')] });
  const holders = async (cause) =>
    (await api.inventories.ledger.query({ cause })).rows.map(({ holder }) => holder.name);

  expect(await holders('loot')).toEqual(['Bin or crate (crate-c)']);
  expect(await holders('lootbox')).toEqual(['Placed pack (pack-p)']);
});

test('staff give and cancel what a real server owes, and place and remove a pack', async () => {
  const { dashboard, server, api } = await liveSetup();
  await dashboard.publish('item', 'water', PACKED_WATER);
  const entries = [{ type: 'custom', item: 'sultan', rewardType: 'vehicle' }];
  await dashboard.publish('lootTable', 'garage', { label: 'Garage', entries });
  await Promise.all([server.joinKnown('a'), server.joinKnown('b')]);
  const spawn = await planSpawn(api, server.id, { gift: { type: 'roll', key: 'garage' } });
  await spawn.send();
  await expect.poll(() => owed(api)).toHaveLength(2);
  expect((await spawn.commands())[0].extras).toMatchObject([
    { item: 'sultan', rewardType: 'vehicle' },
  ]);

  const [first, second] = (await owed(api)).map(({ reward }) =>
    request({ serverId: server.id, rewardId: reward.id, state: 'waiting' }),
  );
  await api.rewards.release.mutate(first);
  await api.rewards.release.mutate(first);
  await api.rewards.cancel.mutate(second);
  await expect.poll(() => owed(api)).toMatchObject([{ reward: { id: first.rewardId } }]);
  expect((await api.commands.get.query({ id: first.id })).state).toBe('done');
  expect(await audited(api, 'player')).toMatchObject([
    { action: 'player.cancelReward', after: { owed: ['1 × sultan'], reason: 'Testing' } },
    { action: 'player.releaseReward', targetKind: 'player' },
  ]);

  const spot = { position: { x: 10, y: 20 }, bucket: 3 };
  const placing = request({ serverId: server.id, key: 'water', servings: 6, ...spot });
  expect((await failureOf(api.map.placePack.mutate({ ...placing, servings: 5 }))).code).toBe(
    'CONFLICT',
  );
  await Promise.all([api.map.placePack.mutate(placing), api.map.placePack.mutate(placing)]);
  await expect
    .poll(() => api.map.packs.query())
    .toMatchObject([{ label: 'Pack of Water', pack: { ...spot, servings: 6, placedBy: 'owner' } }]);
  const [{ pack }] = await api.map.packs.query();
  await api.map.removePack.mutate(request({ serverId: server.id, packId: pack.id }));
  await expect.poll(() => api.map.packs.query()).toEqual([]);
  const actions = (await audited(api, 'map')).map(({ action }) => action);
  expect(actions).toEqual(['map.removePack', 'map.placePack']);
});

test('packs and rewards go with a lost store, return with it, and go with their server', async () => {
  const dashboard = await ownedDashboard();
  const { api } = dashboard;
  const agent = await scriptedAgent(dashboard);
  async function startWith(storeId) {
    await agent.leave();
    await agent.connect({ storeId });
  }
  const shown = async () => [(await api.map.packs.query()).length, (await owed(api)).length];

  await startWith('first');
  const reward = { ...REWARD, reason: 'No room' };
  await agent.report({ packs: [{ id: 'p', pack: PLACED }], rewards: [{ id: 'r', reward }] });
  expect(await shown()).toEqual([1, 1]);

  await startWith('second');
  expect(await shown()).toEqual([0, 0]);
  expect(await audited(api, 'player')).toMatchObject([
    { action: 'player.loseReward', targetKey: 'a', after: { owed: ['2 × water'] } },
  ]);
  await startWith('first');
  expect(await shown()).toEqual([1, 1]);

  await api.servers.remove.mutate({ id: agent.id });
  expect(await shown()).toEqual([0, 0]);
});
