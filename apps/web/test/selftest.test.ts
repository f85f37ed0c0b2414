import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bridged, targetsNamed } from './bridges/support';
import { fed } from './support/feed';
import { liveSetup, SQUARE } from './support/game';

const ADMIN_LINE = 'add_ace identifier.license:ada command.hotdrop allow';
const START = '--- Hotdrop selftest ---';
const DOORMAN = 's_m_y_doorman_01';

/** Runs it, and gives the report's text with each check's line by name. */
async function selftest(game, { by = null, meanwhile = () => {} } = {}) {
  const from = game.console.length;
  const lines = () => game.console.slice(from).map(({ text }) => text.trimEnd());
  if (by) by.executeCommand('hotdrop selftest');
  else game.executeCommand('hotdrop selftest');
  await meanwhile();
  await game.until(() => lines().includes(START), 'the report');
  const text = lines().slice(lines().indexOf(START)).join('\n');
  const results = [...text.matchAll(/^(PASS|FAIL|SKIP) ([^:]+): (.*)(\n +To do: .+)?/gm)];
  for (const [line, status, , , advice] of results) {
    expect(Boolean(advice), line).toBe(status === 'FAIL');
  }
  const entries = results.map(([, status, name, detail]) => [name, `${status} ${detail}`]);
  const named = (wanted) => results.filter((it) => it[1] === wanted).map((it) => it[2]);
  return { text, ...Object.fromEntries(entries), failed: named('FAIL'), skipped: named('SKIP') };
}

/** The simulator runs no page, so this answers as the page does. */
async function openPage(client) {
  const page = client.nui('hotdrop');
  await page.post('ready');
  return page.listen(({ type, id }) => {
    if (type === 'probe') void page.post('probed', { id, chromium: 103 });
  });
}

test('passes on a sound server, leaves nothing behind, and says why a game fails', async () => {
  const { server } = await liveSetup({ config: ADMIN_LINE });
  const { game } = server;
  const alone = await selftest(game);
  expect(alone.failed).toEqual([]);
  expect(alone.skipped).toEqual(['Framework', 'Inventory', 'Ped', 'Zone', 'NUI']);

  const bob = await server.joinKnown('bob');
  let ada = await server.joinKnown('ada');
  const closePage = await openPage(ada);
  const stored = () => [
    server.kvp.keys('hotdrop', 'selftest'),
    readdirSync(join(server.folder, 'resources', 'hotdrop')),
  ];
  const before = stored();
  const pedAppears = () => game.until(() => ada.peds.length, 'the ped');
  const sound = await selftest(game, {
    by: ada,
    async meanwhile() {
      await pedAppears();
      game.executeCommand('hotdrop selftest');
    },
  });
  expect(sound.text).toContain('--- 12 passed, 0 failed, 0 skipped ---');
  expect(sound.text).toMatch(/Hotdrop \d.*FXServer.*Node \d.*Dashboard \d.*Chromium 103/s);
  expect(server.consoleText()).toContain('A selftest is already running.');
  expect([ada.peds, ada.heldModels, fed(bob, 'probe'), stored()]).toEqual([[], [], [], before]);

  game.executeCommand('hotdrop selftest');
  await pedAppears();
  await game.restartResource('hotdrop');
  expect([ada.peds, ada.heldModels]).toEqual([[], []]);
  closePage();
  await server.live();

  const left = await selftest(game, { meanwhile: () => pedAppears().then(() => ada.disconnect()) });
  expect([left.Ped, left.Zone, left.NUI]).toEqual(Array(3).fill('SKIP The admin left.'));

  ada = await server.joinKnown('ada', { invalidModels: [DOORMAN] });
  expect(await selftest(game)).toMatchObject({
    Ped: 'FAIL The game lacks one of its own ped models.',
    NUI: 'FAIL The page has not loaded.',
  });
  ada.disconnect();

  game.executeCommand('set hotdrop_selftest_seconds 0.5');
  ada = await server.joinKnown('ada', { neverLoadingModels: [DOORMAN] });
  await ada.nui('hotdrop').post('ready');
  expect((await selftest(game)).failed).toEqual(['Ped', 'NUI']);
  expect(ada.heldModels).toEqual([]);
  ada.disconnect();

  ada = await server.joinKnown('ada', { runScripts: false });
  ada.emitNet('hotdrop:ready');
  await game.until(() => ada.received.some(({ name }) => name === 'hotdrop:feed'), 'the stream');
  async function asked(count) {
    await game.until(() => fed(ada, 'probe').length === count, 'a probe');
    return fed(ada, 'probe').at(-1).id;
  }
  const answered = await selftest(game, {
    async meanwhile() {
      bob.emitNet('hotdrop:probed', await asked(1), { position: SQUARE });
      ada.emitNet('hotdrop:probed', 'an earlier id', { position: SQUARE });
      ada.emitNet('hotdrop:probed', await asked(2), { position: { ...SQUARE, x: 295 } });
      ada.emitNet('hotdrop:probed', await asked(3), { problem: 'my own words' });
    },
  });
  expect(answered).toMatchObject({
    Ped: "FAIL The admin's game did not answer in time.",
    Zone: expect.stringMatching(/^FAIL .* 100\.0 m .* outside/),
    NUI: "FAIL The game's answer made no sense.",
  });
});

test("each of the server's checks can fail, and the report stays fit to post", async () => {
  const config = 'set onesync off\nset hotdrop_selftest_seconds 0.2';
  const { server } = await liveSetup({ config });
  const { game, network, kvp } = server;
  const inAgent = (file) => join(server.folder, 'resources', 'hotdrop', file);
  onTestFinished(() => void vi.restoreAllMocks());

  network.losesRequests = true;
  const write = kvp.write.bind(kvp);
  vi.spyOn(kvp, 'write').mockImplementation(
    (resource, key, value) => key.startsWith('selftest') || write(resource, key, value),
  );
  const { runInContext } = Script.prototype;
  vi.spyOn(Script.prototype, 'runInContext').mockImplementation(function (context) {
    return runInContext.call(this, context);
  });
  expect(await selftest(game)).toMatchObject({
    Link: 'FAIL The connection is open, but the dashboard did not answer in time.',
    KVP: 'FAIL What was written did not come back.',
    OneSync: expect.stringMatching(/^FAIL It is off/),
    'Document store': expect.stringMatching(/^FAIL node:vm ignores its time-out/),
  });
  vi.restoreAllMocks();

  network.down = true;
  writeFileSync(inAgent('selftest.tmp'), 'in the way');
  writeFileSync(inAgent('server-exports.lua'), '');
  rmSync(inAgent('document-store.js'));
  game.executeCommand('set hotdrop_framework qbcore');
  await game.restartResource('hotdrop');
  await game.until(() => server.consoleText().includes('Cannot reach'), 'the failed dial');
  await server.runLua('hoarder', "for _ = 1, 64 do StartFindKvp('') end");
  const broken = await selftest(game);
  expect(broken).toMatchObject({
    Link: expect.stringMatching(/^FAIL .*Cannot reach \[hidden\]/),
    KVP: 'FAIL Other resources have used up all KVP find handles.',
    'Own folder': expect.stringMatching(/^FAIL EEXIST/),
    'Lua wrappers': 'FAIL server-exports.lua has not run.',
    'Document store': expect.stringMatching(/^FAIL document-store.js is missing/),
    Framework: 'FAIL qb-core is not running.',
    Inventory: 'SKIP It waits for the framework.',
    'Set-up': expect.stringMatching(/^FAIL .*Start qb-core/),
  });
  for (const secret of [server.token, '127.0.0.1', server.folder]) {
    expect(broken.text).not.toContain(secret);
  }
  expect(kvp.keys('hotdrop', 'selftest')).toEqual([]);
  expect(readFileSync(inAgent('selftest.tmp'), 'utf8')).toBe('in the way');
});

test.each(targetsNamed('qbox'))('reads $name without changing a player', async (target) => {
  const { server, platform, playKnown } = await bridged(target);
  const { game } = server;
  expect(await selftest(game)).toMatchObject({
    Framework: expect.stringMatching(/^PASS .* answered/),
    Inventory: expect.stringMatching(/^PASS .* listed [1-9]/),
  });

  const { client, characterId } = await playKnown('one');
  const owned = async () => [await platform.held(client), await server.ledger(characterId)];
  const before = await owned();
  const report = await selftest(game);
  expect([report.failed, report.skipped]).toEqual([[], ['Ped', 'Zone', 'NUI']]);
  expect(report.text).not.toContain(characterId);
  expect(await owned()).toEqual(before);

  await game.stopResource('ox_inventory');
  expect((await selftest(game)).Inventory).toBe('FAIL ox_inventory is not running.');
});
