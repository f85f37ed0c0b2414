import { HOUR_MS } from '@hotdrop/core/time';
import { expect, test } from 'vitest';
import { followReversals } from '../../src/server/economy/reversals';
import { bridged, FOREIGN_TARGETS, GEM } from '../bridges/support';
import { audited, PACK, PACKED_WATER, planSpawn, request } from '../spawning/support';
import { failureOf, ownedDashboard } from '../support/dashboard';
import { liveSetup } from '../support/game';
import { scriptedAgent } from '../support/scripted-agent';
import { line, pruneUpTo, run, THIS_HOUR } from './support';

function reversalOf(api, { id }) {
  const report = () => api.economy.reversal.query({ id });
  return {
    preview: () => api.economy.previewReversal.query({ id }),
    send: () => api.economy.reverse.mutate({ id, reason: 'A mistake' }),
    reports: (expected) => expect.poll(report).toMatchObject(expected),
  };
}

test('a reversal takes what is left of a spawn, once, and needs no ledger', async () => {
  const { dashboard, server, api } = await liveSetup();
  await dashboard.publish('item', 'water', PACKED_WATER);
  const ids = ['keeper', 'spender', 'leaver', 'absent'];
  const [, spender, leaver, absent] = await Promise.all(ids.map((id) => server.joinKnown(id)));
  const packs = { item: 'pack_water', count: 1 };
  await (await server.command('give', 'keeper', packs)).reaches('done');
  const spawn = await planSpawn(api, server.id, { gift: { ...PACK, count: 2 } });
  await absent.disconnect();
  await spawn.send();
  await spawn.reaches({ done: 3, waiting: 1 });
  await (await server.command('take', 'spender', packs)).reaches('done');
  server.call('AddItemToPlayer', 'pack_water', spender.id, null, 1);
  await leaver.disconnect();

  const reversal = reversalOf(api, spawn);
  const total = (back) => [{ unit: 'item', item: 'pack_water', given: 6, back }];
  await expect.poll(reversal.preview).toMatchObject({ totals: total(5), offline: 1, waiting: 1 });
  await pruneUpTo(dashboard, THIS_HOUR + 2 * HOUR_MS);
  expect(await server.ledger('keeper')).toEqual([]);
  await Promise.all([reversal.send(), reversal.send()]);
  const short = { name: 'Player spender', state: 'short', missing: [{ given: 2, back: 1 }] };
  await reversal.reports({
    totals: total(3),
    open: [{ name: 'Player leaver', state: 'waiting' }, short],
  });

  await Promise.all([server.joinKnown('leaver'), server.joinKnown('absent')]);
  await reversal.reports({ totals: total(5), whole: 2, open: [short] });
  await reversal.send();
  await run(followReversals, dashboard, Date.now());
  expect(ids.map((id) => server.count(id, 'pack_water'))).toEqual([1, 1, 0, 0]);
  expect(await spawn.counts()).toEqual({ done: 3, cancelled: 1 });
  const entries = await audited(api, 'spawn');
  expect(entries.map(({ action }) => action)).toEqual(['spawn.reverse', 'spawn.create']);
  const again = api.spawns.resend.mutate(request({ id: spawn.id, commandIds: [] }));
  expect((await failureOf(again)).message).toBe('This spawn has been reversed.');

  const loot = [{ item: 'water', bonusCash: 40 }];
  await dashboard.publish('lootTable', 'crate', { label: 'Crate', entries: loot });
  await (await server.command('give', 'keeper', { item: 'water', count: 3 })).reaches('done');
  const roll = await planSpawn(api, server.id, {
    audience: { type: 'selection' },
    characterIds: ['keeper'],
    gift: { type: 'roll', key: 'crate' },
  });
  await roll.send();
  await roll.reaches({ done: 1 });
  await (await server.command('setMoney', 'keeper', { account: 'cash', balance: 15 })).reaches(
    'done',
  );
  await reversalOf(api, roll).send();
  await reversalOf(api, roll).reports({
    totals: [
      { item: 'water', given: 1, back: 1 },
      { item: 'cash', given: 40, back: 15 },
    ],
  });

  // As after the server's store has gone back to a backup from before the grant.
  const items = [{ item: 'water', count: 1 }];
  const action = { type: 'takeBack', grantId: 'forgotten', items, money: [] };
  const stray = request({ serverId: server.id, characterId: 'keeper', action, staff: 'owner' });
  await dashboard.app().db.commands.add(stray);
  dashboard.app().agents.deliverCommands(server.id);
  const outcome = async () => (await api.commands.get.query({ id: stray.id })).outcome;
  await expect.poll(outcome).toMatchObject({ state: 'failed', code: 'unknown_grant' });
  expect(server.count('keeper', 'water')).toBe(3);
});

test('a part that is on its way is taken back once it lands, and one in doubt is not', async () => {
  const dashboard = await ownedDashboard();
  await dashboard.publish('item', 'water', PACKED_WATER);
  const agent = await scriptedAgent(dashboard);
  await agent.arrive({ characterId: 'a' });
  await agent.arrive({ characterId: 'b', source: 2 });
  const done = { state: 'done', items: [{ item: 'pack_water', count: 1 }] };
  const doubt = { state: 'needs_checking', message: 'A crash' };
  agent.replies.command = ({ characterId }) => ({ outcome: characterId === 'a' ? done : doubt });
  const spawn = await planSpawn(dashboard.api, agent.id);
  await spawn.send();
  await spawn.reaches({ done: 1, needs_checking: 1 });

  const reversal = reversalOf(dashboard.api, spawn);
  expect(await reversal.preview()).toMatchObject({ players: 0, onItsWay: 1, inDoubt: 1 });
  await reversal.send();
  await reversal.reports({ open: [{ state: 'waiting' }, { state: 'short' }] });
  const [{ id }] = await spawn.commands({ state: 'done' });
  const ledger = [line('pack_water', 1, { stackId: 'given' })];
  await agent.report({ command: { id, outcome: done }, ledger });
  await run(followReversals, dashboard, Date.now());
  await reversal.reports({ isFollowing: false, whole: 1, open: [{ characterId: 'b' }] });
  expect(agent.asked.filter(([, asked]) => asked.action?.type === 'takeBack')).toMatchObject([
    ['command', { characterId: 'a', action: { grantId: id, items: [{ stackId: 'given' }] } }],
  ]);
});

test.each(FOREIGN_TARGETS)('on $name, a reversal leaves what they had before', async (target) => {
  const items = { gem: { ...GEM, pack: { amount: 3 } } };
  const { dashboard, server, playKnown } = await bridged(target, { items });
  const player = await playKnown('one');
  const gift = { ...PACK, key: 'gem' };
  const spawns = [];
  for (const count of [1, 2]) {
    const spawn = await planSpawn(dashboard.api, server.id, { gift: { ...gift, count } });
    await spawn.send();
    await spawn.reaches({ done: 1 });
    spawns.push(spawn);
  }
  const reversal = reversalOf(dashboard.api, spawns[1]);
  await expect.poll(reversal.preview).toMatchObject({ totals: [{ given: 2, back: 2 }] });
  await reversal.send();
  await reversal.reports({ whole: 1, open: [] });
  expect(await player.holds('pack_gem')).toBe(1);
});
