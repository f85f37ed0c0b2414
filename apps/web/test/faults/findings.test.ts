import { expect, test } from 'vitest';
import { liveSetup } from '../support/game';

const YEAR_MS = 365 * 24 * 60 * 60 * 1000;
const TWO_WATER = { item: 'water', count: 2 };

test('a full disk holds every answer back, and loses nothing once there is room', async () => {
  const { server } = await liveSetup();
  await server.joinKnown('a', { runScripts: false });

  server.kvp.isFull = true;
  const give = await server.command('give', 'a', TWO_WATER);
  await expect.poll(server.consoleText).toContain('The server cannot save');
  // More than the journal holds before it compacts.
  for (let times = 0; times < 10; times++)
    server.call('AddItemStack', 'water', 'playerinventory-a');
  await server.game.nextTick();
  expect(server.count('a', 'water')).toBe(12);
  expect((await give.read()).state).toBe('sent');
  expect(await server.ledger('a')).toEqual([]);

  server.kvp.isFull = false;
  server.call('AddItemStack', 'water', 'playerinventory-a');
  await give.reaches('done');
  expect(server.consoleText()).toContain('has saved everything');
  await server.game.crash();
  await server.boot();
  expect(server.count('a', 'water')).toBe(13);
});

test('a command whose answer was lost runs once, though the clock jumps a year', async () => {
  let skewMs = 0;
  const { server } = await liveSetup({ wallClock: () => Date.now() + skewMs });
  await server.joinKnown('a', { runScripts: false });

  server.network.losesAnswers = true;
  const give = await server.command('give', 'a', TWO_WATER);
  await expect.poll(() => server.count('a', 'water')).toBe(2);
  await server.game.nextTick();
  await server.game.crash();

  skewMs = YEAR_MS;
  Object.assign(server.network, { losesAnswers: false, down: true });
  await server.boot();
  await server.join('a', { runScripts: false });
  server.network.down = false;
  server.game.executeCommand('hotdrop reconnect');
  await give.reaches('done');
  await (await server.command('take', 'a', { item: 'water', count: 1 })).reaches('done');
  expect(server.count('a', 'water')).toBe(1);
});
