import { expect, test } from 'vitest';
import { CLI_ACTOR } from '../src/server/auth/actor';
import { draftChanges, validDocument } from '../src/server/content/drafts';
import { editContent } from '../src/server/content/edit';
import { ownedDashboard } from './support/dashboard';
import { gameServer, liveSetup, SQUARE, WATER } from './support/game';

const PLAZA = { label: 'Plaza', shape: { type: 'sphere', centre: SQUARE, radius: 20 } };
const GUARD = { label: 'Guard', position: SQUARE };
const BIN = { label: 'Bin', entries: [{ item: 'water', min: 2, max: 2 }] };

const labelOn = (server, key) => server.call('GetItemDefinition', key)?.label;
const labelSeenBy = (player, key) => player.callExport('hotdrop', 'GetItemDefinition', key)?.label;
const zonesAtSquare = (server) => server.call('GetZonesAt', SQUARE.x, SQUARE.y, SQUARE.z);

function publishItems(dashboard, count, label = 'Thing', description = '') {
  const items = Array.from({ length: count }, (_, weight) =>
    validDocument(
      { kind: 'item', key: `thing_${weight}` },
      { label: `${label} ${weight}`, description, weight },
    ),
  );
  return editContent(dashboard.app(), CLI_ACTOR, async (edit) => {
    await edit.load(items);
    await draftChanges(edit, items, 'draft.import', { publish: true, note: '' });
  });
}

test('the agent restarts with the dashboard down and has all content', async () => {
  const { dashboard, server } = await liveSetup();
  await dashboard.publish('zone', 'plaza', PLAZA);
  await dashboard.publish('npc', 'guard', GUARD);
  await dashboard.publish('lootTable', 'bin', BIN);
  await server.live();
  await dashboard.stop();

  await server.game.crash();
  await server.boot();

  expect(labelOn(server, 'water')).toBe('Water');
  expect(zonesAtSquare(server)).toEqual(['plaza']);
  const player = await server.join('a');
  expect(server.call('GiveLoot', player.id, 'bin')).toEqual([{ item: 'water', count: 2 }]);
  await expect.poll(() => player.peds).toHaveLength(1);
  expect(labelSeenBy(player, 'water')).toBe('Water');
});

test('it catches up after missing releases, with only the changes', async () => {
  const { dashboard, server } = await liveSetup();
  await publishItems(dashboard, 300);
  await server.live();
  await server.game.close();
  await dashboard.publish('item', 'water', { ...WATER, label: 'Stale' });
  await dashboard.publish('zone', 'plaza', PLAZA);
  await dashboard.publish('item', 'water', { ...WATER, label: 'Spring water' });
  await expect.poll(server.row).toMatchObject({ state: 'offline', receipt: { release: 2 } });

  server.network.bytesToAgent = 0;
  await server.boot();
  await server.live();

  expect((await server.row()).receipt).toMatchObject({ release: 5, problems: [] });
  expect(labelOn(server, 'water')).toBe('Spring water');
  expect(zonesAtSquare(server)).toEqual(['plaza']);
  expect(server.network.bytesToAgent).toBeLessThan(5000);
});

test('players who join before, during and after a publish all get current content', async () => {
  const { dashboard, server } = await liveSetup();
  const before = await server.join('before');
  await expect.poll(() => labelSeenBy(before, 'water')).toBe('Water');
  const [during] = await Promise.all([
    server.join('during'),
    dashboard.publish('item', 'water', { ...WATER, label: 'Вода 💧' }),
  ]);
  await server.live();
  const after = await server.join('after');

  for (const player of [before, during, after]) {
    await expect.poll(() => labelSeenBy(player, 'water')).toBe('Вода 💧');
  }
});

test("a rollback restores the game's state, and held items stay", async () => {
  const { dashboard, server, api } = await liveSetup();
  const player = await server.join('a');
  await dashboard.publish('item', 'water', { ...WATER, label: 'Heavy water', weight: 900 });
  await dashboard.publish('item', 'gem', { label: 'Gem', weight: 7 });
  await dashboard.publish('zone', 'plaza', PLAZA);
  await dashboard.publish('npc', 'guard', { ...GUARD, blip: {} });
  await server.live();
  server.call('AddItemToPlayer', 'water', player.id, 'a', 1);
  server.call('AddItemToPlayer', 'gem', player.id, 'a', 1);
  await expect.poll(() => player.peds).toHaveLength(1);

  await api.releases.rollBack.mutate({ from: 5, to: 1 });
  await server.live();

  expect(zonesAtSquare(server)).toEqual([]);
  await expect.poll(() => labelSeenBy(player, 'water')).toBe('Water');
  expect([...player.peds, ...player.blips]).toEqual([]);
  await server.game.restartResource('hotdrop');
  expect(server.call('GetWeight', 'playerinventory-a')).toBe(507);
  expect(server.call('GetItemDefinition', 'gem')).toMatchObject({ label: 'Gem', retired: true });
  expect(server.call('AddItemToPlayer', 'gem', player.id, 'a', 1)).toBeNull();

  await api.releases.rollBack.mutate({ from: 6, to: 5 });
  await expect.poll(() => server.call('GetItemDefinition', 'gem').retired).toBe(false);
  expect(server.count('a', 'gem')).toBe(1);
});

test('a release in several parts is applied whole or not at all, wherever the server crashes', async () => {
  const { dashboard, server } = await liveSetup();
  const crashPoints = [
    { at: 'write', nth: 1 },
    { at: 'write', nth: 2, keepUnflushed: 1 },
    { at: 'write', nth: 180, keepUnflushed: 80 },
    { at: 'flush', nth: 1 },
  ];
  for (const [round, point] of crashPoints.entries()) {
    const label = `Round ${round}`;
    server.game.crashOnKvp(point);
    await publishItems(dashboard, 300, label, 'é'.repeat(4000));
    await expect.poll(() => server.game.crashed).toBe(true);

    server.network.down = true;
    await server.boot();
    const isNew = (index) => labelOn(server, `thing_${index}`)?.startsWith(label) ?? false;
    expect(new Set([0, 79, 150, 299].map(isNew)).size).toBe(1);

    server.network.down = false;
    await expect.poll(() => isNew(299)).toBe(true);
    await server.live();
  }
});

test('content that has drifted is replaced by a snapshot', async () => {
  const { server } = await liveSetup();
  await server.game.close();
  for (const key of server.kvp.keys('hotdrop', 'journal:')) {
    server.kvp.write(
      'hotdrop',
      key,
      server.kvp.get('hotdrop', key).replace('"Water"', '"Tampered"'),
    );
  }
  server.network.down = true;
  await server.boot();
  expect(labelOn(server, 'water')).toBe('Tampered');

  server.network.down = false;
  await expect.poll(() => labelOn(server, 'water')).toBe('Water');
});

test('moving to a dashboard with another history retires the old items', async () => {
  const { server } = await liveSetup();
  await server.join('a');
  server.call('AddItemToPlayer', 'water', null, 'a', 3);
  await server.game.nextTick();
  await server.game.close();

  const other = await ownedDashboard();
  await other.publish('item', 'bread', { label: 'Bread' });
  const { token } = await other.api.servers.add.mutate({
    name: 'Moved',
    mode: 'live',
    address: other.url,
  });
  await server.boot({ url: other.url, token });

  await expect.poll(() => labelOn(server, 'bread')).toBe('Bread');
  expect(server.call('GetItemDefinition', 'water').retired).toBe(true);
  expect(server.count('a', 'water')).toBe(3);
});

test('a preview server gets valid drafts, and a live one none', async () => {
  const { dashboard, server: live, api } = await liveSetup();
  const preview = await gameServer(dashboard, { name: 'Test', mode: 'preview' });
  await preview.boot();
  const player = await preview.join('a');
  await dashboard.save('lootTable', 'broken', { label: 'Broken', entries: [{ item: 'nothing' }] });
  await dashboard.save('item', 'gem', { label: 'Gem' });
  await dashboard.save('item', 'water', { ...WATER, label: 'Draft water' });

  await expect.poll(() => labelOn(preview, 'water')).toBe('Draft water');
  expect(labelOn(live, 'water')).toBe('Water');
  expect(preview.call('GiveLoot', player.id, 'broken')).toBeNull();
  expect(preview.consoleText()).toMatch(/no loot table "broken"/);
  preview.call('AddItemToPlayer', 'gem', player.id, 'a', 1);

  await api.content.discard.mutate({ documents: [await dashboard.current('item', 'gem')] });
  await expect.poll(() => preview.call('GetItemDefinition', 'gem').retired).toBe(true);
  expect(preview.count('a', 'gem')).toBe(1);

  await api.servers.update.mutate({ id: preview.id, name: 'Test', mode: 'live' });
  await expect.poll(() => labelOn(preview, 'water')).toBe('Water');
});

test('clients get no secrets, and a large catalogue reaches them in small pieces', async () => {
  const { dashboard, server } = await liveSetup();
  const secrets = {
    server: { export: 'SECRET.fn' },
    events: { useServer: 'SECRET' },
    extra: { a: 'SECRET' },
  };
  await dashboard.publish('item', 'water', { ...WATER, ...secrets, metadata: { code: 'SECRET' } });
  await dashboard.publish('lootTable', 'SECRET', BIN);
  await publishItems(dashboard, 400);
  await server.live();

  const player = await server.join('a');
  await expect.poll(() => labelSeenBy(player, 'thing_399')).toBe('Thing 399');

  expect(JSON.stringify(player.received)).not.toContain('SECRET');
  expect(player.received.length).toBeGreaterThan(5);
  expect(Math.max(...player.received.map(({ bytes }) => bytes))).toBeLessThan(8300);
});
