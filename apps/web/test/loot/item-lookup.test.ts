import { expect, test } from 'vitest';
import { ownedDashboard } from '../support/dashboard';

const keysOf = (found) => found.map(({ key }) => key);

test('pickers offer and name the packs and cases that exist by themselves', async () => {
  const { api, save, publish } = await ownedDashboard();
  const entries = [{ item: 'donut' }];
  await publish('item', 'donut', { label: 'Donut', value: 3, pack: { amount: 4 } });
  await publish('item', 'tea', { label: 'Tea', pack: { enabled: false } });
  await publish('item', 'cola', { label: 'Cola', pack: {} });
  await save('item', 'cola', { label: 'Cola' });
  await save('item', 'beer', { label: 'Beer', pack: {} });
  await publish('lootTable', 'bin', { label: 'Bin', entries });
  await publish('lootTable', 'sweet_case', { label: 'Sweet case', entries, lootbox: {} });
  const search = async (text) => keysOf(await api.content.searchItems.query({ search: text }));

  expect(await search('')).toEqual([
    ...['beer', 'cola', 'donut', 'tea'],
    ...['pack_beer', 'pack_donut', 'sweet_case'],
  ]);
  expect(await search('donut')).toEqual(['donut', 'pack_donut']);
  expect(await search('Pack of Don')).toEqual(['pack_donut']);
  expect(await search('pack_don')).toEqual(['pack_donut']);
  expect(await search('sweet')).toEqual(['sweet_case']);
  expect(keysOf(await api.content.searchPacked.query({}))).toEqual(['beer', 'donut']);
  expect(keysOf(await api.content.searchLootboxes.query({}))).toEqual(['sweet_case']);

  const keys = ['donut', 'pack_donut', 'pack_beer', 'pack_tea', 'sweet_case', 'bin'];
  expect(await api.content.findItems.query(keys)).toMatchObject([
    { status: 'published', data: { label: 'Donut', value: 3 } },
    { status: 'published', data: { label: 'Pack of Donut', value: 12 } },
    { status: 'new', data: { label: 'Pack of Beer' } },
    { status: 'published', data: { label: 'Sweet case' } },
  ]);
});
