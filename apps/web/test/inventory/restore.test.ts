import { describe, expect, test } from 'vitest';
import { bridged, GEM, targetsNamed } from '../bridges/support';
import { failureOf } from '../support/dashboard';
import { now, pockets, recoverySetup, request } from './recovery-support';
import { atInventory } from './support';

const amounts = (lines) => lines.map(({ item, count }) => `${count} ${item}`).sort();

async function restore(api, moment, { token }, doubled = []) {
  const asked = request({ ...moment, token, doubled });
  await api.recovery.restore.mutate(asked);
  const read = () => api.commands.get.query({ id: asked.id });
  return { asked, read, reaches: (state) => expect.poll(read).toMatchObject({ state }) };
}

test('an inventory is looked back at and restored, without doubling what others have, and the restore is undone', async () => {
  const { server, api, holds, stackOf, audited, expectTrueLedger } = await recoverySetup();
  const a = await server.joinKnown('a');
  const ref = { serverId: server.id, inventoryId: pockets('a') };
  server.call('AddItemToPlayer', 'bag', a.id);
  server.call('AddItemToPlayer', 'pistol', a.id);
  await holds(pockets('a'), ['1 bag', '1 pistol']);
  const [bag, pistol] = [await stackOf(pockets('a'), 'bag'), await stackOf(pockets('a'), 'pistol')];
  await now();
  server.call('AddItemStack', 'water', `item-${bag.id}`, 3);
  const earlier = { ...ref, at: await now() };

  server.game.emit('Inventory:Create', 'stash', 'default');
  server.call('OpenInventory', a.id, 'stash');
  const to = { inventoryId: 'stash' };
  await atInventory(a).ask({ type: 'move', inventoryId: pockets('a'), stackId: pistol.id, to });
  server.call('RemoveItem', `item-${bag.id}`, 'water', 3);
  server.call('AddItemToPlayer', 'bag', a.id);
  await holds(pockets('a'), ['2 bag']);

  // A bag is looked at within what holds it.
  const seenAt = (at) => api.recovery.lookBack.query({ ...ref, inventoryId: `item-${bag.id}`, at });
  const contents = ({ tree }) => amounts(tree.inventories.flatMap(({ stacks }) => stacks));
  const seen = await seenAt(earlier.at);
  expect(contents(seen)).toEqual(['1 bag', '1 pistol', '3 water']);
  expect(contents(await seenAt(seen.previous))).toEqual(['1 bag', '1 pistol']);
  expect(contents(await seenAt(seen.next))).not.toContain('1 pistol');
  expect((await failureOf(api.recovery.previewRestore.query({ ...ref, at: 1 }))).message).toMatch(
    /no record/,
  );

  const stale = await api.recovery.previewRestore.query(earlier);
  expect([stale.added, stale.removed, stale.gone].map(amounts)).toEqual([
    ['3 water'],
    ['1 bag'],
    ['1 pistol'],
  ]);
  expect(stale.gone[0].heldBy).toEqual([{ inventoryId: 'stash', count: 1 }]);

  // The dashboard has not heard of this change, so it is the agent that refuses.
  server.network.down = true;
  server.network.cut();
  await expect.poll(async () => (await server.row()).state).toBe('offline');
  server.call('AddItemToPlayer', 'water', a.id);
  const overtaken = await restore(api, earlier, stale);
  server.network.down = false;
  await overtaken.reaches('failed');
  await holds(pockets('a'), ['1 water', '2 bag']);
  expect((await failureOf(restore(api, earlier, stale))).code).toBe('CONFLICT');

  a.disconnect();
  const beforeRestore = { ...ref, at: await now() };
  const restored = await restore(api, earlier, await api.recovery.previewRestore.query(earlier));
  await holds(pockets('a'), ['1 bag', '3 water']);
  await api.recovery.restore.mutate(restored.asked);
  expect(await stackOf(pockets('a'), 'water')).toMatchObject({ inventoryId: `item-${bag.id}` });
  expect(await audited('inventory.restore')).toMatchObject([
    { after: { added: ['2 × water'], leftOut: [expect.stringContaining('pistol')] } },
    {},
  ]);

  await restore(api, beforeRestore, await api.recovery.previewRestore.query(beforeRestore));
  await holds(pockets('a'), ['1 water', '2 bag']);
  await restore(api, earlier, await api.recovery.previewRestore.query(earlier), [0]);
  await holds(pockets('a'), ['1 bag', '1 pistol', '3 water']);
  await holds('stash', ['1 pistol']);
  await expectTrueLedger();
});

describe.each(targetsNamed('qbcore', 'esx', 'qbox'))('on $name', (target) => {
  test('a copy is restored by takes and gives, and a retired item is purged and given back', async () => {
    const { dashboard, server, playKnown } = await bridged(target, {
      items: { gem: GEM, ore: GEM },
    });
    const { api } = dashboard;
    const player = await playKnown('one');
    const mirrored = async () => amounts((await player.mirror()).stacks);
    const metadata = target.name === 'esx' ? null : { cut: 'oval' };
    await player.give('gem', 3, metadata);
    await expect.poll(mirrored).toContain('3 gem');
    const earlier = { serverId: server.id, inventoryId: player.inventoryId, at: await now() };
    await player.take('gem', 2);
    await player.give('ore');
    await expect.poll(mirrored).toContain('1 ore');

    const preview = await api.recovery.previewRestore.query(earlier);
    await (await restore(api, earlier, preview)).reaches('done');
    expect([await player.holds('gem'), await player.holds('ore')]).toEqual([3, 0]);

    await dashboard.remove('item', 'gem');
    await server.live();
    await api.recovery.purge.mutate(request({ item: 'gem', serverIds: [server.id] }));
    const purge = async () => (await api.recovery.purges.query({ item: 'gem' })).purges[0];
    await expect.poll(purge).toMatchObject({ state: 'purged', taken: 3 });
    expect(await player.holds('gem')).toBe(0);
    await api.recovery.undoPurge.mutate(request({ id: (await purge()).id }));
    await expect.poll(purge).toMatchObject({ state: 'undone', returned: 3 });
    const stacks = async () => (await player.mirror()).stacks.filter(({ item }) => item === 'gem');
    await expect.poll(stacks).toMatchObject([{ count: 3, ...(metadata && { metadata }) }]);
  });
});
