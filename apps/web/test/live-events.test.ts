import { expect, onTestFinished, test, vi } from 'vitest';
import { failureOf } from './support/dashboard';
import { gameServer, liveSetup, SQUARE, WATER } from './support/game';

const PLAZA = { label: 'Plaza', shape: { type: 'sphere', centre: SQUARE, radius: 20 } };

// Summer time starts in Berlin at 01:00 UTC on 29 March 2026, within the first night.
const NIGHT_MARKET = {
  label: 'Night market',
  startMessage: 'The market is open',
  schedule: {
    timeZone: 'Europe/Berlin',
    start: '2026-03-28T22:00',
    end: '2026-03-29T06:00',
    repeat: 'daily',
  },
  changes: [
    { type: 'show', kind: 'zone', key: 'plaza' },
    { type: 'show', kind: 'item', key: 'lantern' },
    {
      type: 'field',
      kind: 'item',
      keys: ['water'],
      path: 'weight',
      operation: 'multiply',
      value: 2,
    },
  ],
};

/** One clock for the dashboard and its servers. It stands still between settings. */
function controlledClock(start) {
  const now = vi.spyOn(Date, 'now').mockReturnValue(Date.parse(start));
  onTestFinished(() => now.mockRestore());
  return { set: (time) => now.mockReturnValue(Date.parse(time)) };
}

async function publishMarket(dashboard, more = {}) {
  await dashboard.save('zone', 'plaza', PLAZA);
  await dashboard.save('item', 'lantern', { label: 'Lantern' });
  await dashboard.save('liveEvent', 'market', { ...NIGHT_MARKET, ...more });
  const documents = await dashboard.api.releases.drafts.query();
  await dashboard.api.releases.publish.mutate({ documents });
}

const seenOn = (server) => ({
  running: server.call('IsEventActive', 'market'),
  zones: server.call('GetZonesAt', SQUARE.x, SQUARE.y, SQUARE.z),
  weight: server.call('GetItemDefinition', 'water').weight,
});
const open = (weight) => ({ running: true, zones: ['plaza'], weight });
const closed = (weight) => ({ running: false, zones: [], weight });

test('an event starts and ends by itself through a publish, a restart, an outage and summer time', async () => {
  const { dashboard, server, api } = await liveSetup({ wallClock: () => Date.now() });
  const clock = controlledClock('2026-03-28T20:59:59Z');
  await publishMarket(dashboard);
  await server.live();
  const player = await server.join('a');
  const printed = () => server.game.console.map(({ text }) => text);
  await server.runLua(
    'listener',
    "AddEventHandler('hotdrop:eventStarted', function(key) print(key, exports.hotdrop:GetActiveEvents()[1].endsAt) end)",
  );
  expect(seenOn(server)).toEqual(closed(500));
  expect(server.call('AddItem', 'lantern', 'playerinventory-a')).toBeFalsy();

  clock.set('2026-03-28T21:00Z');
  await expect.poll(() => seenOn(server)).toEqual(open(1000));
  expect(printed()).toContain(`market\t${Date.parse('2026-03-29T04:00Z') / 1000}`);
  await expect.poll(() => JSON.stringify(player.received)).toContain('The market is open');
  await expect
    .poll(() => api.events.running.query())
    .toMatchObject([{ servers: [{ confirmed: true }] }]);
  expect(server.call('AddItem', 'lantern', 'playerinventory-a')).toBeTruthy();

  await dashboard.publish('item', 'water', { ...WATER, weight: 300 });
  await server.live();
  expect(seenOn(server)).toEqual(open(600));

  await dashboard.stop();
  clock.set('2026-03-29T03:59:59Z');
  await server.game.crash();
  await server.boot();
  expect(seenOn(server)).toEqual(open(600));

  clock.set('2026-03-29T04:00Z');
  await expect.poll(() => seenOn(server)).toEqual(closed(300));
  expect(server.count('a', 'lantern')).toBe(1);
  expect(server.call('AddItem', 'lantern', 'playerinventory-a')).toBeFalsy();

  clock.set('2026-03-29T20:00Z');
  await expect.poll(() => seenOn(server)).toEqual(open(600));
  await server.game.crash();
  clock.set('2026-03-30T04:00Z');
  await server.boot();
  expect(seenOn(server)).toEqual(closed(300));
  expect(server.call('GetItemDefinition', 'lantern')).toMatchObject({ label: 'Lantern' });
});

test('an event runs on its own servers, can be previewed, and stops at a button', async () => {
  const { dashboard, server, api } = await liveSetup({ wallClock: () => Date.now() });
  const other = await gameServer(dashboard, { name: 'Other', wallClock: () => Date.now() });
  await other.boot();
  const clock = controlledClock('2026-04-01T21:00Z');
  const broken = { type: 'field', kind: 'item', keys: ['water'], path: 'maxStack', value: -1 };
  await publishMarket(dashboard, {
    servers: [server.id],
    changes: [...NIGHT_MARKET.changes, broken],
  });
  await expect.poll(() => seenOn(server)).toEqual(open(1000));
  await other.live();
  expect(seenOn(other)).toEqual(closed(500));
  await expect
    .poll(async () => (await server.row()).receipt.problems)
    .toMatchObject([{ key: 'market', message: expect.stringMatching(/Item "water".*maxStack/) }]);

  const preview = (serverId, at = Date.now()) => api.events.contentAt.query({ at, serverId });
  expect((await preview(server.id)).changes).toMatchObject([
    { key: 'water', before: { weight: 500 }, after: { weight: 1000 } },
    { key: 'plaza', before: null, after: PLAZA },
    { key: 'lantern', before: null },
  ]);
  expect((await preview(other.id)).changes).toEqual([]);
  expect((await preview(server.id, Date.parse('2026-04-02T12:00Z'))).changes).toEqual([]);

  await dashboard.save('liveEvent', 'market', { ...NIGHT_MARKET, label: 'Unreviewed' });
  await api.events.stop.mutate({ key: 'market' });
  await expect.poll(() => seenOn(server)).toEqual(closed(500));
  expect((await failureOf(api.events.stop.mutate({ key: 'market' }))).message).toMatch(
    /not running/,
  );
  expect(await api.content.get.query({ kind: 'liveEvent', key: 'market' })).toMatchObject({
    published: { label: 'Night market', stoppedAt: Date.now() },
    data: { label: 'Unreviewed', stoppedAt: Date.now() },
  });

  clock.set('2026-04-02T20:00Z');
  await expect.poll(() => seenOn(server)).toEqual(open(1000));
});
