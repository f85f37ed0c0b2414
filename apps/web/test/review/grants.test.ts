import { expect, test } from 'vitest';
import { planSpawn, request } from '../spawning/support';
import { scriptedAgent } from '../support/scripted-agent';
import { controlledClock, HOUR, reviewedDashboard } from './support';

const RULES = { grants: true, grantLimit: 1000, dailyLimit: 2500, defaultValue: 7 };
const GEM = { label: 'Gem', value: 100, pack: { amount: 6, canPlace: true } };
const PROFILE = { job: null, gang: null, money: { cash: 5000 } };

async function setUp(rules = RULES) {
  const dashboard = await reviewedDashboard(rules);
  const { api } = dashboard;
  await dashboard.publish('item', 'gem', GEM);
  const agent = await scriptedAgent(dashboard);
  agent.replies.command = () => ({ outcome: { state: 'done', items: [] } });
  const online = ['a', 'b'].map((characterId, at) => ({
    characterId,
    name: characterId,
    source: at + 1,
    profile: PROFILE,
  }));
  await agent.send('presence', { online, offline: [], inventories: [] });
  const toPlayer = (more) => request({ serverId: agent.id, characterId: 'a', ...more });
  return {
    dashboard,
    api,
    agent,
    toPlayer,
    admin: await dashboard.colleague('admin'),
    give: (count, item = 'gem') => api.commands.give.mutate(toPlayer({ item, count })),
    stored: async () => (await api.commands.list.query({})).rows,
  };
}

test('a large give waits, and then happens once under its own id', async () => {
  const { dashboard, api, agent, admin, toPlayer, stored } = await setUp();
  const asked = toPlayer({ item: 'gem', count: 11 });
  const { id } = asked;
  const waiting = { id, proposal: { id, state: 'waiting', dueAt: null } };
  expect(await api.commands.give.mutate(asked)).toEqual(waiting);
  expect(await api.commands.give.mutate(asked)).toEqual(waiting);
  await expect(api.commands.give.mutate({ ...asked, count: 1 })).rejects.toThrow(/Another command/);
  await expect(api.reviews.approve.mutate({ id })).rejects.toThrow(/your own/);
  expect(await stored()).toEqual([]);
  expect(await dashboard.proposal(asked)).toMatchObject({
    title: 'Give 11 × gem to a',
    worth: { value: 1100, why: 'It is worth 1,100, above the limit of 1,000.' },
  });

  await admin.call.reviews.approve({ id });
  await dashboard.runChore();
  expect(await api.commands.give.mutate(asked)).toEqual({ id });
  await expect.poll(stored).toMatchObject([{ id, state: 'done', staff: 'owner' }]);
  expect(agent.asked.filter(([name]) => name === 'command')).toMatchObject([['command', { id }]]);
});

test('a rejected grant stays rejected, and one that has grown in value fails', async () => {
  const { dashboard, api, admin, toPlayer, give, stored } = await setUp();
  const asked = toPlayer({ item: 'gem', count: 11 });
  await api.commands.give.mutate(asked);
  await admin.call.reviews.reject({ id: asked.id, reason: 'Too many' });
  await expect(api.commands.give.mutate(asked)).rejects.toThrow(/rejected. Too many/);

  const { id } = await give(2, 'pack_gem');
  await dashboard.publish('item', 'gem', { ...GEM, pack: { amount: 60 } });
  expect(await admin.call.reviews.approve({ id })).toMatchObject({
    state: 'failed',
    remark: 'It is now worth 12,000, not 1,200. Propose it again.',
  });
  expect(await stored()).toEqual([]);
});

test('small grants add up over 24 hours, for each giver, without the approved ones', async () => {
  const clock = controlledClock();
  const { admin, toPlayer, give, api } = await setUp();
  const waits = async (count) => Boolean((await give(count)).proposal);
  await admin.call.reviews.approve(await give(50));
  expect([await waits(10), await waits(10), await waits(6)]).toEqual([false, false, true]);
  expect([await waits(5), await waits(1)]).toEqual([false, true]);
  const one = () => toPlayer({ item: 'gem', count: 1 });
  expect((await admin.call.commands.give(one())).proposal).toBeUndefined();
  expect((await api.commands.take.mutate(one())).proposal).toBeUndefined();
  clock.pass(24 * HOUR - 1);
  expect(await waits(1)).toBe(true);
  clock.pass(1);
  expect(await waits(10)).toBe(false);
});

test('money, rolls, cases and packs count by what they add', async () => {
  const { dashboard, api, agent, toPlayer, give } = await setUp({ ...RULES, grantLimit: 0 });
  const worthOf = async (sent) => (await dashboard.proposal(await sent)).worth;
  await dashboard.publish('item', 'rock', { label: 'Rock' });
  await dashboard.publish('lootTable', 'inner', { label: 'In', entries: [{ item: 'pack_gem' }] });
  const entries = [
    { type: 'table', table: 'inner' },
    { type: 'money', account: 'cash', min: 100, max: 300, bonus: [{ item: 'rock', count: 2 }] },
  ];
  await dashboard.publish('lootTable', 'crate', { label: 'Crate', entries, lootbox: {} });

  const crate = (600 + 200 + 2 * 7) / 2;
  expect(await worthOf(give(3, 'rock'))).toMatchObject({ value: 21, unvalued: ['rock'] });
  expect((await worthOf(give(2, 'crate'))).value).toBe(2 * crate);
  const roll = api.commands.rollLoot.mutate(toPlayer({ table: 'crate' }));
  expect((await worthOf(roll)).value).toBe(crate);
  const setCash = (balance) => api.commands.setMoney.mutate(toPlayer({ account: 'cash', balance }));
  expect((await worthOf(setCash(5400))).value).toBe(400);
  expect((await setCash(10)).proposal).toBeUndefined();
  const spot = { position: { x: 0, y: 0, z: 0 }, heading: 0, bucket: 0 };
  const pack = request({ serverId: agent.id, key: 'gem', servings: 6, ...spot });
  expect((await worthOf(api.map.placePack.mutate(pack))).value).toBe(600);
});

test('a spawn counts over its whole audience, and takes an approver for its server', async () => {
  const { dashboard, api, agent, admin, stored } = await setUp();
  const gift = { type: 'pack', key: 'gem', count: 1 };
  const spawn = await planSpawn(api, agent.id, { gift });
  const { id } = spawn;
  expect((await spawn.send()).proposal).toMatchObject({ id });
  expect((await spawn.send()).proposal).toMatchObject({ id });
  expect(await dashboard.proposal(spawn)).toMatchObject({
    worth: { value: 1200 },
    recipients: { names: ['a', 'b'] },
  });
  expect(await stored()).toEqual([]);

  const other = await api.servers.add.mutate({ name: 'B', mode: 'live', address: dashboard.url });
  const permissions = ['players.view', 'players.give', 'players.approve'];
  const limits = Object.fromEntries(permissions.map((each) => [each, { servers: [other.id] }]));
  const { call } = await dashboard.limited('Elsewhere', permissions, limits);
  expect((await call.reviews.current()).waiting).toEqual([]);
  await expect(call.reviews.approve({ id })).rejects.toThrow(/may not approve/);

  await admin.call.reviews.approve({ id });
  expect(await spawn.send()).toEqual({ id });
  await spawn.reaches({ done: 2 });
  expect((await call.spawns.list({})).total).toBe(0);
  const { get, failed, cancel, create, preview } = call.spawns;
  for (const procedure of [get, failed, cancel, create, preview]) {
    await expect(procedure(spawn.confirmed)).rejects.toThrow(/Your role may not/);
  }
});
