import { expect, onTestFinished, test, vi } from 'vitest';
import { bridged, GEM, targetsNamed } from './bridges/support';
import { forging, publishPoint } from './gameplay/support';
import { failureOf, ownedDashboard } from './support/dashboard';
import { fed } from './support/feed';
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
  await publishDrafts(dashboard);
}

async function publishDrafts({ api }) {
  await api.releases.publish.mutate({ documents: await api.releases.drafts.query() });
}

const ALWAYS = { start: '2020-01-01T00:00', end: '2099-01-01T00:00' };
const eventOf = (changes, more = {}) => ({ label: 'Fair', schedule: ALWAYS, changes, ...more });
const show = (kind, key) => ({ type: 'show', kind, key });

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
    { key: 'plaza', before: null, after: PLAZA },
    { key: 'lantern', before: null },
    { key: 'water', before: { weight: 500 }, after: { weight: 1000 } },
  ]);
  expect((await preview(other.id)).changes).toEqual([]);
  expect((await preview(server.id, Date.parse('2026-04-02T12:00Z'))).changes).toEqual([]);

  await dashboard.save('liveEvent', 'market', { ...NIGHT_MARKET, label: 'Unreviewed' });
  await api.events.stop.mutate({ key: 'market' });
  await expect.poll(() => seenOn(server)).toEqual(closed(500));
  await expect.poll(() => api.events.running.query()).toEqual([]);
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

test('what names an event’s item goes on working, and a craft that the end cuts short costs nothing', async () => {
  const world = await liveSetup();
  const { dashboard, server, api } = world;
  const bin = {
    label: 'Bin',
    entries: [
      { type: 'table', table: 'gifts', weight: 1e9 },
      { item: 'water', weight: 1e-6 },
    ],
  };
  const [ingredients, outputs] = [[{ item: 'water' }], [{ item: 'lantern' }]];
  await dashboard.save('item', 'lantern', { label: 'Lantern' });
  await dashboard.save('lootTable', 'gifts', { label: 'Gifts', entries: outputs });
  await dashboard.save('lootTable', 'bin', bin);
  await dashboard.save('recipe', 'lantern', {
    label: 'Lantern',
    benches: ['table'],
    ingredients,
    outputs,
    seconds: 1.5,
  });
  await dashboard.save('liveEvent', 'fair', eventOf([show('item', 'lantern')]));
  await publishDrafts(dashboard);
  const bench = await publishPoint(world, 'bench', { use: { type: 'crafting', bench: 'table' } });
  const player = await server.joinKnown('a');
  const rolled = () => server.call('GiveLoot', player.id, 'bin')?.[0].item;
  expect(rolled()).toBe('lantern');

  server.call('AddItemToPlayer', 'water', player.id);
  const { open, send, screen } = forging(player);
  await open(bench);
  send({ type: 'craft', recipe: 'lantern', count: 1 });
  await expect.poll(() => fed(player, 'progress')).not.toEqual([]);
  await api.events.stop.mutate({ key: 'fair' });
  await expect.poll(screen, { timeout: 5000 }).toBe(null);
  expect([server.count('a', 'water'), server.count('a', 'lantern')]).toEqual([1, 1]);
  expect(rolled()).toBe('water');

  const refused = await failureOf(server.command('give', 'a', { item: 'lantern', count: 1 }));
  expect(refused.message).toMatch(/because of a live event/);

  await dashboard.publish('item', 'bread', { label: 'Bread' });
  await dashboard.publish('lootTable', 'gifts', {
    label: 'Gifts',
    entries: [...outputs, { item: 'bread' }],
  });
  await server.live();
  expect(rolled()).toBe('bread');
});

test.each(targetsNamed('qbox', 'qbcore'))(
  'on $name, an event’s end undoes its changes, and its item stays with those who hold it',
  async (target) => {
    const { dashboard, server, platform, play, problems } = await bridged(target);
    await dashboard.api.servers.importItems.mutate({ id: server.id });
    const heavier = {
      type: 'field',
      kind: 'item',
      keys: ['radio_set'],
      path: 'weight',
      value: 4000,
    };
    await dashboard.save('item', 'gem', GEM);
    await dashboard.save('liveEvent', 'fair', eventOf([show('item', 'gem'), heavier]));
    await publishDrafts(dashboard);
    await server.live();
    const player = await play('one');
    expect(await platform.definition('radio_set')).toMatchObject({ weight: 4000 });
    expect(await player.give('gem')).toBeTruthy();

    await dashboard.api.events.stop.mutate({ key: 'fair' });
    await server.live();
    expect(await platform.definition('radio_set')).toMatchObject({ weight: 1000 });
    expect(await player.give('gem')).toBeFalsy();
    expect(await player.slotOf('gem')).toMatchObject({ label: 'Gem', count: 1 });
    expect(await problems()).toEqual([]);
  },
);

test('the editor and the calendar know of clashes, and of what an event takes away', async () => {
  const { api, ...dashboard } = await ownedDashboard();
  const heavier = { type: 'field', kind: 'item', path: 'weight', operation: 'add', value: 1 };
  const nightly = { start: '2030-01-01T22:00', end: '2030-01-01T23:00', repeat: 'daily' };
  const once = { start: '2030-01-02T20:00', end: '2030-01-02T22:30' };
  await dashboard.publish('item', 'water', WATER);
  await dashboard.publish('zone', 'plaza', PLAZA);
  await dashboard.publish('liveEvent', 'nightly', eventOf([heavier], { schedule: nightly }));
  await dashboard.save('liveEvent', 'once', eventOf([heavier], { label: 'Once', schedule: once }));

  const range = { start: Date.parse('2030-01-01T00:00Z'), end: Date.parse('2030-01-03T00:00Z') };
  const clashes = async (drafts) =>
    (await api.events.calendar.query({ ...range, drafts })).map(({ clashesWith }) => clashesWith);
  expect(await clashes(false)).toEqual([[], []]);
  expect(await clashes(true)).toEqual([[], ['Fair'], ['Once']]);

  const data = eventOf([show('zone', 'plaza'), heavier], { enabled: false });
  expect(await api.events.rehearse.query({ key: 'new', data })).toMatchObject({
    takenAway: [{ kind: 'zone', key: 'plaza' }],
    changeCount: 2,
    nextRuns: [{ end: Date.parse('2099-01-01T00:00Z') }],
  });
});

test('a preview lays events over the releases that are scheduled before its moment', async () => {
  const { api, ...dashboard } = await ownedDashboard();
  const doubled = { type: 'field', kind: 'item', path: 'weight', operation: 'multiply', value: 2 };
  await dashboard.publish('item', 'water', WATER);
  await dashboard.save('item', 'water', { ...WATER, weight: 300 });
  await dashboard.save('liveEvent', 'fair', eventOf([doubled]));
  const at = Date.now() + 3_600_000;
  await api.releases.publish.mutate({ documents: await api.releases.drafts.query(), at });

  expect((await api.events.contentAt.query({ at: at - 1 })).changes).toEqual([]);
  expect(await api.events.contentAt.query({ at })).toMatchObject({
    events: [{ key: 'fair' }],
    releases: [{ dueAt: at }],
    changes: [{ key: 'water', before: { weight: 500 }, after: { weight: 600 } }, { key: 'fair' }],
  });
});
