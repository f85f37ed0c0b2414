import { expect, test } from 'vitest';
import { expectLines, scriptingSetup } from './inventory/script-support';
import { ownedDashboard } from './support/dashboard';
import { importFiles, previewFiles } from './support/importing';

const FILES = {
  'rarity.json': `[
    { "ItemId": "apple", "Weight": 30, "Gradient": [2, 2], "Groups": ["fruit"] },
    { "ItemId": "cap", "Weight": 70, "Groups": ["hats"] },
  ]`,
  'generation.json': `{ "basket": {
    "Dimensions": { "Height": 2, "Width": 3, "Weight": 5000 },
    "Types": ["fruit"], "AcceptableAmounts": [2] } }`,
  'stray.json': '{ "bin": {\n"Types": ["trash"], "AcceptableAmounts": [1] } }',
  'items.lua': "return { donut = { label = 'Donut', pack = { amount = 6 } } }",
  'config.lua': `return { lootboxes = { gift = { items = {
    { 1, { name = 'pack_donut' } },
    { 1, { name = 'ruby', bonusItems = {
      { name = 'money' },
      { name = 'DONUT' } } } },
    { 1, { name = 'ruby', bonusItems = { { name = 'gift' } } } },
    { 1, { name = 'adder', rewardType = 'vehicle' } },
  } } } }`,
};

function importer(dashboard) {
  const filesOf = (names) => Object.fromEntries(names.map((name) => [name, FILES[name]]));
  return {
    preview: (...names) => previewFiles(dashboard, filesOf(names)),
    confirm: (names, publish = false) => importFiles(dashboard, filesOf(names), publish),
  };
}

const warning = (line, text) => ({ line, message: expect.stringMatching(text) });

test('what an import names and nobody has is a warning, and blocks publishing', async () => {
  const dashboard = await ownedDashboard();
  const { preview, confirm } = importer(dashboard);

  const together = await preview('items.lua', 'config.lua');
  expect(together.files.map(({ warnings }) => warnings)).toEqual([
    [warning(3, /"ruby", which is neither/), warning(5, /"DONUT".* "donut" differs only in/)],
    [],
  ]);
  expect(together.unpublishable).toMatch(/"ruby".* And 1 more/);
  await expect(confirm(['items.lua', 'config.lua'], true)).rejects.toThrow(/Nothing was published/);
  expect(await dashboard.api.releases.drafts.query()).toEqual([]);

  await confirm(['items.lua']);
  await dashboard.publish('item', 'ruby', { label: 'Ruby' });
  await dashboard.publish('item', 'DONUT', { label: 'Big donut' });
  expect(await preview('config.lua')).toMatchObject({
    files: [{ warnings: [] }],
    unpublishable: expect.stringContaining('"pack_donut" is only a draft'),
  });

  expect((await preview('stray.json')).files[0].warnings).toEqual([warning(2, /"rarity.json"/)]);
  const stray = await preview('stray.json', 'rarity.json');
  expect(stray.files[0].warnings).toEqual([
    warning(2, /nothing that can drop in the groups trash/),
  ]);
});

test.each([
  [30, [['generation.json', 'rarity.json']]],
  [30, [['rarity.json'], ['generation.json']]],
  [1, [['generation.json'], ['rarity.json']]],
])('a type weighs %i after importing %j, and again nothing changes', async (weight, imports) => {
  const { preview, confirm } = importer(await ownedDashboard());
  for (const names of imports) await confirm(names);
  for (const names of imports) {
    expect((await confirm(names)).counts).toMatchObject({ added: 0, changed: 0 });
  }
  expect((await preview('generation.json')).documents).toMatchObject([
    { outcome: 'unchanged', data: { entries: [{ weight }] } },
  ]);
});

test('an imported generation type fills an inventory of its size', async () => {
  const { dashboard, server, script } = await scriptingSetup();
  await importer(dashboard).confirm(['generation.json', 'rarity.json'], true);
  await server.live();
  expectLines(await script('picker', { server: 'inv = exports.inventory' }), [
    ["TriggerEvent('Inventory:Generate', 'picnic', 'basket')"],
    ["inv:ItemCount('picnic', 'apple')", 4],
    ["json.decode(inv:GetInventory('picnic'))", expect.objectContaining({ width: 3, height: 2 })],
  ]);
});
