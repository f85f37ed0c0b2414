// What an owner does in the first hour, against an installed Hotdrop, with nothing of the source.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { LICENCES_FILE } from './licences.mjs';

const DEADLINE_MS = 120_000;
const OWNER = { username: 'owner', password: 'a long enough password' };
const ITEMS = "return { ['tow_rope'] = { label = 'Tow rope', weight = 250 } }";

/**
 * @template Value
 * @param {string} what
 * @param {() => Value | Promise<Value>} look
 */
async function waitFor(what, look) {
  for (const end = Date.now() + DEADLINE_MS; Date.now() < end; await sleep(200)) {
    const found = await look();
    if (found) return found;
  }
  assert.fail(`Gave up waiting for ${what}`);
}

/** @param {string} url */
function browserAt(url) {
  let cookie = '';

  /** @type {(path: string, request?: RequestInit) => Promise<Response>} */
  async function send(path, request) {
    const response = await fetch(url + path, {
      ...request,
      headers: { cookie, 'content-type': 'application/json' },
      signal: AbortSignal.timeout(DEADLINE_MS),
    });
    if (!response.ok) assert.fail(`${path}: ${response.status} ${await response.text()}`);
    cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? cookie;
    return response;
  }

  /** @type {(path: string, input: object) => Promise<string>} */
  const post = async (path, input) =>
    (await send(path, { method: 'POST', body: JSON.stringify(input) })).text();

  /** @param {string} procedure */
  const call = async (procedure, input = {}) =>
    JSON.parse(await post(`/trpc/${procedure}`, input)).result.data;

  return { send, post, call };
}

/** @type {(url: string, code: string) => Promise<void>} */
export async function useDashboard(url, code) {
  const { send, post, call } = browserAt(url);
  const page = await (await send('/')).text();
  await send(/"(\/_next\/static\/[^"]+\.js)"/.exec(page)?.[1] ?? assert.fail('No script'));
  await call('session.createOwner', { ...OWNER, code, starterContent: true, sandbox: true });
  await post('/api/auth/sign-in/username', OWNER);
  console.log('  the pages load, and the owner signs in');

  const zip = Buffer.from(await (await send('/api/agent.zip')).arrayBuffer());
  for (const name of ['fxmanifest.lua', 'server.js', 'nui/index.html', LICENCES_FILE]) {
    assert(zip.includes(`hotdrop/${name}`), `The agent's zip lacks ${name}`);
  }
  console.log("  the agent's zip downloads");

  const { id } = await call('imports.begin', {
    files: [{ name: 'items.lua', size: ITEMS.length }],
  });
  await send(`/api/imports/${id}`, { method: 'PUT', body: ITEMS });
  const { fingerprint } = await call('imports.preview', { id });
  await call('imports.confirm', { id, fingerprint, publish: true });
  const [rope] = await call('content.find', [{ kind: 'item', key: 'tow_rope' }]);
  assert.equal(rope.data.weight, 250);
  console.log('  an import job runs');

  const { kind, key, version, data } = rope;
  await call('content.save', { kind, key, version, data: { ...data, weight: 300 }, publish: true });
  await waitFor('the sandbox to go live', async () => {
    const [sandbox] = (await call('servers.list')).servers;
    return sandbox.state === 'live' && sandbox.receipt.release === 3;
  });
  console.log('  a publish goes live on the sandbox');
}

/**
 * @param {string[]} command What runs `hotdrop`.
 * @param {string} cwd An empty folder.
 */
export async function runMainJob([program = '', ...first], cwd) {
  const unset = { HOTDROP_DATA_DIR: '', HOTDROP_PUBLIC_URL: '', DATABASE_URL: '' };
  const env = { ...process.env, ...unset, HOST: '127.0.0.1', PORT: '0' };
  /** @param {string[]} args */
  const hotdrop = (...args) =>
    execFileSync(program, [...first, ...args], {
      cwd,
      env,
      encoding: 'utf8',
      timeout: DEADLINE_MS,
    });

  const dashboard = spawn(program, [...first, 'start'], { cwd, env, timeout: 5 * DEADLINE_MS });
  const ended = once(dashboard, 'exit');
  let output = '';
  dashboard.stderr.pipe(process.stderr);
  dashboard.stdout.on('data', (chunk) => {
    output += chunk;
  });
  try {
    const [, url = '', code = ''] = await waitFor('the one-time code', () => {
      assert.equal(dashboard.exitCode, null, `Hotdrop stopped:\n${output}`);
      return /running at (\S+).*one-time code: ([\w-]+)\s/s.exec(output);
    });
    await useDashboard(url, code);
    writeFileSync(join(cwd, 'items.lua'), ITEMS);
    assert.match(hotdrop('import', 'items.lua', '--publish'), /release 4/);
  } finally {
    dashboard.kill();
  }
  const [status] = await ended;
  // Windows has no SIGTERM, so there the process is simply ended.
  if (process.platform !== 'win32') assert.equal(status, 0);
  assert(existsSync(join(cwd, 'data', 'hotdrop.db')));
  console.log('  hotdrop import publishes, and the dashboard stops with its data in ./data');

  hotdrop('new', 'first_script');
  hotdrop('sandbox', 'first_script');
  hotdrop('new', '--typescript', 'second_script');
  assert(existsSync(join(cwd, 'second_script', '.gitignore')));
  console.log('  hotdrop new writes a resource, which passes in hotdrop sandbox');
}
