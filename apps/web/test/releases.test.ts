import { expect, test } from 'vitest';
import { failureOf, ownedDashboard } from './support/dashboard';

const BIN = { label: 'Bin', entries: [{ item: 'water' }] };

const selling = (item) => ({ label: 'Kiosk', entries: [{ item, price: 1 }] });

test('a release that would leave a dangling reference is refused with its name', async () => {
  const { api, publish, save, remove, current } = await ownedDashboard();
  const refusal = async (call) => (await failureOf(call)).causes;

  expect(await refusal(publish('lootTable', 'bin', BIN))).toEqual([
    'Loot table "bin" uses Item "water", which does not exist.',
  ]);

  await save('item', 'water', { label: 'Water' });
  await save('lootTable', 'bin', BIN);
  const [water, bin] = [await current('item', 'water'), await current('lootTable', 'bin')];
  expect(await refusal(api.releases.publish.mutate({ documents: [bin] }))).toEqual([
    'Loot table "bin" uses Item "water", which is only a draft: publish it too.',
  ]);
  expect(await api.releases.publish.mutate({ documents: [bin, water] })).toEqual({ release: 1 });

  expect(await refusal(remove('item', 'water'))).toEqual([
    'Loot table "bin" uses Item "water", which this release would remove.',
  ]);
  expect(await api.content.overview.query()).toMatchObject({ release: 1, drafts: 0 });
  expect(await api.content.delete.mutate({ documents: [water, bin], publish: true })).toEqual({
    release: 2,
  });
});

const nesting = (table, more = {}) => ({
  label: table,
  entries: [{ type: 'table', table, ...more }],
});

test('a release is refused if it makes a cycle, or breaks a table that holds a changed one', async () => {
  const { publish, save } = await ownedDashboard();
  const refusal = async (call) => (await failureOf(call)).causes;
  await publish('item', 'water', { label: 'Water' });
  await publish('lootTable', 'all', {
    label: 'All',
    entries: [{ item: 'water', groups: ['wet'] }],
  });
  await publish('lootTable', 'pool', nesting('all', { onlyGroups: ['wet'] }));
  await publish('lootTable', 'top', nesting('pool'));

  expect(await refusal(publish('lootTable', 'all', nesting('top')))).toContain(
    'Loot table "all" goes round in a circle: all → top → pool → all.',
  );
  expect(await refusal(publish('lootTable', 'all', BIN))).toEqual([
    'Loot table "pool" finds nothing that can drop in the groups wet in "all".',
    'Loot table "top" finds nothing that can drop in the groups wet in "all".',
  ]);
  await save('lootTable', 'all', BIN);
  expect(await publish('lootTable', 'pool', BIN)).toMatchObject({ release: 5 });
});

test('a pack and a case can be named for as long as they exist by themselves', async () => {
  const { api, publish, save, remove, current } = await ownedDashboard();
  const refusal = async (call) => (await failureOf(call)).causes;
  await publish('item', 'water', { label: 'Water' });
  await save('item', 'water', { label: 'Water', pack: {} });
  await save('shop', 'kiosk', selling('pack_water'));

  const [kiosk, water] = [await current('shop', 'kiosk'), await current('item', 'water')];
  expect(await api.releases.check.query([kiosk])).toMatchObject([
    { target: { kind: 'item', key: 'water' }, targetIsDraft: true },
  ]);
  await api.releases.publish.mutate({ documents: [kiosk, water] });
  const removal = (item) => [`Shop "kiosk" uses Item "${item}", which this release would remove.`];
  const unpacked = { label: 'Water', pack: { enabled: false } };
  expect(await refusal(publish('item', 'water', unpacked))).toEqual(removal('pack_water'));
  expect(await refusal(remove('item', 'water'))).toEqual(removal('pack_water'));

  await publish('lootTable', 'case', { ...BIN, lootbox: {} });
  await publish('shop', 'kiosk', selling('case'));
  expect(await refusal(publish('lootTable', 'case', BIN))).toEqual(removal('case'));
  await publish('item', 'case', { label: 'Case' });
  expect(await remove('item', 'case')).toMatchObject({ release: 6 });
});

test('"used by" follows drafts and releases', async () => {
  const { api, publish, save } = await ownedDashboard();
  const users = () => api.content.usedBy.query({ kind: 'item', key: 'water' });
  await publish('item', 'water', { label: 'Water' });
  await publish('item', 'bread', { label: 'Bread' });

  await save('lootTable', 'bin', BIN);
  expect(await users()).toMatchObject([{ key: 'bin', title: 'Bin', onlyInDraft: true }]);
  await publish('lootTable', 'bin', BIN);
  expect(await users()).toMatchObject([{ key: 'bin', onlyInDraft: false }]);
  await publish('lootTable', 'bin', { ...BIN, entries: [{ item: 'bread' }] });
  expect(await users()).toEqual([]);

  await publish('item', 'water', { label: 'Water', pack: {} });
  await publish('lootTable', 'bin', { ...BIN, entries: [{ item: 'pack_water' }], lootbox: {} });
  await publish('shop', 'kiosk', selling('bin'));
  expect(await users()).toMatchObject([{ key: 'bin', through: 'pack_water' }]);
  expect(await api.content.usedBy.query({ kind: 'lootTable', key: 'bin' })).toMatchObject([
    { key: 'kiosk', through: 'bin' },
  ]);
  await publish('item', 'pack_water', { label: 'Six-pack' });
  expect(await users()).toEqual([]);
});

test('a release holds the chosen drafts as they were reviewed, and no others', async () => {
  const { api, save, current } = await ownedDashboard();
  await save('item', 'a', { label: 'A' });
  await save('item', 'b', { label: 'B' });
  const reviewed = await current('item', 'b');
  await save('item', 'b', { label: 'Sneaked in' });

  const documents = [await current('item', 'a')];
  const both = api.releases.publish.mutate({ documents: [...documents, reviewed] });
  expect((await failureOf(both)).code).toBe('CONFLICT');

  await api.releases.publish.mutate({ documents, note: 'Only A' });
  expect(await api.releases.get.query({ number: 1 })).toMatchObject({
    note: 'Only A',
    author: 'owner',
  });
  const { rows } = await api.releases.changes.query({ number: 1 });
  expect(rows).toMatchObject([{ key: 'a', before: null, after: { label: 'A' } }]);
  expect(await api.releases.drafts.query()).toMatchObject([{ key: 'b', status: 'new' }]);
});

test('a rollback is a new release with the old content, and keeps drafts', async () => {
  const { api, publish, save } = await ownedDashboard();
  await publish('item', 'water', { label: 'One' });
  await publish('item', 'water', { label: 'Two' });
  await publish('item', 'bread', { label: 'Bread' });
  await save('item', 'water', { label: 'Draft' });

  expect((await failureOf(api.releases.rollBack.mutate({ from: 2, to: 1 }))).code).toBe('CONFLICT');
  expect(await api.releases.rollBack.mutate({ from: 3, to: 1 })).toEqual({ release: 4 });

  const { rows } = await api.releases.list.query({});
  expect(rows[0]).toMatchObject({ restores: 1, hash: rows[3].hash, changeCount: 2 });
  const water = { kind: 'item', key: 'water' };
  expect(await api.content.get.query(water)).toMatchObject({
    data: { label: 'Draft' },
    published: { label: 'One' },
  });
  const history = (await api.content.history.query(water)).rows;
  expect(history.map(({ after }) => after.label)).toEqual(['One', 'Two', 'One']);
  const retired = await api.content.list.query({ status: 'retired' });
  expect(retired.rows).toMatchObject([{ key: 'bread', data: { label: 'Bread' } }]);
});

test('removing the starter content keeps what staff edited or use', async () => {
  const { api, publish } = await ownedDashboard({ starterContent: true });
  const [edited, used] = (await api.content.list.query({ kind: 'item' })).rows;
  expect(edited.data.imageHash).toMatch(/^[0-9a-f]{32}$/);
  await publish('item', edited.key, { ...edited.data, label: 'Ours now' });
  const entries = [{ item: used.key }, { item: 'pack_donut' }];
  await publish('lootTable', 'ours', { label: 'Ours', entries });
  await publish('item', 'WEAPON_PISTOL', { label: 'Our pistol', slotLayout: 'sidearm' });

  const { kept } = await api.starter.remove.mutate();

  expect(kept).toHaveLength(5);
  const left = (await api.content.list.query({})).rows.map(({ key }) => key);
  expect(left.sort()).toEqual(
    [edited.key, used.key, 'donut', 'ours', 'WEAPON_PISTOL', 'sidearm'].sort(),
  );
  expect(await api.starter.status.query()).toEqual({ documents: 0 });
});
