import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdir } from 'node:fs/promises';
import { createServer, request } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { assets } from '../../src/server/assets';
import { trackRequests } from '../../src/server/http/draining';
import { scratchFolder } from '../support/cleanup';
import { clientFor, ownedDashboard } from '../support/dashboard';
import { scriptedAgent } from '../support/scripted-agent';

const newData = async () => ({ HOTDROP_DATA_DIR: await scratchFolder() });

/** The built `hotdrop start`, with JSON lines. */
async function startProcess(environment, nodeFlags = []) {
  const env = { ...environment, PORT: '0', HOTDROP_LOG_FORMAT: 'json' };
  const child = spawn(process.execPath, [...nodeFlags, assets.command, 'start'], {
    cwd: env.HOTDROP_DATA_DIR,
    env,
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].on('data', (text) => (output[name] += text));
  const entries = () =>
    output.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  const exitCode = once(child, 'close').then(([code]) => code);
  await expect.poll(() => output.stderr).toContain('Hotdrop is running');
  await expect.poll(() => output.stdout).toContain('Started.');
  const { url } = entries().find(({ message }) => message === 'Started.');
  return { child, url, output, entries, exitCode };
}

/** A request that the server has begun, and whose body is still to come. */
async function heldRequest(url, headers = {}) {
  const held = request(url, {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json', expect: '100-continue' },
  });
  held.on('error', () => {});
  await once(held, 'continue');
  return held;
}

test('a request that never ends is waited for only until the deadline', async () => {
  const server = createServer(() => {}).listen(0, '127.0.0.1');
  onTestFinished(() => server.closeAllConnections());
  const finishRequests = trackRequests(server);
  await once(server, 'listening');
  await heldRequest(`http://127.0.0.1:${server.address().port}`);
  expect(await finishRequests(10)).toBe(1);
});

// Windows cannot send a signal to another process: `kill` ends it outright.
describe.skipIf(process.platform === 'win32')('the real process', () => {
  test('finishes a request in flight, tells agents, closes the database and exits 0', async () => {
    const { stop, dataDir, databaseUrl, environment, cookie } = await ownedDashboard();
    await stop();
    const { child, url, output, entries, exitCode } = await startProcess(environment);
    const agent = await scriptedAgent({ url, api: clientFor(url, cookie) });
    const held = await heldRequest(`${url}/trpc/content.save`, { cookie });

    child.kill('SIGTERM');
    await expect.poll(() => fetch(`${url}/api/health`).catch(() => 'refused')).toBe('refused');
    const rope = { kind: 'item', key: 'rope', version: null, data: { label: 'Rope' } };
    held.end(JSON.stringify({ ...rope, publish: true }));
    const [response] = await once(held, 'response');
    expect(response.resume().statusCode).toBe(200);

    expect(await exitCode).toBe(0);
    expect(agent.asked).toContainEqual(['goodbye', { message: 'The dashboard is shutting down.' }]);
    if (!databaseUrl) expect(await readdir(dataDir)).not.toContain('hotdrop.db-wal');
    for (const entry of [
      { message: '"Main" connected.', server: 'Main' },
      { action: 'release.publish', actor: 'owner', release: 1 },
      { message: 'Stopped.' },
    ]) {
      expect(entries()).toContainEqual(expect.objectContaining(entry));
    }
    expect(entries().filter(({ level }) => level === 'error')).toEqual([]);
    expect(output.stdout).not.toContain('hd_');
  });

  test('ends at a second signal, and keeps the one-time code out of JSON lines', async () => {
    const { child, url, output, entries, exitCode } = await startProcess(await newData());
    await heldRequest(`${url}/trpc/session.createOwner`);
    const impatience = setInterval(() => child.kill('SIGINT'), 50);
    expect(await exitCode.finally(() => clearInterval(impatience))).toBe(1);
    expect(entries().at(-1).message).toBe('Stopping at once: a second signal came.');
    const [, code] = /one-time code: (\S+)/.exec(output.stderr);
    expect(output.stdout).not.toContain(code);
  });

  test('logs an uncaught error and exits 1', async () => {
    const fault = "process.stdin.on('data', () => Promise.reject(new Error('Stray')))";
    const flags = ['--import', `data:text/javascript,${fault}`];
    const { child, entries, exitCode } = await startProcess(await newData(), flags);
    child.stdin.write('now');
    expect(await exitCode).toBe(1);
    const error = expect.stringContaining('Error: Stray');
    expect(entries().at(-1)).toMatchObject({ level: 'error', error });
  });
});
