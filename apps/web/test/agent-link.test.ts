import { once } from 'node:events';
import { readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { EMPTY_CONTENT_HASH, updateContentHash } from '@hotdrop/core/content';
import { AGENT_MESSAGES, DASHBOARD_MESSAGES } from '@hotdrop/core/protocol';
import { unzipSync } from 'fflate';
import { Server } from 'socket.io';
import { expect, onTestFinished, test } from 'vitest';
import { ownedDashboard } from './support/dashboard';
import { gameServer, liveSetup } from './support/game';
import { dialAsAgent, HELLO } from './support/sockets';

const JUNK = [null, 7, 'text', [], { entries: 1, changes: 1, hash: '../../x' }];

function status(server) {
  const before = server.game.console.length;
  server.game.executeCommand('hotdrop status');
  return server.game.console
    .slice(before)
    .map(({ text }) => text)
    .join('\n');
}

/** A dashboard of some other version, which the test plays. */
async function scriptedDashboard() {
  const http = createServer();
  const io = new Server(http);
  await once(http.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => io.close());
  const greeted = new Promise((resolve) => {
    io.of('/agent').on('connection', (socket) => {
      socket.onAny((name, _payload, acknowledge) => {
        acknowledge({ ok: true, value: { serverName: 'Main', mode: 'live' } });
        if (name === 'hello') resolve(socket);
      });
    });
  });
  return { url: `http://127.0.0.1:${http.address().port}`, greeted };
}

test('the download is a resource folder without any token', async () => {
  const { url, cookie, api } = await ownedDashboard();
  const { token, config } = await api.servers.add.mutate({
    name: 'A',
    mode: 'live',
    address: `${url}/servers`,
  });
  expect(config).toContain(`set hotdrop_url "${url}"\nset hotdrop_token "${token}"`);

  const zip = await (await fetch(`${url}/api/agent.zip`, { headers: { cookie } })).arrayBuffer();
  const files = unzipSync(new Uint8Array(zip));
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(['hotdrop/fxmanifest.lua', 'hotdrop/server.js']),
  );
  expect(JSON.stringify(await api.servers.list.query())).not.toMatch(/token/i);
  expect(JSON.stringify(await api.audit.list.query({}))).not.toContain(token);
});

test('`hotdrop status` says what is connected and, if nothing is, why', async () => {
  const { dashboard, server } = await liveSetup();
  await expect.poll(() => status(server)).toMatch(/connected to http.* as "Main" \(live\)/);
  expect(status(server)).toMatch(/Release: 1 \(Items: 1,/);
  expect(await (await fetch(`${dashboard.url}/api/health`)).json()).toMatchObject({
    serversConnected: 1,
  });

  await dashboard.stop();
  await expect.poll(() => status(server)).toMatch(/not connected. Cannot reach http:\/\/127.0.0.1/);

  for (const [setting, reason] of [
    ['hotdrop_token ""', /hotdrop_token is not set/],
    ['hotdrop_url "panel:3000"', /must look like/],
    ['hotdrop_url ""', /hotdrop_url is not set/],
  ]) {
    server.game.executeCommand(`set ${setting}`);
    server.game.executeCommand('hotdrop reconnect');
    expect(status(server)).toMatch(reason);
  }
});

test('a revoked token is cut off and refused on both ends, until the new one is set', async () => {
  const { dashboard, server, api } = await liveSetup();
  const { token } = await api.servers.rotateToken.mutate({ id: server.id, address: dashboard.url });

  await expect
    .poll(() => status(server))
    .toMatch(/refused this server. The token is wrong or was revoked/);
  expect(await api.servers.list.query()).toMatchObject({
    servers: [{ state: 'offline' }],
    refusals: [{ serverId: server.id, code: 'bad_token' }],
  });
  expect(dashboard.logLines.join('\n')).toMatch(/Refused "Main" at .* The token is wrong/);

  server.game.executeCommand(`set hotdrop_token "${token}"`);
  server.game.executeCommand('hotdrop reconnect');
  await server.live();
  expect((await api.servers.list.query()).refusals).toEqual([]);
});

test('a made-up token is refused on both ends', async () => {
  const dashboard = await ownedDashboard();
  const server = await gameServer(dashboard);
  await server.boot({ token: 'made-up' });
  await expect.poll(server.consoleText).toMatch(/The token is wrong/);
  const { refusals } = await dashboard.api.servers.list.query();
  expect(refusals).toMatchObject([{ serverId: null, code: 'bad_token' }]);
});

test('an agent newer than the dashboard is refused on both ends', async () => {
  const { server, api } = await liveSetup();
  const bundle = join(server.folder, 'resources', 'hotdrop', 'server.js');
  const source = await readFile(bundle, 'utf8');
  await writeFile(bundle, source.replace(/PROTOCOL_VERSION = \d+/, 'PROTOCOL_VERSION = 999'));
  await server.game.restartResource('hotdrop');

  await expect
    .poll(() => status(server))
    .toMatch(/newer than the dashboard .* Update the dashboard/);
  expect((await api.servers.list.query()).refusals).toMatchObject([{ code: 'agent_too_new' }]);
  expect(server.call('GetItemDefinition', 'water').label).toBe('Water');
});

test('a second game server cannot share a token, but a dead connection gives way', async () => {
  const { dashboard, server } = await liveSetup();
  expect(await dialAsAgent(dashboard.url, server.token)).toEqual({ refused: 'token_in_use' });
  expect((await server.row()).state).toBe('live');

  server.network.losesAnswers = true;
  server.network.down = true;
  expect(await dialAsAgent(dashboard.url, server.token)).toHaveProperty('socket');
});

test('malformed messages from an agent harm nothing', async () => {
  const dashboard = await ownedDashboard();
  const { token } = await gameServer(dashboard);
  const { socket } = await dialAsAgent(dashboard.url, token);
  const empty = { entries: [], inventories: [] };
  expect(await socket.emitWithAck('journal', empty)).toEqual({
    ok: false,
    error: 'Send "hello" first.',
  });
  expect((await socket.emitWithAck('hello', HELLO)).ok).toBe(true);

  const withArguments = Object.keys(AGENT_MESSAGES).filter((name) => name !== 'ping');
  for (const name of [...withArguments, 'constructor', '__proto__']) {
    for (const junk of JUNK) {
      socket.emit(name, junk);
      expect((await socket.emitWithAck(name, junk)).ok, name).toBe(false);
    }
  }
  expect((await socket.emitWithAck('journal', empty)).ok).toBe(true);

  const line = { inventoryId: 'crate', item: 'rope', cause: 'script', by: 'test' };
  const entries = [0.5, 2].map((delta, index) => ({
    ...{ run: 'run', sequence: index + 1, at: 1 },
    ledger: [{ ...line, delta }],
  }));
  expect((await socket.emitWithAck('journal', { ...empty, entries })).ok).toBe(true);
  const [newest] = (await dashboard.api.audit.list.query({})).rows;
  expect(newest.action).toBe('server.unreadableReport');
  expect((await dashboard.api.inventories.ledger.query({})).rows).toMatchObject([{ delta: 2 }]);
  expect(dashboard.logLines.join('\n')).not.toMatch(/Error/);
});

test('an agent stores what it does not know, reports it, and survives malformed messages', async () => {
  const { url, greeted } = await scriptedDashboard();
  const server = await gameServer(await ownedDashboard());
  await server.boot({ url });
  const socket = await greeted;

  const withArguments = Object.entries(DASHBOARD_MESSAGES).flatMap(([name, { request }]) =>
    request.safeParse({}).success ? [] : name,
  );
  for (const name of [...withArguments, 'selfDestruct']) {
    for (const junk of JUNK) expect((await socket.emitWithAck(name, junk)).ok, name).toBe(false);
  }

  const changes = [
    { kind: 'spaceship', key: 'a', data: { warp: 9 } },
    { kind: 'item', key: 'water', data: { label: 'Water', sparkle: true } },
    { kind: 'zone', key: 'z', data: { label: 'Z', shape: { type: 'torus' } } },
  ];
  const hash = changes.reduce(
    (sum, each) => updateContentHash(sum, each, null, each.data),
    EMPTY_CONTENT_HASH,
  );
  const send = async (to) =>
    (
      await socket.emitWithAck('content', {
        transfer: { type: 'snapshot', to },
        index: 0,
        last: true,
        changes,
      })
    ).value;

  expect((await send({ release: 1, hash: 'f'.repeat(32) })).status).toBe('mismatch');
  expect(server.call('GetItemDefinition', 'water')).toBeNull();

  const { receipt } = await send({ release: 1, hash });
  expect(receipt).toMatchObject({ release: 1, hash, problemCount: 3 });
  expect(receipt.problems.map(({ code }) => code)).toEqual(Array(3).fill('unsupported'));
  expect(server.call('GetItemDefinition', 'water').label).toBe('Water');

  await server.join('a');
  const command = { id: 'c1', characterId: 'a', action: { type: 'launch' }, reason: '', staff: '' };
  const { value } = await socket.emitWithAck('command', command);
  expect(value.outcome).toMatchObject({ state: 'failed', code: 'unsupported' });
});
