import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { copyDatabase } from '@hotdrop/db';
import { createTRPCClient, httpLink } from '@trpc/client';
import { onTestFinished } from 'vitest';
import type { AppRouter } from '../../src/server/api';
import { assets } from '../../src/server/assets';
import { startDashboard } from '../../src/server/dashboard';
import { createLog } from '../../src/server/log';
import { databaseFile } from '../../src/server/services';
import { scratchStorage } from './cleanup';

export const PASSWORD = 'a long enough password';

export function clientFor(url, cookie = '') {
  const link = httpLink({ url: `${url}/trpc`, methodOverride: 'POST', headers: { cookie } });
  return createTRPCClient<AppRouter>({ links: [link] });
}

export function postAuth(url, route, body, headers = {}) {
  return fetch(`${url}/api/auth/${route}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
}

let addresses = 0;

export async function signIn(url, username, password = PASSWORD) {
  // The sign-in limit is per address and per process, so each sign-in claims its own.
  addresses += 1;
  const headers = { 'x-forwarded-for': `10.0.${addresses >> 8}.${addresses & 255}` };
  const response = await postAuth(url, 'sign-in/username', { username, password }, headers);
  if (!response.ok) throw new Error(`Sign-in failed: ${await response.text()}`);
  const cookie = response.headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
  return { cookie, api: clientFor(url, cookie) };
}

/**
 * A running dashboard with no owner yet. It can be stopped and started on the same port. Settings
 * that name a `databaseUrl`, even an undefined one, overrule HOTDROP_TEST_DATABASE_URL.
 */
export async function freshDashboard(settings = {}, files = []) {
  const { dataDir, databaseUrl } = await scratchStorage(settings);
  for (const { name, bytes } of files) await writeFile(join(dataDir, name), bytes);
  if (databaseUrl && files.length > 0) {
    await copyDatabase(databaseFile(dataDir), databaseUrl, assets.migrations);
  }
  const config = {
    dataDir,
    databaseUrl,
    host: '127.0.0.1',
    port: 0,
    trustedProxies: 1,
    ...settings,
  };
  const logLines: string[] = [];
  const log = createLog((line) => logLines.push(line));
  let running = await startDashboard(config, log);
  let isRunning = true;
  config.port = Number(new URL(running.url).port);

  async function stop() {
    if (isRunning) await running.close();
    isRunning = false;
  }
  async function start() {
    running = await startDashboard(config, log);
    isRunning = true;
  }
  onTestFinished(stop);
  const environment = { HOTDROP_DATA_DIR: dataDir, DATABASE_URL: databaseUrl ?? '' };
  return {
    url: running.url,
    dataDir,
    databaseUrl,
    environment,
    logLines,
    stop,
    start,
    app: () => running,
  };
}

async function createOwner({ starterContent = false, sandbox = false, ...settings }) {
  const dashboard = await freshDashboard(settings);
  const { url } = dashboard;
  const code = dashboard.app().setup.code;
  const owner = { code, username: 'owner', password: PASSWORD };
  await clientFor(url).session.createOwner.mutate({ ...owner, starterContent, sandbox });
  return { dashboard, cookie: (await signIn(url, 'owner')).cookie };
}

async function firstStart() {
  const { dashboard, cookie } = await createOwner({ databaseUrl: undefined });
  await dashboard.stop();
  const { dataDir } = dashboard;
  const read = async (name) => ({ name, bytes: await readFile(join(dataDir, name)) });
  return { files: await Promise.all((await readdir(dataDir)).map(read)), cookie };
}

let template: ReturnType<typeof firstStart> | undefined;

/** Hashing a password takes longer than most tests, so they start from a copy of one first start. */
async function copyOwner(settings) {
  template ??= firstStart();
  const { files, cookie } = await template;
  return { dashboard: await freshDashboard(settings, files), cookie };
}

/** A running dashboard, with its owner signed in. */
export async function ownedDashboard(options = undefined) {
  const needsFirstStart = Object.values(options ?? {}).some((value) => value !== undefined);
  const { dashboard, cookie } = await (needsFirstStart ? createOwner(options) : copyOwner(options));
  const { url } = dashboard;
  const api = clientFor(url, cookie);

  async function addMember(role, username = role) {
    const { id } = await api.team.add.mutate({ username, password: PASSWORD, role });
    return { id, ...(await signIn(url, username)) };
  }

  async function current(kind, key) {
    const [found] = await api.content.find.query([{ kind, key }]);
    return { kind, key, version: found?.version ?? null };
  }

  const save = async (kind, key, data, publish = false) =>
    api.content.save.mutate({ ...(await current(kind, key)), data, publish });
  const publish = (kind, key, data) => save(kind, key, data, true);
  const remove = async (kind, key, publish = true) =>
    api.content.delete.mutate({ documents: [await current(kind, key)], publish });

  return { ...dashboard, api, cookie, addMember, current, save, publish, remove };
}

/** The error that a call fails with. */
export function failureOf(call) {
  return call.then(
    () => Promise.reject(new Error('The call was expected to fail')),
    (error) => ({ message: error.message, code: error.data?.code, ...error.data?.details }),
  );
}
