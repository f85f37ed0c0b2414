import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { compatSetup } from '../compat/support';
import { boxOf, owedTo } from './support';

test('staff see a reward in doubt, and release or cancel it once', async () => {
  const { dashboard, server, api, script } = await compatSetup('');
  const car = { type: 'custom', item: 'adder', rewardType: 'car' };
  await dashboard.publish('lootTable', 'car', boxOf([car]));
  await server.live();
  const lua = await script('garage', {
    server: `Cars = 0
      exports.hotdrop:registerRewardHook('car', function()
        assert(IsOpen, 'The garage is closed')
        Cars = Cars + 1
        return true
      end)`,
  });
  const { id } = await server.joinKnown('ada');
  const listed = async () => (await api.rewards.list.query({ characterId: 'ada' })).rows;
  const states = async () => (await listed()).map(({ reward }) => reward.state);

  async function decide(type, { reward }) {
    const request = { id: randomUUID(), serverId: server.id, reason: 'Checked' };
    await api.rewards[type].mutate({ ...request, rewardId: reward.id, state: reward.state });
    await expect.poll(async () => (await api.commands.get.query(request)).state).toBe('done');
  }

  for (let roll = 0; roll < 2; roll++) server.call('GiveLoot', id, 'car');
  await expect.poll(states).toEqual(['needs_checking', 'needs_checking']);
  lua.run('IsOpen = true');
  const [first, second] = await listed();
  await decide('release', first);
  await decide('cancel', second);
  await expect.poll(states).toEqual([]);
  expect([lua.run('Cars'), owedTo(server, 'ada')]).toEqual([1, []]);
  const causes = (await server.ledger('ada')).map(({ cause, item }) => `${cause}: ${item}`);
  expect(causes).toEqual(['reward_cancelled: adder', 'loot: adder']);

  server.call('openLootbox', id, 'car', true);
  await expect.poll(states).toEqual(['waiting']);
  await decide('release', (await listed())[0]);
  expect(lua.run('Cars'), 'a release does not cut the spin short').toBe(1);
  await decide('cancel', (await listed())[0]);
  expect(owedTo(server, 'ada')).toEqual([]);
});
