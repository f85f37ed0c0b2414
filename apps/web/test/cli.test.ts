import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Batch } from '../src/server/imports/batch';
import { runScript } from '../src/server/sandbox/script-run';
import { ownedDashboard } from './support/dashboard';
import { liveSetup } from './support/game';
import { workspace } from './support/importing';

const ITEMS = "return {\n  ['Rope'] = { label = 'Rope', weight = 250 },\n}";
const BROKEN = "return {\n  ['a'] = { label = 'A' },\n  ['b'] = { label = 'B' weight = 1 },\n}";
const LOOTBOXES = `return { lootboxes = { gift = { items = {
  { 9, { name = 'Rope', amount = 1 } },
} } } }`;

test('a dry run prints only the JSON, and creates nothing', async () => {
  const { cwd, run } = await workspace({ 'items.lua': ITEMS });
  const { code, stdout } = await run('import', 'items.lua', '--dry-run', '--json');
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    documents: [
      {
        kind: 'item',
        key: 'Rope',
        data: expect.objectContaining({ label: 'Rope', weight: 250, stack: true }),
      },
    ],
    warnings: [],
    errors: [],
  });
  expect(await readdir(cwd)).toEqual(['items.lua']);
});

test('one bad file stores nothing from any, and gets its line number', async () => {
  const { cwd, run } = await workspace({ 'good.lua': ITEMS, 'bad.lua': BROKEN });
  const broken = await run('import', 'good.lua', 'bad.lua', '--publish', '--json');
  expect(broken.code).toBe(1);
  expect(JSON.parse(broken.stdout)).toMatchObject({
    documents: [],
    errors: [{ message: expect.stringContaining('bad.lua'), line: 3 }],
  });
  const missing = await run('import', 'good.lua', 'gone.lua', '--json');
  expect(JSON.parse(missing.stdout).errors).toEqual([
    { message: 'Cannot read gone.lua: there is no such file.' },
  ]);
  expect(await readdir(cwd)).toEqual(['bad.lua', 'good.lua']);
});

test('an import with the dashboard stopped is there when it starts; again, it changes nothing', async () => {
  const dashboard = await ownedDashboard();
  await dashboard.stop();
  const { run } = await workspace({ 'items.lua': ITEMS }, dashboard.environment);
  expect((await run('import', 'items.lua')).stdout).toMatch(/^1 added, 0 changed/);
  expect((await run('import', 'items.lua')).stdout).toMatch(/^0 added, 0 changed, 1 unchanged/);

  await dashboard.start();
  expect(await dashboard.api.releases.drafts.query()).toMatchObject([
    { key: 'Rope', updatedBy: 'Command line' },
  ]);
});

test('a lootbox is published only with the items that it names', async () => {
  const files = { 'items.lua': ITEMS, 'config.lua': LOOTBOXES, 'check.lua': '' };
  const { cwd, run } = await workspace(files);
  const [dryRun, refused, sandbox] = await Promise.all([
    run('import', 'config.lua', '--dry-run', '--json'),
    run('import', 'config.lua', '--publish', '--json'),
    run('sandbox', '--import', 'config.lua', 'check.lua'),
  ]);
  const warnings = [{ message: expect.stringContaining('Item "Rope", which is neither'), line: 2 }];
  expect([dryRun.code, refused.code, sandbox.code]).toEqual([0, 1, 1]);
  expect(JSON.parse(dryRun.stdout)).toMatchObject({ documents: [{ key: 'gift' }], warnings });
  expect(JSON.parse(refused.stdout)).toEqual({
    ...{ documents: [], warnings },
    errors: [{ message: expect.stringContaining('cannot be published yet') }],
  });
  expect(sandbox.stderr).toMatch(/"Rope".* --import all that they use/);
  expect(await readdir(cwd)).toHaveLength(3);

  const both = await run('import', 'config.lua', 'items.lua', '--publish');
  expect(both).toMatchObject({ stdout: expect.stringContaining('release 1'), stderr: '' });
  const again = await run('import', 'config.lua', '--dry-run', '--json');
  expect(JSON.parse(again.stdout).warnings).toEqual([]);
});

test('a running dashboard pushes what the CLI publishes', async () => {
  const { dashboard, server } = await liveSetup();
  const { run } = await workspace({ 'items.lua': ITEMS }, dashboard.environment);
  expect((await run('import', 'items.lua', '--publish')).stdout).toMatch(/Published as release 2/);
  await expect.poll(() => server.call('GetItemDefinition', 'Rope')?.weight).toBe(250);
});

test('a start that cannot work says why', async () => {
  const { url } = await ownedDashboard();
  const taken = await (await workspace({}, { PORT: new URL(url).port })).run('start');
  expect(taken).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Cannot listen on .* set PORT/),
  });
  const typo = await (await workspace({ '.env': 'HOTDROP_TRUSTED_PROXIES=yes' })).run('start');
  expect(typo).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/HOTDROP_TRUSTED_PROXIES must be/),
  });
});

test.each([
  [
    'check.lua',
    `CreateThread(function()
      local total = 0
      for player = 1, 2 do
        exports.hotdrop:AddItemToPlayer('Rope', player, 'char' .. player, player)
        total += exports.hotdrop:GetWeight('playerinventory-char' .. player)
      end
      Wait(10)
      print('total ' .. total)
      ExecuteCommand('quit')
    end)`,
  ],
  [
    'check.js',
    `exports.hotdrop.AddItemToPlayer('Rope', 2, 'char2', 3);
    console.log('total', exports.hotdrop.GetWeight('playerinventory-char2'));
    ExecuteCommand('quit');`,
  ],
])('the sandbox runs %s beside the agent', async (name, script) => {
  const { cwd, run } = await workspace({ 'items.lua': ITEMS, [name]: script });
  const result = await run('sandbox', '--import', 'items.lua', '--players', '2', name);
  expect(result).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^total 750$/m),
    stderr: '',
  });
  expect(await readdir(cwd)).toHaveLength(2);
});

test("the sandbox runs a resource folder, and prints its clients' consoles", async () => {
  const { run } = await workspace({
    'items.lua': ITEMS,
    'shop/fxmanifest.lua': `fx_version 'cerulean' game 'gta5' dependency 'hotdrop'
      server_script 'server.lua' client_script 'client.lua'`,
    'shop/server.lua': "RegisterNetEvent('done', function() ExecuteCommand('quit') end)",
    'shop/client.lua':
      "print(exports.hotdrop:GetItemDefinition('Rope').label) TriggerServerEvent('done')",
  });
  const result = await run('sandbox', '--import', 'items.lua', 'shop');
  expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining('[client 1] Rope') });
});

test('the sandbox exits with 1 on a script error, naming its line', async () => {
  const { run } = await workspace({ 'bad.lua': "print('first')\nerror('on purpose')" });
  const result = await run('sandbox', 'bad.lua');
  expect(result).toMatchObject({ code: 1, stdout: expect.stringMatching(/bad.lua:2: on purpose/) });
});

test.each([
  ['idle.lua', "print('waiting')"],
  ['spin.lua', 'while true do end'],
  ['spin.js', 'for (;;) {}'],
])('the sandbox gives up on %s, which never quits', async (name, source) => {
  const { cwd } = await workspace({ [name]: source });
  const run = { script: join(cwd, name), imports: new Batch(), players: 0, print() {} };
  expect(await runScript({ ...run, deadlineMs: 2000 })).toMatchObject({ ok: false });
});
