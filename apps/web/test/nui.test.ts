import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { expect, test } from 'vitest';
import { assets } from '../src/server/assets';
import { liveSetup } from './support/game';

const built = (name) => readFile(join(assets.agent, 'nui', name), 'utf8');

// Names of XML namespaces, and links in the error messages of libraries. None is ever loaded.
const NOT_LOADED =
  /^(http:\/\/www\.w3\.org\/|https:\/\/react\.dev\/errors\/|http:\/\/fb\.me\/use-check-prop-types$)/;

async function playerAtShop() {
  const { server } = await liveSetup();
  const player = await server.join('abc');
  const page = player.nui('hotdrop');
  const shop = { id: 'kiosk', label: 'Kiosk', items: [{ name: 'water', price: 0 }] };
  const screens = () => page.messages.filter(({ layer }) => layer === 'screen');
  const open = () => expect(server.call('OpenShop', player.id, shop)).toBe(true);
  async function openAndShow() {
    open();
    await server.game.until(() => player.nuiFocus, 'the focus');
  }
  return { server, player, page, screens, open, openAndShow };
}

test('the built page needs nothing newer than Chromium 103, and nothing from outside', async () => {
  const script = await built('page.js');
  const compile = async (target) => (await transform(script, { target })).code;
  expect((await compile('chrome103')) === (await compile('esnext'))).toBe(true);

  const [styles, html] = [await built('page.css'), await built('index.html')];
  const addresses = [script, styles, html].join(' ').match(/https?:\/\/\w[^\s"'`)]*/g);
  expect(addresses.filter((address) => !NOT_LOADED.test(address))).toEqual([]);
  expect(styles + html).not.toMatch(/backdrop-filter|@import|["(]\/\//);

  // At each start, the simulator searches pages for newer features and for unlisted files.
  const { server } = await liveSetup();
  expect(server.game.errors).toEqual([]);
});

test('a screen takes the focus only once the page is ready, and is replayed to a new page', async () => {
  const { server, player, page, screens, open } = await playerAtShop();
  open();
  await server.game.until(() => JSON.stringify(player.received).includes('Kiosk'), 'the screen');
  await server.game.nextTick();
  expect([player.nuiFocus, page.messages]).toEqual([undefined, []]);

  await page.post('ready');
  expect(page.messages[0].strings['shop.buy']).toBe('Buy');
  expect(player.nuiFocus).toMatchObject({ keyboard: true, cursor: true });
  await page.post('ready');
  expect(screens().map(({ view }) => view.view.title)).toEqual(['Kiosk', 'Kiosk']);
});

test.each([
  ['Escape', 'escape', {}],
  ['a render error', 'failed', { layer: 'screen', error: 'TypeError' }],
])('%s gives the focus back at once, and a late answer does not take it', async (_, name, data) => {
  const { server, player, page, screens, openAndShow } = await playerAtShop();
  await page.post('ready');
  await openAndShow();

  const action = { id: screens()[0].view.id, request: { type: 'buy', index: 0, count: 1 } };
  await Promise.all([page.post('act', { layer: 'screen', action }), page.post(name, data)]);
  expect(player.nuiFocus).toBeUndefined();
  for (let tick = 0; tick < 40; tick++) await server.game.nextTick();
  expect(player.nuiFocus).toBeUndefined();
  expect(screens().map(({ view }) => view !== null)).toEqual([true, false]);
  await openAndShow();
});

test('the focus comes back when the server closes a screen, and when the resource stops', async () => {
  const { server, player, page, openAndShow } = await playerAtShop();
  await page.post('ready');
  await openAndShow();
  player.moveTo({ x: 0, y: 0, z: 0 });
  await server.game.until(() => !player.nuiFocus, 'the screen to close');

  await openAndShow();
  await server.game.stopResource('hotdrop');
  expect(player.nuiFocus).toBeUndefined();
});

test('every callback is answered, whatever it is sent', async () => {
  const { page } = await playerAtShop();
  for (const name of ['act', 'escape', 'failed', 'image', 'ready']) await page.post(name, null);
  expect(await page.post('image', { hash: '0'.repeat(32) })).toEqual({ uri: null });
  expect(page.unanswered).toEqual([]);
});
