import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { liveSetup, WATER } from '../support/game';
import { KEY, speechServer, stall } from './support';

const SOUND = 'what-the-player-said';
const WEBM = btoa(`\x1aE\xdf\xa3${SOUND}`);

test('a stalled service holds up no release, command or journal, and leaves the link open', async () => {
  const { dashboard, server, api } = await liveSetup();
  const service = await speechServer();
  const player = await server.joinKnown('a');
  const fromServer = () => player.received.map(({ args }) => String(args[0])).join('');
  const answerTo = (id) => expect.poll(() => fromServer().split(`["transcript",${id},`)[1]);
  const connections = () => dashboard.logLines.filter((text) => text.endsWith('" connected.'));

  await service.serve(api);
  // It is sent after the news of the services, so the agent has those once it is done.
  await (await server.command('give', 'a', { item: 'water', count: 1 })).reaches('done');
  const resume = stall(service);
  player.emitNet('hotdrop:recording', 1, WEBM);
  await expect.poll(() => service.recordings).toHaveLength(1);

  await dashboard.publish('item', 'tea', { ...WATER, label: 'Tea' });
  await server.live();
  await (await server.command('give', 'a', { item: 'tea', count: 2 })).reaches('done');
  await expect.poll(() => server.ledger('a')).toHaveLength(2);
  expect(fromServer()).not.toContain('"transcript"');
  resume();
  await answerTo(1).toContain('Give me two waters.');

  service.override = () => new Response('', { status: 500 });
  player.emitNet('hotdrop:recording', 2, WEBM);
  await answerTo(2).toContain('service_failed');
  expect(connections()).toHaveLength(1);

  // A link that breaks ends the wait at once, and the next one knows the services from its hello.
  service.override = undefined;
  const resumeAgain = stall(service);
  player.emitNet('hotdrop:recording', 3, WEBM);
  await expect.poll(() => service.recordings).toHaveLength(2);
  server.network.cut();
  await answerTo(3).toContain('service_unavailable');
  resumeAgain();
  await expect.poll(() => server.consoleText().match(/Dashboard: connected/g)).toHaveLength(2);
  player.emitNet('hotdrop:recording', 4, WEBM);
  await answerTo(4).toContain('Give me two waters.');

  const entries = await readdir(dashboard.dataDir, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile());
  const read = ({ parentPath, name }) => readFile(join(parentPath, name), 'latin1');
  const onDashboard = (await Promise.all(files.map(read))).join() + dashboard.logLines.join();
  const stored = server.kvp.keys('hotdrop').map((key) => server.kvp.get('hotdrop', key));
  const onServer = JSON.stringify(stored) + server.consoleText() + fromServer();
  expect(onDashboard).toContain(KEY);
  expect(onServer).not.toContain(KEY);
  for (const trace of [SOUND, WEBM]) expect((onDashboard + onServer).includes(trace)).toBe(false);
});
