import { slotsAsGrid } from '@hotdrop/core/bridges';
import { expect, test } from 'vitest';
import { watchForDuplicates, watchForRises } from '../../src/server/economy/alerts';
import { SETTLE_MS } from '../../src/server/economy/duplicates';
import { ownedDashboard } from '../support/dashboard';
import { ON_QBCORE, scriptedAgent } from '../support/scripted-agent';
import { hoursAgo, line, quietServer, run, THIS_HOUR } from './support';

const open = async ({ api }) => (await api.economy.alerts.query({})).rows;

test('a sudden rise is raised once, and not for moves, returns or a new server', async () => {
  const dashboard = await ownedDashboard();
  const [main, fresh] = [await quietServer(dashboard), await quietServer(dashboard, 'New')];
  const cash = (delta) => line('cash', delta, { unit: 'money', cause: 'script' });
  await main.report(hoursAgo(72), line('gold', 20), line('water', 100), cash(3000));
  await main.report(hoursAgo(1), line('gold', 100), line('water', 499), line('rare', 24));
  await main.report(hoursAgo(1), line('iron', 900, { other: 'stash' }), cash(14_999));
  await main.report(hoursAgo(1), line('wood', 900, { cause: 'recovered' }));
  await fresh.report(hoursAgo(1), line('gold', 5000));
  await run(watchForRises, dashboard, THIS_HOUR);
  const [alert] = await open(dashboard);
  expect(await open(dashboard)).toMatchObject([
    {
      serverName: 'Main',
      title: 'Sudden rise in gold',
      message:
        '100 created in one hour, mostly by "loot". In the week before, the most in an hour was 20.',
    },
  ]);

  await dashboard.api.economy.dismissAlert.mutate({ id: alert.id });
  await main.report(THIS_HOUR, line('gold', 400), cash(15_000));
  await run(watchForRises, dashboard, THIS_HOUR + 1);
  expect(await open(dashboard)).toMatchObject([{ title: 'Sudden rise in cash money' }]);
  expect(await dashboard.app().db.alerts.after(alert.id)).toMatchObject([{ item: 'cash' }]);
  const { rows } = await dashboard.api.audit.list.query({});
  expect(rows.filter(({ action }) => action === 'alert.dismiss')).toHaveLength(1);
});

test('a serial counts as twice only when both are certain, and top holders follow the mirror', async () => {
  const dashboard = await ownedDashboard();
  await dashboard.publish('item', 'pistol', { label: 'Pistol', value: 900 });
  await dashboard.publish('item', 'pill', { label: 'Pill', stack: true, value: 2 });
  const agent = await scriptedAgent(dashboard, ON_QBCORE);
  let now = Date.now();

  function copy(id, ...serials) {
    const slots = serials.map((serie, index) => {
      const item = serie === 'batch' ? 'pill' : 'pistol';
      return { slot: index + 1, item, count: 1, weight: 1, label: item, metadata: { serie } };
    });
    return slotsAsGrid(id, { slots, slotCount: 9, weight: 1, maxWeight: 99 }, now);
  }
  const carries = (id, ...serials) => agent.report({}, [copy(`playerinventory-${id}`, ...serials)]);
  async function watch(rounds) {
    for (let round = 0; round < rounds; round++) {
      await run(watchForDuplicates, dashboard, now);
      now += SETTLE_MS;
    }
    return (await open(dashboard)).map(({ serial }) => serial);
  }
  for (const [source, characterId] of ['a', 'b', 'gone'].entries()) {
    const profile = { job: null, gang: null, money: { cash: 10 * source, bank: 25 - 12 * source } };
    await agent.arrive({ characterId, name: characterId, source: source + 1, profile });
  }
  await carries('gone', 'left');
  await agent.send('presence', { online: [], offline: ['gone'], inventories: [] });
  await agent.report({}, [copy('stash', 'stashed')]);
  await carries('a', 'moved', 'batch');

  await carries('b', 'moved', 'batch', 'stashed', 'left');
  expect(await watch(1)).toEqual([]);
  await agent.leave();
  expect(await watch(3)).toEqual([]);
  await agent.connect();
  for (const [source, characterId] of ['a', 'b'].entries()) {
    await agent.arrive({ characterId, name: characterId, source: source + 1 });
  }
  expect(await watch(1)).toEqual([]);
  await carries('a', 'batch');
  expect(await watch(3)).toEqual([]);

  await agent.report({}, [copy('stash', 'stashed')]);
  expect(await watch(2)).toEqual(['stashed']);
  await carries('a', 'moved', 'batch');
  expect(await watch(3)).toEqual(['moved', 'stashed']);
  const [alert] = await open(dashboard);
  expect(alert).toMatchObject({
    title: 'Serial moved exists twice',
    message: 'pistol, held by a and b.',
  });
  await dashboard.api.economy.dismissAlert.mutate({ id: alert.id });
  await carries('a', 'moved', 'moved', 'batch');
  expect(await watch(3)).toEqual(['stashed']);

  const top = async (subject) =>
    (await dashboard.api.economy.topHolders.query({ subject })).map(
      (row) => `${row.name} ${row.amount}`,
    );
  expect(await top({ unit: 'item' })).toEqual(['b 2702', 'a 1802', 'gone 900', 'stash 900']);
  expect(await top({ unit: 'item', item: 'pill' })).toEqual(['a 1', 'b 1']);
  expect(await top({ unit: 'money' })).toEqual(['a 25', 'b 23', 'gone 21']);
  expect(await top({ unit: 'money', item: 'cash' })).toEqual(['gone 20', 'b 10']);
});
