import { expect, test } from 'vitest';
import { failureOf, ownedDashboard } from '../support/dashboard';
import { gameServer } from '../support/game';
import { now, pockets, recoverySetup, request } from './recovery-support';
import { atInventory } from './support';

const purgesOf = (api, item) => api.recovery.purges.query({ item });
const reaches = (api, item, state) =>
  expect.poll(async () => (await purgesOf(api, item)).purges[0]?.state).toBe(state);

test('a purge shows its count, takes the item everywhere, and is undone once with its state', async () => {
  const { server, api, holds, stackOf, audited, expectTrueLedger } = await recoverySetup();
  const [a, b] = [await server.joinKnown('a'), await server.joinKnown('b')];
  server.call('AddItemToPlayer', 'bag', a.id);
  server.call('AddItemToPlayer', 'water', b.id, null, 3, { from: 'the well' });
  await holds(pockets('a'), ['1 bag']);
  server.call('AddItemStack', 'water', `item-${(await stackOf(pockets('a'), 'bag')).id}`, 2);
  for (const id of ['kept', 'razed']) {
    server.game.emit('Inventory:Create', id, 'default');
    server.call('AddItemStack', 'water', id, 4);
  }
  b.disconnect();
  await holds('razed', ['4 water']);
  const beforePurge = { serverId: server.id, at: await now() };
  expect((await purgesOf(api, 'water')).held).toMatchObject([{ items: 13, holders: 4 }]);

  const purge = request({ item: 'water', serverIds: [server.id] });
  expect(await failureOf(api.recovery.purge.mutate({ ...purge, reason: ' ' }))).toMatchObject({
    fields: [{ path: 'reason' }],
  });
  await api.recovery.purge.mutate(purge);
  await reaches(api, 'water', 'purged');
  server.call('AddItemToPlayer', 'water', a.id);
  await api.recovery.purge.mutate(purge);
  server.call('DeleteInventory', 'razed');
  await holds(pockets('a'), ['1 bag', '1 water']);
  const { held, purges } = await purgesOf(api, 'water');
  expect([held, purges]).toMatchObject([[{ items: 1 }], [{ taken: 13 }]]);

  const undo = request({ id: purges[0].id });
  await api.recovery.undoPurge.mutate(undo);
  expect((await failureOf(api.recovery.undoPurge.mutate(undo))).message).toMatch(/already/);
  await reaches(api, 'water', 'undone');
  expect((await purgesOf(api, 'water')).purges).toMatchObject([{ returned: 13, unclaimed: 4 }]);
  await holds(pockets('a'), ['1 bag', '3 water']);
  await holds('kept', ['4 water']);
  const razed = await api.recovery.previewRestore.query({ ...beforePurge, inventoryId: 'razed' });
  expect(razed).toMatchObject({
    added: [],
    gone: [{ item: 'water', count: 4, wentTo: [{ inventoryId: 'unclaimed-1', count: 4 }] }],
  });
  await holds('unclaimed-1', ['4 water']);
  expect(await stackOf(pockets('b'), 'water')).toMatchObject({
    count: 3,
    metadata: { from: 'the well' },
  });
  await expectTrueLedger();
  expect([await audited('inventory.purge'), await audited('inventory.undoPurge')]).toMatchObject([
    [{ after: { items: 13, holders: 4, reason: 'Testing' } }],
    [{ targetKey: 'water' }],
  ]);
});

test('a store that the dashboard has never seen is mirrored whole, and its purge and undo survive crashes', async () => {
  const { dashboard, api } = await recoverySetup();
  const server = await gameServer(dashboard, { name: 'Old' });
  const STASHES = 450;
  for (let number = 0; number < STASHES; number++) {
    const stack = { id: `s${number}`, item: 'water', count: 2, x: 0, y: 0, width: 1, height: 1 };
    const stash = { id: `stash-${number}`, width: 2, height: 2, maxWeight: 9000, revision: 'r' };
    const text = JSON.stringify({ ...stash, weight: 1000, stacks: [stack] });
    server.kvp.write('hotdrop', `state:inventory:${stash.id}`, text);
  }
  server.kvp.flush();
  await server.boot();
  const heldOnOld = async () => (await purgesOf(api, 'water')).held[1];
  await expect.poll(heldOnOld).toMatchObject({ items: 2 * STASHES, holders: STASHES });

  async function crashDuring(work, point) {
    server.game.crashOnKvp(point);
    await work();
    await expect.poll(() => server.game.crashed).toBe(true);
  }
  const purge = request({ item: 'water', serverIds: [server.id] });
  await crashDuring(() => api.recovery.purge.mutate(purge), {
    at: 'write',
    nth: 100,
    keepUnflushed: 3,
  });
  // It finishes by itself, without the dashboard.
  server.network.down = true;
  await server.boot();
  await expect.poll(() => server.call('ItemCount', 'stash-99', 'water')).toBe(0);
  server.network.down = false;
  await reaches(api, 'water', 'purged');
  expect(await heldOnOld()).toMatchObject({ items: 0 });

  const [{ id }] = (await purgesOf(api, 'water')).purges;
  await crashDuring(() => api.recovery.undoPurge.mutate(request({ id })), { at: 'flush', nth: 5 });
  await server.boot();
  await reaches(api, 'water', 'undone');
  expect(await heldOnOld()).toMatchObject({ items: 2 * STASHES, holders: STASHES });
  expect((await purgesOf(api, 'water')).purges).toMatchObject([{ taken: 900, returned: 900 }]);
});

test('a publish that tightens says who is affected, and destroys nothing in open windows or offline', async () => {
  const { dashboard, server, api, holds, stackOf, ledger, expectTrueLedger } =
    await recoverySetup();
  const [a, b] = [await server.joinKnown('a'), await server.joinKnown('b')];
  server.call('AddItemToPlayer', 'bag', a.id);
  server.call('AddItemToPlayer', 'water', a.id, null, 25);
  server.call('AddItemToPlayer', 'water', b.id, null, 3);
  await holds(pockets('b'), ['3 water']);
  const inside = `item-${(await stackOf(pockets('a'), 'bag')).id}`;
  server.call('AddItemStack', 'pistol', inside, 2);
  b.disconnect();
  const screen = atInventory(a);
  await screen.ask({ type: 'open' });
  await holds(pockets('a'), ['1 bag', '2 pistol', '25 water']);
  const lines = (await ledger()).length;

  const tiny = { width: 1, height: 1, maxWeight: 1 };
  const water = {
    label: 'Water',
    weight: 900,
    stack: true,
    maxStack: 4,
    size: { width: 2, height: 2 },
  };
  const documents = [];
  for (const [kind, key, data] of [
    ['item', 'water', water],
    ['item', 'bag', { label: 'Bag', container: tiny }],
    ['inventorySize', 'player', { label: 'Pockets', ...tiny }],
  ]) {
    documents.push({ kind, key, version: (await dashboard.save(kind, key, data)).version });
  }
  const impact = await api.recovery.impact.query({ drafts: documents });
  expect(impact.map(({ key, what, holders }) => `${key} ${what}: ${holders}`).sort()).toEqual([
    'bag gets a smaller container: 1',
    'player replaces the built-in one: 2',
    'water gets a lower stack limit: 1',
    'water gets heavier: 2',
    'water grows: 2',
  ]);
  await api.releases.publish.mutate({ documents });
  await server.live();

  const overflowing = () => screen.seen(pockets('a')).stacks.filter(({ isOverflow }) => isOverflow);
  await expect.poll(() => overflowing().length).toBe(3);
  expect((await ledger()).length).toBe(lines);

  // Everything can be carried over to a stash, also by the one who was away.
  server.game.emit('Inventory:Create', 'stash', 'default');
  const back = await server.joinKnown('b');
  for (const [player, ids] of [
    [a, [inside, pockets('a')]],
    [back, [pockets('b')]],
  ]) {
    server.call('OpenInventory', player.id, 'stash');
    for (const inventoryId of ids) {
      for (const { id: stackId } of (
        await dashboard.app().db.inventories.find(server.id, [inventoryId])
      )[0].inventory.stacks) {
        const move = { type: 'move', inventoryId, stackId, to: { inventoryId: 'stash' } };
        expect(await atInventory(player).ask(move)).toBe(null);
      }
    }
  }
  await holds('stash', ['1 bag', '2 pistol', '28 water']);
  await expectTrueLedger();
});

test('an undo gives back what restores have not, by count and by serial', async () => {
  const dashboard = await ownedDashboard();
  const { id: serverId } = await gameServer(dashboard);
  const { ledger, recoveries } = dashboard.app().db;
  const line = { serverId, inventoryId: 'crate', unit: 'item', by: 'owner', at: 1 };
  const lost = { ...line, cause: 'purge', recoveryId: 'purge' };
  const restored = { ...line, cause: 'restore' };
  await ledger.add([
    ...[-2, -500].map((delta) => ({ ...lost, item: 'water', delta })),
    ...['A', 'B'].map((serial) => ({ ...lost, item: 'gun', delta: -1, serial })),
    { ...restored, item: 'water', delta: 3 },
    { ...restored, item: 'gun', delta: 1, serial: 'B' },
  ]);
  const losses = await recoveries.losses('purge', 0, 10);
  const due = await Promise.all(losses.map((each) => recoveries.stillLost(each, ['crate'])));
  expect(due).toEqual([0, 499, 1, 0]);
});
