import { expect, test } from 'vitest';
import { uploadedImage } from '../bridges/support';
import { compatSetup } from '../compat/support';
import { expectLines } from '../inventory/script-support';
import { fed } from '../support/feed';
import { liveSetup } from '../support/game';
import { atLootbox, boxOf } from './support';

const GUNS = `{
  label = 'Gun Case', description = 'Loud', rarityThresholds = { common = 50 },
  items = {
    { 20, { name = 'money', amount = 500, bonusItems = { { name = 'water', amount = 2 } } } },
    { 79.5, { name = 'water', amount = 1, metadata = { serial = 'secret' } } },
    { 0.5, { name = 'adder', label = 'Adder', amount = 1, rewardType = 'car', rewardData = 'secret' } },
  },
}`;

test('scripts register, read and remove lootboxes, also under the original names', async () => {
  const setup = await compatSetup('setr hotdrop_provide "sleepless_lootbox"');
  const { dashboard, server, script } = setup;
  await dashboard.publish('lootTable', 'bin', { label: 'Bin', entries: [{ item: 'water' }] });
  await dashboard.publish('lootTable', 'staffs', boxOf([{ item: 'water' }]));
  await server.live();
  const lua = await script('boxes', { shared: `box, guns = exports.sleepless_lootbox, ${GUNS}` });
  const client = await server.joinKnown('ada');

  expectLines(lua, [
    [`box:registerLootbox('guns', guns)`, true],
    [`box:registerLootbox('guns', guns)`, false],
    [`box:registerLootbox('staffs', guns)`, false],
    [`box:registerLootbox('bin', guns)`, false],
    [`box:registerLootbox('', guns)`, false],
    [`box:registerLootbox('bad', { items = {} })`, false],
    [`box:registerLootbox('bad', { items = { { -1, { name = 'water' } } } })`, false],
    [`box:registerLootbox('bad', { items = { { 0 / 0, { name = 'water' } } } })`, false],
    [`box:getLootbox('bad')`, null],
    [`box:getLootbox('bin')`, null],
    [`box:getPreview('bin')`, null],
    [`box:open(${client.id}, 'bin', true)`, false],
    [`box:open(99, 'guns', true)`, false],
    [`box:getLootbox('guns').totalWeight`, 100],
    [`box:getLootbox('guns').items[2][2].metadata.serial`, 'secret'],
    [`box:getLootbox('guns').rarityThresholds.common`, 50],
    [`copy = box:getLootbox('guns'); copy.registerItem, copy.totalWeight = false, nil`],
    [`box:registerLootbox('copy', copy)`, true],
    [`box:unregisterLootbox('staffs')`, null],
  ]);
  expect(server.consoleText()).toContain('"bad", reward 1 ("water"), weight: ');
  expect(Object.keys(lua.run('box:getAllLootboxes()')).sort()).toEqual(['copy', 'guns', 'staffs']);
  const preview = lua.run(`box:getPreview('guns')`);
  expect(preview).toMatchObject([
    { name: 'water', label: 'Water', weight: 79.5, chance: 79.5, rarity: 'common' },
    { name: 'money', label: 'Cash', amount: 500, rarity: 'uncommon', bonusItems: [{ amount: 2 }] },
    { name: 'adder', label: 'Adder', rarityLabel: 'Epic', rewardType: 'car' },
  ]);
  expect(lua.run(`exports.hotdrop:getLootboxPreview('copy')`)).toEqual(preview);

  for (const key of ['guns', 'copy']) server.call('AddItemStack', key, 'playerinventory-ada', 2);
  expect(server.call('UsePlayerItem', client.id, 'copy')).toBe(false);

  const isWaterUsable = () => client.callExport('hotdrop', 'GetItemDefinition', 'water')?.usable;
  await expect.poll(isWaterUsable).toBe(false);
  lua.run(`box:registerLootbox('water', guns)`);
  await expect.poll(isWaterUsable).toBe(true);

  const page = client.nui('hotdrop');
  await page.post('ready');
  lua.on(client).run(`box:preview('guns')`);
  await expect.poll(() => client.nuiFocus).toBeTruthy();
  lua.on(client).run('box:close()');
  expect(client.nuiFocus).toBeFalsy();
  expect(lua.run(`box:open(${client.id}, 'guns')`)).toBe(true);
  await expect.poll(() => lua.on(client).run('box:isRolling()')).toBe(true);

  await server.game.stopResource('boxes');
  expect(Object.keys(server.call('getAllLootboxes'))).toEqual(['staffs']);
  expect(server.call('GetItemDefinition', 'guns').retired).toBe(true);
  expect(server.count('ada', 'guns')).toBe(1);
  await expect.poll(isWaterUsable).toBe(false);
});

test('a player can look into a lootbox, and sees only what they may', async () => {
  const { dashboard, server } = await compatSetup('set hotdrop_lootbox_command odds');
  const imageHash = await uploadedImage(dashboard);
  const entries = [
    { item: 'water', weight: 45, bonus: [{ item: 'water', count: 7 }], metadata: { a: 'secret' } },
    { item: 'water', weight: 30 },
    { item: 'water', weight: 0, label: 'secret' },
    { type: 'nothing', weight: 24 },
    { type: 'custom', item: 'car', rewardType: 'secret', label: 'Car', weight: 1, imageHash },
  ];
  const pity = { rarity: 'rare', within: 10 };
  const many = Array.from({ length: 1000 }, (_, at) => ({ item: 'water', label: `Prize ${at}` }));
  const tables = {
    open: boxOf(entries, { label: 'Open Case', pity }),
    hidden: boxOf(entries, { lootbox: { showsOdds: false } }),
    huge: boxOf(many),
    bin: { label: 'Bin', entries },
  };
  for (const [key, data] of Object.entries(tables)) await dashboard.publish('lootTable', key, data);
  await server.live();
  const [ada, bob] = [await server.joinKnown('ada'), await server.joinKnown('bob')];

  const shown = await atLootbox(ada).preview(() => ada.executeCommand('odds open case'));
  expect(shown).toMatchObject({ key: 'open', pity: { tier: 2, within: 10, left: 10 } });
  expect(shown.prizes.map(({ label, chance }) => [label, chance])).toEqual([
    ['Car', 0.01],
    ['Water', 0.75],
    ['Nothing', 0.24],
  ]);
  const image = async () => (await ada.nui('hotdrop').post('image', { hash: imageHash })).uri;
  await expect.poll(image).toMatch(/^data:image\/webp/);

  server.call('AddItemStack', 'hidden', 'playerinventory-ada', 1);
  const hidden = await atLootbox(ada).preview(() => ada.executeCommand('odds'));
  expect(hidden.prizes.map(({ label }) => label)).toEqual(['Car', 'Water', 'Nothing']);
  expect(JSON.stringify(hidden)).not.toMatch(/chance|weight/i);
  expect(JSON.stringify([shown, hidden])).not.toMatch(/secret|bonus/);

  const huge = await atLootbox(ada).preview('huge');
  expect(huge.prizes.length + huge.omitted).toBe(1000);
  expect(JSON.stringify(huge).length).toBeLessThan(50_000);

  for (let asked = 0; asked < 20; asked++) atLootbox(bob).send({ type: 'preview', key: 'bin' });
  server.call('openLootbox', bob.id, 'open', true);
  await atLootbox(bob).reel();
  await expect.poll(() => fed(bob, 'notice')).toEqual(Array(3).fill('There is no such case.'));
  expect(atLootbox(bob).told('preview')).toEqual([]);
});

test('a script’s lootbox hands out no retired item', async () => {
  const { dashboard, server } = await liveSetup();
  const player = await server.join('ada');
  server.call('registerLootbox', 'crate', { items: [[1, { name: 'water' }]] });
  expect(server.call('getPreview', 'crate')).toHaveLength(1);
  await dashboard.remove('item', 'water');
  await server.live();
  expect(server.call('openLootbox', player.id, 'crate', true)).toBe(false);
  expect(server.consoleText()).toContain('since "water" is retired');
});
