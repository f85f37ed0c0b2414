import { SPANS } from '@hotdrop/core/economy';
import { DAY_MS, HOUR_MS } from '@hotdrop/core/time';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { RECOUNT } from '../../bench/recount';
import { databaseFile } from '../../src/server/services';
import { failureOf, ownedDashboard } from '../support/dashboard';
import { hoursAgo, line, pruneUpTo, quietServer, THIS_HOUR } from './support';

const lines = fc.record({
  inventoryId: fc.constantFrom('playerinventory-a', 'stash'),
  unit: fc.constantFrom('item', 'money'),
  item: fc.constantFrom('water', 'cash', 'gold'),
  delta: fc.integer({ min: -9, max: 9 }),
  other: fc.constantFrom(undefined, undefined, 'trunk'),
  cause: fc.constantFrom('loot', 'shop'),
  by: fc.constant('test'),
});
// Around the edges of hours and days, and not in order.
const times = fc
  .tuple(fc.integer({ min: 1, max: 50 }), fc.constantFrom(-1, 0, 1))
  .map(([hours, offset]) => hoursAgo(hours) + offset);
const batches = fc.array(
  fc.record({
    on: fc.nat(1),
    resent: fc.nat(3),
    entries: fc.array(fc.tuple(times, fc.array(lines, { maxLength: 4 })), { maxLength: 4 }),
  }),
  { maxLength: 5 },
);

function addUp(rows, keyOf, amountOf) {
  const sums = {};
  for (const row of rows) sums[keyOf(row)] = (sums[keyOf(row)] ?? 0) + amountOf(row);
  return Object.fromEntries(Object.entries(sums).filter(([, sum]) => sum !== 0));
}

test('roll-ups equal a recount, through resent batches and after pruning', async () => {
  // It reads the tables from the file.
  const dashboard = await ownedDashboard({ databaseUrl: undefined });
  const { db } = dashboard.app();
  const servers = [await quietServer(dashboard, 'One'), await quietServer(dashboard, 'Two')];
  const sqlite = new Sqlite(databaseFile(dashboard.dataDir));
  onTestFinished(() => void sqlite.close());
  const all = (table) =>
    sqlite.prepare(`select * from ${table} order by 1, 2, 3, 4, 5, 6, 7`).all();
  const rollUps = () =>
    [all('flows_by_source'), all('flows_by_item')].map(
      (rows) => new Set(rows.map((row) => JSON.stringify(row))),
    );
  const sent = [[], []];
  const stored = () =>
    sent.flatMap((entries, on) =>
      entries.flatMap(({ at, ledger }) => ledger.map((each) => ({ ...each, at, on }))),
    );

  async function expectRecounted() {
    for (const [span, length] of Object.entries(SPANS)) {
      const scope = { span, from: 0, to: THIS_HOUR + DAY_MS, serverIds: [servers[0].id] };
      const flows = await db.flows.bySource({ unit: 'item' }, scope);
      const own = stored().filter(({ on, unit, other }) => on === 0 && unit === 'item' && !other);
      for (const [side, sign] of Object.entries({ created: 1, destroyed: -1 })) {
        const keyOf = ({ at, cause }) => [Math.floor(at / length) * length, cause];
        expect(
          addUp(
            flows,
            ({ start, cause }) => [start, cause],
            (flow) => flow[side],
          ),
        ).toEqual(addUp(own, keyOf, ({ delta }) => Math.max(0, sign * delta)));
      }
    }
  }

  const property = fc.asyncProperty(batches, async (some) => {
    for (const { on, resent, entries } of some) {
      const fresh = entries.map(([at, ledger]) => servers[on].entry(at, ledger));
      await servers[on].store([...sent[on].slice(sent[on].length - resent), ...fresh]);
      sent[on].push(...fresh);
    }
    await expectRecounted();
  });
  await fc.assert(property, { seed: 8, numRuns: 25, endOnFailure: true });

  const kept = rollUps();
  expect(kept[0].size).toBeGreaterThan(200);
  sqlite.exec(RECOUNT);
  expect(rollUps()).toEqual(kept);

  await pruneUpTo(dashboard, hoursAgo(25));
  await servers[0].store(sent[0]);
  expect(rollUps()).toEqual(kept);
  expect(all('ledger')).toHaveLength(stored().filter(({ at }) => at >= hoursAgo(25)).length);
  const remaining = [...all('ledger'), ...sqlite.prepare('select * from carried_forward').all()];
  expect(
    addUp(
      remaining,
      (row) => [row.server_id, row.inventory_id, row.unit, row.item],
      (row) => row.delta ?? row.balance,
    ),
  ).toEqual(
    addUp(
      stored(),
      (row) => [servers[row.on].id, row.inventoryId, row.unit, row.item],
      (row) => row.delta,
    ),
  );
});

test('the charts leave out moves, mark releases, and compare the same hours around one', async () => {
  const dashboard = await ownedDashboard();
  const { api } = dashboard;
  const { db } = dashboard.app();
  const [main, other] = [await quietServer(dashboard), await quietServer(dashboard, 'Other')];
  const { hash } = await db.releases.head();
  const release = { hash, note: 'More gold', restores: null, changeCount: 0, author: 'owner' };
  await db.releases.add({ ...release, number: 1, createdAt: hoursAgo(60) + HOUR_MS / 2 }, []);
  await main.report(hoursAgo(83), line('gold', 2));
  await main.report(hoursAgo(60), line('gold', 100));
  await main.report(hoursAgo(59), line('gold', 9), line('gold', -4, { cause: 'shop' }));
  await main.report(hoursAgo(59), line('gold', 50, { other: 'stash' }), line('water', 1));
  await other.report(hoursAgo(59), line('gold', 1000), line('cash', 7, { unit: 'money' }));

  const lens = { serverId: main.id, subject: { unit: 'item', item: 'gold' } };
  const week = await api.economy.charts.query({ ...lens, range: 'week' });
  expect(week.releases).toMatchObject([{ number: 1 }]);
  expect(week.charts[0].flows.slice(2)).toEqual([
    { start: hoursAgo(59), cause: 'loot', created: 9, destroyed: 0 },
    { start: hoursAgo(59), cause: 'shop', created: 0, destroyed: 4 },
  ]);
  expect((await api.economy.charts.query({ range: 'day' })).releases).toEqual([]);
  await main.report(hoursAgo(170), line('gold', 5000));
  await main.report(hoursAgo(166), line('water', 4));
  expect(await api.economy.charts.query({ range: 'week' })).toMatchObject({
    growing: [
      { item: 'gold', created: 1111, destroyed: 4 },
      { item: 'water', created: 5 },
    ],
    accounts: [{ item: 'cash', created: 7 }],
  });
  expect(await api.economy.release.query({ serverId: main.id, number: 1 })).toMatchObject({
    hours: 23,
    items: [
      { name: 'gold', before: { created: 2 }, after: { created: 9, destroyed: 4 } },
      { name: 'water', before: { created: 0 }, after: { created: 1 } },
    ],
  });

  const viewer = await dashboard.addMember('viewer');
  const refused = await failureOf(viewer.api.economy.setRetention.mutate({ days: 30 }));
  expect(refused.code).toBe('FORBIDDEN');
  expect((await failureOf(api.economy.setRetention.mutate({ days: 1 }))).code).toBe('BAD_REQUEST');
});
