import { randomBytes } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { FADE_OUT_MS, LOADED_EVENT } from '@hotdrop/core/loading-screen';
import { SimulatedServer } from '@hotdrop/sim';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { assets } from '../src/server/assets';
import { scratchFolder } from './support/cleanup';
import { liveSetup } from './support/game';

const NAME = 'hotdrop_loadscreen';
const BUILT = join(assets.agent, 'extras', NAME);

async function startOther(game, name, manifest, client = '') {
  const folder = join(await scratchFolder(), name);
  await mkdir(folder);
  const lines = `fx_version 'cerulean' game 'gta5' client_script 'client.lua' ${manifest}`;
  await writeFile(join(folder, 'fxmanifest.lua'), lines);
  await writeFile(join(folder, 'client.lua'), client);
  game.addResource(folder);
  await game.startResource(name);
}

const PICKER = `
  exports('show', function() ShutdownLoadingScreen() end)
  exports('showAtOnce', function() ShutdownLoadingScreen() ShutdownLoadingScreenNui() end)`;
const RIVAL = "loadscreen 'https://example.com/loading'";

async function pngOf(pixels, size) {
  const raw = { width: size, height: size, channels: 4 };
  return (await sharp(pixels, { raw }).png().toBuffer()).toString('base64');
}

/** A server that has the loading screen and no hotdrop. */
async function alone(timeoutSeconds = 60) {
  const config = `setr hotdrop_loadscreen_timeout ${timeoutSeconds}`;
  const game = await SimulatedServer.create({ config, tickMs: 5 });
  onTestFinished(async () => {
    await game.close();
    expect(game.errors).toEqual([]);
  });
  game.addResource(BUILT);
  await game.startResource(NAME);
  const connect = (options) => game.connectPlayer({ name: 'Ada', identifiers: [], ...options });
  const closed = ({ loadingScreen }) => game.until(() => !loadingScreen.isOpen, 'the screen to go');
  return { game, connect, closed };
}

const fades = ({ loadingScreen }) =>
  loadingScreen.messages.some(({ eventName }) => eventName === LOADED_EVENT);

test('content reaches the next player, whatever becomes of the dashboard and hotdrop', async () => {
  const { dashboard, server, api } = await liveSetup({ config: 'sets sv_projectName "^1Harbour"' });
  const setup = async () => (await api.servers.get.query({ id: server.id })).setup;
  const steps = async () => (await setup()).steps.map(({ id }) => id);
  let joined = 0;
  const handover = async () => (await server.join(`p${++joined}`)).loadingScreen.handover;
  async function publish(data, key = 'default') {
    await dashboard.publish('loadingScreen', key, { label: 'Main', ...data });
    await server.live();
  }
  const upload = async (base64) => (await api.content.uploadImage.mutate({ base64 })).hash;

  // The owner's own screen is left alone, and is sent nothing.
  await startOther(server.game, 'own_screen', RIVAL);
  expect(await steps()).toEqual([]);
  await publish({ title: 'First' });
  await expect.poll(async () => (await setup()).steps[0]?.detail).toContain('own_screen');
  expect(Object.keys(await handover())).toEqual(['serverAddress']);
  server.game.addResource(join(server.folder, 'resources', 'hotdrop', 'extras', NAME));
  await server.game.startResource(NAME);
  await expect.poll(steps).toEqual(['loadscreen-rival']);
  await server.game.stopResource('own_screen');
  await expect.poll(steps).toEqual([]);

  await publish({ title: 'Spare' }, 'winter');
  await dashboard.publish('theme', 'default', { label: 'Red', accent: '#ff0000' });
  await server.live();
  expect(await handover()).toMatchObject({
    hotdropArrival: { server: 'Harbour', player: 'Player p2', players: 1 },
    hotdropContent: {
      screen: { title: 'First' },
      theme: { '--accent': 'rgb(255 0 0 / 100%)' },
      strings: { 'loading.rules': 'Rules' },
    },
  });

  await publish({ imageHash: await upload(await pngOf(randomBytes(256 * 256 * 4), 256)) });
  await expect.poll(steps).toEqual(['loadscreen-logo']);
  expect((await handover()).hotdropContent.screen).not.toHaveProperty('logoUrl');

  const imageHash = await upload(await pngOf(Buffer.alloc(16, 200), 2));
  await publish({ title: 'Second', imageHash });
  const cached = join(server.folder, 'resources/hotdrop/cache/images', `${imageHash}.webp`);
  await expect.poll(() => readFile(cached).catch(() => undefined)).toBeDefined();
  await dashboard.stop();
  await server.game.restartResource('hotdrop');
  const logoUrl = `data:image/webp;base64,${await readFile(cached, 'base64')}`;
  expect((await handover()).hotdropContent.screen).toMatchObject({ title: 'Second', logoUrl });

  // It goes in the middle of one player's load, and is missing for the next.
  await startOther(server.game, 'picker', '', PICKER);
  const loading = await server.join('loading', { spawns: false });
  await server.game.stopResource('hotdrop');
  expect(loading.loadingScreen.isOpen).toBe(true);
  expect(Object.keys(await handover())).toEqual(['hotdropArrival', 'serverAddress']);
  loading.callExport('picker', 'show');
  await server.game.until(() => !loading.loadingScreen.isOpen, 'the screen to go');
});

// No page runs in the simulator, so each of these also holds for one that throws or hangs.

test('it stays while a character picker gets ready, and goes when that says so', async () => {
  const { game, connect, closed } = await alone();
  await startOther(game, 'picker', '', PICKER);
  const [faded, cut] = [await connect({ spawns: false }), await connect({ spawns: false })];

  const shownAt = Date.now();
  faded.callExport('picker', 'show');
  await closed(faded);
  expect(fades(faded)).toBe(true);
  expect(Date.now() - shownAt).toBeGreaterThan(FADE_OUT_MS / 2);

  expect([cut.loadingScreen.isOpen, fades(cut)]).toEqual([true, false]);
  cut.callExport('picker', 'showAtOnce');
  expect(cut.loadingScreen.isOpen).toBe(false);
});

test("it does not keep another resource's screen open, and goes when its resource stops", async () => {
  const { game, connect, closed } = await alone();
  const waiting = await connect({ spawns: false });
  await startOther(game, 'plain', RIVAL);
  const other = await connect();
  expect(other.loadingScreen.resource).toBe('plain');
  await closed(other);

  expect(waiting.loadingScreen.isOpen).toBe(true);
  await game.stopResource(NAME);
  expect(waiting.loadingScreen.isOpen).toBe(false);
});

test('the timeout ends a load that no script ends, and only then a screen that closes itself', async () => {
  const { game, connect, closed } = await alone(1);
  const neverSpawned = await connect({ spawns: false });
  await startOther(game, 'manual', `${RIVAL} loadscreen_manual_shutdown 'yes'`);
  const connectedAt = Date.now();
  await closed(await connect());
  expect(Date.now() - connectedAt).toBeGreaterThan(900);
  await closed(neverSpawned);
  expect(neverSpawned.loadingScreen.isGameLoading).toBe(false);
});
