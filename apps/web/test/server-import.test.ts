import { expect, test } from 'vitest';
import { failureOf, ownedDashboard } from './support/dashboard';
import { ON_QBCORE, scriptedAgent } from './support/scripted-agent';

const file = (name, text) => ({ name, base64: Buffer.from(text).toString('base64') });

const ITEMS_LUA = file(
  'ox_inventory/data/items.lua',
  `return {
    ['Plaster'] = { label = 'Old label', weight = 1, stack = false, client = { export = 'medic.use' },
      pack = { amount = 4 } },
    ['unloaded'] = { label = 'Only in the file', weight = 1 },
  }`,
);
const PLASTER = { key: 'plaster', data: { label: 'Plaster', weight: 50, stack: true } };
const FEATHER = { key: 'feather', data: { label: 'Feather', stack: true, maxStack: 0 } };

async function serverWith(own) {
  const dashboard = await ownedDashboard();
  const agent = await scriptedAgent(dashboard, ON_QBCORE);
  agent.replies.ownItems = () => ({ own });
  const run = (api = dashboard.api) => api.servers.importItems.mutate({ id: agent.id });
  const item = (key) => dashboard.api.content.get.query({ kind: 'item', key });
  return { dashboard, agent, run, item };
}

test("the running items are published once, with their files' details", async () => {
  const { dashboard, run, item } = await serverWith({
    files: [ITEMS_LUA],
    items: [PLASTER, FEATHER],
  });
  await dashboard.save('item', 'unrelated', { label: 'A draft' });
  expect(await run()).toMatchObject({ release: 1, counts: { added: 2, skipped: 0 } });

  expect((await item('plaster')).data).toMatchObject({
    label: 'Plaster',
    weight: 50,
    stack: false,
    client: { export: 'medic.use' },
    pack: { enabled: true, amount: 4 },
  });
  expect((await item('feather')).data).toMatchObject(FEATHER.data);
  const { rows } = await dashboard.api.content.list.query({ status: 'published' });
  expect(rows.map(({ key }) => key)).toEqual(['feather', 'plaster']);
  expect(await run()).toMatchObject({ release: null, counts: { added: 0, skipped: 2 } });
});

test('what the catalogue has in any case is left alone, unless retired, as is what is invalid', async () => {
  const keys = ['published', 'drafted', 'retired', 'discarded'];
  const items = keys.map((key) => ({ key, data: { label: 'From the server' } }));
  const negative = { key: 'balloon', data: { label: 'Balloon', weight: -5 } };
  const { dashboard, run, item } = await serverWith({ files: [], items: [...items, negative] });
  for (const key of ['Published', 'RETIRED'])
    await dashboard.publish('item', key, { label: 'Ours' });
  for (const key of ['drafted', 'discarded']) await dashboard.save('item', key, { label: 'Ours' });
  await dashboard.remove('item', 'RETIRED');
  await dashboard.remove('item', 'discarded', false);

  const { counts, skipped } = await run();
  expect(counts).toEqual({ added: 2, skipped: 3 });
  expect(skipped).toEqual([
    { key: 'published', reason: expect.stringContaining('already has "Published"') },
    { key: 'drafted', reason: expect.stringContaining('already has "drafted"') },
    { key: 'balloon', reason: expect.stringContaining('weight') },
  ]);
  expect(await item('drafted')).toMatchObject({ status: 'new', data: { label: 'Ours' } });
});

test('a file that cannot be read is a warning, and the other files still count', async () => {
  const broken = file('ox_inventory/data/weapons.lua', 'return { Weapons = {');
  const { run, item } = await serverWith({ files: [broken, ITEMS_LUA], items: [PLASTER, FEATHER] });
  const { counts, warnings } = await run();
  expect(counts.added).toBe(2);
  expect(warnings).toContainEqual(
    expect.objectContaining({ file: broken.name, message: expect.stringMatching(/^Not read/) }),
  );
  expect((await item('plaster')).data.client).toEqual({ export: 'medic.use' });
});

test('an editor imports all but the items that run code, which an admin can add later', async () => {
  const { dashboard, run } = await serverWith({ files: [ITEMS_LUA], items: [PLASTER, FEATHER] });
  const { skipped } = await run((await dashboard.addMember('editor')).api);
  expect(skipped).toEqual([{ key: 'plaster', reason: expect.stringContaining('client.export') }]);
  expect(await run()).toMatchObject({ release: 2, counts: { added: 1 } });
});

test('a server without an inventory of its own, or offline, says so', async () => {
  const { agent, run } = await serverWith(null);
  expect((await failureOf(run())).message).toMatch(/runs no inventory with items of its own/);
  await agent.leave();
  expect((await failureOf(run())).message).toMatch(/^"Main" is offline/);
});
