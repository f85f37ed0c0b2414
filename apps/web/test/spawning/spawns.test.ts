import { expect, test } from 'vitest';
import { SPAWNED_PER_ROUND } from '../../src/server/agents/command-delivery';
import { failureOf, ownedDashboard } from '../support/dashboard';
import { liveSetup } from '../support/game';
import { scriptedAgent } from '../support/scripted-agent';
import { audited, PACK, PACKED_WATER, planSpawn, request } from './support';

const DONE = { outcome: { state: 'done', items: [] } };
const POLICE = { name: 'police', label: 'Police', grade: 0, gradeLabel: '' };

const names = (count) =>
  Array.from({ length: count }, (_, at) => `c${String(at).padStart(3, '0')}`);

async function scripted(characterIds) {
  const dashboard = await ownedDashboard();
  await dashboard.publish('item', 'water', PACKED_WATER);
  const agent = await scriptedAgent(dashboard);
  const online = characterIds.map((characterId, at) => ({
    characterId,
    name: characterId,
    source: at + 1,
  }));
  await agent.send('presence', { online, offline: [], inventories: [] });
  const commands = () =>
    agent.asked.flatMap(([name, asked]) => (name === 'command' ? [asked] : []));
  return { dashboard, agent, commands, api: dashboard.api };
}

test('a spawn reaches the job that was confirmed, once, and waits for whoever has left', async () => {
  const { dashboard, server, api } = await liveSetup();
  await dashboard.publish('item', 'water', PACKED_WATER);
  async function hire(id) {
    const player = await server.joinKnown(id);
    await server.command('setGroup', id, { as: 'job', group: POLICE });
    await expect.poll(async () => (await server.player(id)).character.profile.job).toEqual(POLICE);
    return player;
  }
  const [, leaver] = await Promise.all([hire('a'), hire('b'), server.joinKnown('civilian')]);
  const audience = { type: 'job', job: 'police', includesOffline: false };
  const spawn = await planSpawn(api, server.id, { audience, gift: { ...PACK, count: 2 } });
  expect(spawn.preview).toMatchObject({
    characterIds: ['a', 'b'],
    label: 'Pack of Water',
    servings: 6,
  });

  await hire('latecomer');
  await leaver.disconnect();
  await Promise.all([spawn.send(), spawn.send()]);
  await spawn.reaches({ done: 1, waiting: 1 });
  await server.join('b');
  await spawn.reaches({ done: 2 });
  await spawn.send();

  const held = ['a', 'b', 'civilian', 'latecomer'].map((id) => server.count(id, 'pack_water'));
  expect(held).toEqual([2, 2, 0, 0]);
  expect(await audited(api, 'spawn')).toMatchObject([
    { action: 'spawn.create', actorName: 'owner', after: { players: 2, reason: 'Testing' } },
  ]);
  const other = { ...spawn.confirmed, characterIds: ['a', 'latecomer'] };
  expect((await failureOf(api.spawns.create.mutate(other))).code).toBe('CONFLICT');

  const entries = [{ item: 'water', bonusCash: 40 }];
  await dashboard.publish('lootTable', 'crate', { label: 'Crate', entries, lootbox: {} });
  const forOne = { audience: { type: 'selection' }, characterIds: ['a'] };
  const cases = await planSpawn(api, server.id, {
    ...forOne,
    gift: { type: 'case', key: 'crate', count: 3 },
  });
  const roll = await planSpawn(api, server.id, { ...forOne, gift: { type: 'roll', key: 'crate' } });
  await Promise.all([cases.send(), roll.send()]);
  await expect.poll(roll.commands).toMatchObject([
    {
      outcome: { items: [{ item: 'water', count: 1 }] },
      extras: [{ account: 'cash', count: 40 }],
    },
  ]);
  await cases.reaches({ done: 1 });
  expect(server.count('a', 'crate')).toBe(3);

  await dashboard.remove('lootTable', 'crate');
  await dashboard.publish('item', 'water', { ...PACKED_WATER, pack: undefined });
  await expect
    .poll(async () => (await server.player('a')).items)
    .toEqual(
      expect.arrayContaining([
        {
          key: 'pack_water',
          retired: true,
          item: expect.objectContaining({ label: 'Pack of Water' }),
        },
        { key: 'crate', retired: true, item: expect.objectContaining({ label: 'Crate' }) },
      ]),
    );
});

/** Counts commands alone, since the journal's compaction writes in its own time. */
function crashAfterCommands(game, count) {
  const write = game.kvp.write.bind(game.kvp);
  let left = count;
  game.kvp.write = (resource, key, value) => {
    write(resource, key, value);
    const isCommand = key.startsWith('journal:') && String(value).includes('command:');
    if (isCommand && --left === 0) game.crashOnKvp({ at: 'write', nth: 1, keepUnflushed: 5 });
  };
}

test('everyone gets exactly one through a crash of the game server and a restart of the dashboard', async () => {
  const { dashboard, server, api } = await liveSetup();
  await dashboard.publish('item', 'water', PACKED_WATER);
  const everyone = names(SPAWNED_PER_ROUND * 3);
  const joinAll = () => Promise.all(everyone.map((id) => server.join(id, { runScripts: false })));
  const held = () => everyone.map((id) => server.count(id, 'pack_water'));
  await joinAll();
  await expect
    .poll(async () => (await api.players.list.query({ online: true })).total)
    .toBe(everyone.length);
  const spawn = await planSpawn(api, server.id);

  // The first round is stored, and the crash keeps a part of the second.
  crashAfterCommands(server.game, SPAWNED_PER_ROUND + 9);
  await spawn.send();
  await expect.poll(() => server.game.crashed).toBe(true);
  expect((await spawn.counts()).sent).toBeGreaterThan(0);

  server.network.down = true;
  await server.boot();
  await joinAll();
  const total = () => held().reduce((sum, count) => sum + count);
  const before = total();
  expect(before).toBeGreaterThan(0);
  const stopListening = dashboard.app().changes.listen((topic) => {
    // The next round takes effect, and the dashboard goes down without having heard of it.
    if (topic === 'players') server.network.losesAnswers = true;
  });
  server.network.down = false;
  server.game.executeCommand('hotdrop reconnect');
  await expect.poll(total).toBeGreaterThan(before);
  stopListening();
  server.network.cut();
  await dashboard.stop();
  expect(total()).toBeLessThan(everyone.length);

  server.network.losesAnswers = false;
  await dashboard.start();
  server.game.executeCommand('hotdrop reconnect');
  await spawn.reaches({ done: everyone.length });
  expect(held()).toEqual(everyone.map(() => 1));
  const lines = () => api.inventories.ledger.query({ item: 'pack_water' });
  await expect.poll(async () => (await lines()).total).toBe(everyone.length);
});

test('a publish and another command pass a spawn, but not its part for the same player', async () => {
  const everyone = names(SPAWNED_PER_ROUND * 4);
  const { dashboard, agent, api, commands } = await scripted(everyone);
  let answer = null;
  const answered = new Promise((resolve) => {
    answer = resolve;
  });
  agent.replies.command = () => answered;
  const spawn = await planSpawn(api, agent.id);
  await spawn.send();
  await expect.poll(commands).toHaveLength(SPAWNED_PER_ROUND);

  const last = everyone.at(-1);
  await dashboard.publish('item', 'bread', { label: 'Bread' });
  await agent.command('take', { characterId: last, item: 'pack_water', count: 1 });
  const earlier = agent.asked.length;
  expect(commands()).toHaveLength(SPAWNED_PER_ROUND);
  answer(DONE);
  await spawn.reaches({ done: everyone.length });

  expect(agent.asked[earlier][0]).toBe('content');
  const secondRound = commands().slice(SPAWNED_PER_ROUND, SPAWNED_PER_ROUND * 2 + 2);
  const theirs = secondRound.filter(({ characterId }) => characterId === last);
  expect(theirs.map(({ action }) => action.type)).toEqual(['give', 'take']);
  expect(commands()).toHaveLength(everyone.length + 1);
});

test('only the failed are sent again, once, and only the waiting are cancelled', async () => {
  const { agent, api, commands } = await scripted(['away', 'doubt', 'fine', 'full']);
  const outcomes = {
    away: null,
    doubt: { state: 'needs_checking', message: 'A crash' },
    fine: DONE.outcome,
    full: { state: 'failed', code: 'no_room', message: 'No room' },
  };
  agent.replies.command = ({ characterId }) => ({ outcome: outcomes[characterId] });
  const spawn = await planSpawn(api, agent.id);
  await spawn.send();
  await spawn.reaches({ waiting: 1, needs_checking: 1, done: 1, failed: 1 });
  expect(commands()).toHaveLength(4);
  expect(await spawn.commands({ state: 'failed' })).toMatchObject([{ characterId: 'full' }]);
  expect(await spawn.commands({ search: 'FIN' })).toMatchObject([{ characterId: 'fine' }]);
  expect((await api.commands.list.query({ unsettled: true })).rows).toMatchObject([
    { characterId: 'doubt' },
  ]);
  expect(await api.spawns.waiting.query()).toBe(1);

  expect(await api.spawns.cancel.mutate({ id: spawn.id })).toEqual({ players: 1 });
  outcomes.full = DONE.outcome;
  const again = {
    id: spawn.id,
    reason: 'Made room',
    commandIds: (await spawn.commands()).map(({ id }) => id),
  };
  const sent = await Promise.all([
    api.spawns.resend.mutate(again),
    api.spawns.resend.mutate(again),
  ]);
  expect(sent.map(({ players }) => players).sort()).toEqual([0, 1]);
  await spawn.reaches({ cancelled: 1, needs_checking: 1, done: 2 });
  expect(commands().slice(4)).toMatchObject([{ characterId: 'full', reason: 'Made room' }]);
  const actions = (await audited(api, 'spawn')).map(({ action }) => action);
  expect(actions).toEqual(['spawn.resend', 'spawn.cancel', 'spawn.create']);
  expect((await failureOf(api.spawns.cancel.mutate({ id: spawn.id }))).message).toMatch(/Nothing/);
});

test('a spawn is refused, whole, for bad input, a changed pack or a lack of permission', async () => {
  const { dashboard, agent, api } = await scripted(['a']);
  await dashboard.publish('item', 'bread', { label: 'Bread' });
  await dashboard.publish('lootTable', 'bin', { label: 'Bin', entries: [{ item: 'bread' }] });
  const { confirmed } = await planSpawn(api, agent.id);
  const refusals = [
    [{ reason: ' ' }, /Say why/],
    [{ characterIds: [] }, /at least one player/],
    [{ characterIds: ['a', 'nobody'] }, /no character "nobody"/],
    [{ gift: { ...PACK, count: 101 } }, /100/],
    [{ gift: { ...PACK, key: 'bread' } }, /"bread" has no pack/],
    [{ gift: { ...PACK, key: 'cake' } }, /Publish it first/],
    [{ gift: { type: 'case', key: 'bin', count: 1 } }, /not a lootbox/],
    [{ servings: 12 }, /now has 6 servings, not 12/],
  ];
  for (const [change, why] of refusals) {
    expect(
      (await failureOf(api.spawns.create.mutate({ ...confirmed, ...change }))).message,
    ).toMatch(why);
  }
  const audience = { type: 'job', job: 'police', includesOffline: true };
  expect((await failureOf(planSpawn(api, agent.id, { audience }))).message).toBe(
    'Nobody has this job.',
  );

  const editor = (await dashboard.addMember('editor')).api;
  const { spawns, rewards, map } = editor;
  for (const procedure of [
    spawns.create,
    spawns.resend,
    spawns.cancel,
    rewards.release,
    rewards.cancel,
    map.placePack,
    map.removePack,
  ]) {
    expect((await failureOf(procedure.mutate(request(confirmed)))).code).toBe('FORBIDDEN');
  }
  expect((await spawns.list.query({})).total).toBe(0);
  expect((await api.commands.list.query({})).total).toBe(0);
});
