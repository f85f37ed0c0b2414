import { lootOdds, lootTableSchema } from '@hotdrop/core/loot';
import { expect, test } from 'vitest';
import { ownedDashboard } from '../support/dashboard';
import { liveSetup } from '../support/game';
import { scriptedAgent } from '../support/scripted-agent';

const chestOf = (gemWeight) => ({
  label: 'Chest',
  entries: [
    { type: 'nothing', weight: 99 },
    { type: 'money', weight: gemWeight },
  ],
});

function tallyOf(table, empty, rich) {
  const { revision } = lootOdds('chest', () => lootTableSchema.parse(table));
  const drawn = Object.entries({ '0@chest': empty, '1@chest': rich });
  return { table: 'chest', revision, rolls: empty + rich, pityRolls: 0, drawn };
}

test('the rolls of a server show beside the published odds of a nested table', async () => {
  const { dashboard, server, api } = await liveSetup();
  const read = () => api.loot.realDrops.query({ key: 'bag' });
  const inner = (weight) => ({
    label: 'Inner',
    entries: [{ item: 'water', weight }, { type: 'nothing' }],
  });
  expect(await read()).toBeNull();
  await dashboard.publish('lootTable', 'inner', inner(1));
  const entries = [{ type: 'table', table: 'inner' }];
  await dashboard.publish('lootTable', 'bag', { label: 'Bag', picks: 4, entries });
  await server.live();
  await server.joinKnown('a');
  for (let roll = 0; roll < 3; roll++) {
    await (await server.command('rollLoot', 'a', { table: 'bag' })).reaches('done');
  }

  await expect.poll(async () => (await read()).rolls).toBe(3);
  const held = await server.count('a', 'water');
  expect((await read()).outcomes).toMatchObject([
    { id: '0@inner', expected: 6, seen: held },
    { id: '1@inner', expected: 6, seen: 12 - held },
  ]);

  await dashboard.save('lootTable', 'inner', inner(2));
  expect((await read()).rolls).toBe(3);
  await dashboard.publish('lootTable', 'inner', inner(2));
  expect(await read()).toMatchObject({ rolls: 0, servers: [] });
});

test('counts add up once, by server, without the sandbox, and a skewed server is flagged', async () => {
  const dashboard = await ownedDashboard();
  const chest = chestOf(1);
  await dashboard.publish('lootTable', 'chest', chest);
  const read = (serverId) => dashboard.api.loot.realDrops.query({ key: 'chest', serverId });
  async function serverCalled(name, more) {
    const agent = await scriptedAgent(dashboard);
    await dashboard.app().db.servers.update(agent.id, { name, ...more });
    return agent;
  }
  const honest = await serverCalled('Honest');
  const skewed = await serverCalled('Skewed');
  const sandbox = await serverCalled('Sandbox', { simulated: true });

  const entries = [1, 2].map((sequence) => {
    return {
      run: 'other',
      sequence,
      at: Date.now(),
      tallies: [tallyOf(chest, 200, 2), tallyOf(chest, 45, 1)],
    };
  });
  await honest.send('journal', { entries, inventories: [] });
  await honest.send('journal', { entries, inventories: [] });
  await honest.report({ tallies: [{ ...tallyOf(chest, 500, 4), pityRolls: 3 }] });
  await skewed.report({ tallies: [tallyOf(chest, 960, 40)] });
  await sandbox.report({ tallies: [tallyOf(chest, 1, 5000)] });

  expect(await read(honest.id)).toMatchObject({
    rolls: 1000,
    pityRolls: 3,
    outcomes: [{ seen: 990 }, { seen: 10, expected: 10, isFlagged: false }],
  });
  expect((await read(skewed.id)).outcomes[1]).toMatchObject({ seen: 40, isFlagged: true });
  expect(await read()).toMatchObject({
    rolls: 2000,
    servers: [{ name: 'Honest' }, { name: 'Skewed' }],
    outcomes: [{ seen: 1950 }, { seen: 50 }],
  });
});

test('only the last few revisions are kept, and a rollback finds its count again', async () => {
  const dashboard = await ownedDashboard();
  const { tallies } = dashboard.app().db;
  const agent = await scriptedAgent(dashboard);
  const longAgo = Date.now() - 400 * 24 * 3600 * 1000;
  await agent.report({ at: longAgo, tallies: [{ ...tallyOf(chestOf(1), 1, 1), table: 'gone' }] });
  for (let weight = 1; weight <= 7; weight++) {
    await agent.report({ at: Date.now() + weight, tallies: [tallyOf(chestOf(weight), weight, 1)] });
  }
  expect((await tallies.allOn(agent.id)).map(({ rolls }) => rolls)).toEqual([8, 7, 6, 5, 4]);

  async function seenUnder(weight) {
    await dashboard.publish('lootTable', 'chest', chestOf(weight));
    const { outcomes } = await dashboard.api.loot.realDrops.query({ key: 'chest' });
    return outcomes.map(({ seen }) => seen);
  }
  expect(await seenUnder(3)).toEqual([3, 1]);
  expect(await seenUnder(2)).toEqual([0, 0]);
});
