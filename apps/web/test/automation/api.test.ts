import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, test } from 'vitest';
import { OPERATIONS } from '../../src/server/api-v1/operations';
import { RateLimit, REQUESTS_PER_MINUTE } from '../../src/server/api-v1/rate-limit';
import { failureOf, ownedDashboard } from '../support/dashboard';
import { WATER } from '../support/game';
import { callerWith, codeOf, keyFor } from './support';

const ALL = Object.values(OPERATIONS).flat();
const someCallOf = ({ method, path }) => [method, path.replace(/\{\w+\}/g, 'item')];

test('the description is public, valid OpenAPI 3.1, and holds every operation', async () => {
  const { url } = await ownedDashboard();
  const description = await (await fetch(`${url}/api/v1/openapi.json`)).json();
  const validator = new Validator();
  expect(await validator.validate(description)).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');

  for (const { id, method, path } of ALL) {
    const { operationId, parameters } = description.paths[path][method.toLowerCase()];
    const inPath = parameters.filter((each) => each.in === 'path').map(({ name }) => `{${name}}`);
    expect([operationId, inPath.sort()]).toEqual([id, path.match(/\{\w+\}/g)?.sort() ?? []]);
  }
  expect(new Set(ALL.map(({ id }) => id)).size).toBe(ALL.length);
  expect(description.paths['/grants'].post).toMatchObject({
    parameters: [{ name: 'idempotency-key', in: 'header', required: true }],
    responses: { 202: { headers: { Location: {} } } },
  });
});

test('without a working key everything is 401, and without its permission 403', async () => {
  // It searches the file for the secret.
  const dashboard = await ownedDashboard({ databaseUrl: undefined });
  const { url, api, cookie, dataDir } = dashboard;
  const key = await keyFor(dashboard, { permissions: ['content.code'] }, { days: 1 });
  const wrong = callerWith(url, key.secret.slice(0, -48) + '0'.repeat(48));
  const odd = [
    ['GET', ''],
    ['DELETE', '/nothing'],
    ['POST', '/openapi.json'],
    ['GET', '/grants/%'],
  ];
  for (const [method, path] of [...ALL.map(someCallOf), ...odd]) {
    expect(codeOf(await wrong(method, path, undefined, { cookie }))).toBe('401 unauthorized');
  }
  expect((await fetch(`${url}/api/v1/servers`, { headers: { cookie } })).status).toBe(401);
  expect(await api.automation.keys.query()).toMatchObject([{ lastUsedAt: null }]);

  for (const each of ALL) expect(codeOf(await key.call(...someCallOf(each)))).toBe('403 forbidden');
  expect(await key.get('/servers')).toEqual({
    error: { code: 'forbidden', message: 'This key may not view servers.', details: [] },
  });
  expect(codeOf(await key.call('GET', '/nothing'))).toBe('404 not_found');
  expect((await key.call('DELETE', '/releases')).headers.get('allow')).toBe('GET, POST');
  expect((await api.automation.keys.query())[0].lastUsedAt).toBeGreaterThan(0);

  await dashboard.app().db.apiKeys.update(key.id, { expiresAt: Date.now() });
  expect((await key.call('GET', '/servers')).status).toBe(401);
  const other = await keyFor(dashboard);
  expect((await other.call('GET', '/servers')).status).toBe(200);
  await api.automation.revokeKey.mutate({ id: other.id });
  expect((await other.call('GET', '/servers')).status).toBe(401);
  expect((await api.automation.keys.query()).map(({ state }) => state)).toEqual([
    'revoked',
    'expired',
  ]);

  const files = (await readdir(dataDir)).filter((name) => name.startsWith('hotdrop.db'));
  const stored = (await Promise.all(files.map((name) => readFile(join(dataDir, name))))).join('');
  expect([stored.includes(key.id), stored.includes(key.secret.slice(-48))]).toEqual([true, false]);
});

test('a key has what it was given and its maker still has', async () => {
  const dashboard = await ownedDashboard();
  const { url, api } = dashboard;
  const addServer = async (name) =>
    (await api.servers.add.mutate({ name, mode: 'live', address: url })).id;
  const [one, two, three] = [
    await addServer('One'),
    await addServer('Two'),
    await addServer('Three'),
  ];
  const maker = await dashboard.addMember('owner', 'maker');
  const limits = { 'servers.view': { servers: [one, two] }, 'content.edit': { kinds: ['zone'] } };
  const rights = { permissions: ['servers.view', 'content.edit', 'players.view'], limits };
  const key = await keyFor({ url, api: maker.api }, rights);
  const names = async () => (await key.get('/servers')).rows.map(({ name }) => name);
  expect(await names()).toEqual(['One', 'Two']);
  const item = { version: null, data: WATER };
  expect(codeOf(await key.call('PUT', '/documents/item/water', item))).toBe('403 forbidden');

  const seen = { servers: [two, three] };
  const narrow = {
    permissions: ['content.view', 'servers.view', 'players.view', 'automation.manage'],
    limits: { 'servers.view': seen, 'players.view': seen },
  };
  const role = await api.team.saveRole.mutate({ name: 'Narrow', rights: narrow });
  await api.team.setRole.mutate({ id: maker.id, role: role.id });
  expect(await names()).toEqual(['Two']);
  const reads = [
    'characters?identifier=steam:1',
    'characters/a',
    'characters/a/inventory',
    'inventories/a',
  ];
  for (const path of reads) {
    expect(codeOf(await key.call('GET', `/servers/${one}/${path}`))).toBe('403 forbidden');
  }
  expect(await api.automation.keys.query()).toMatchObject([{ state: 'active', isNarrowed: true }]);
  expect(await failureOf(keyFor({ url, api: maker.api }, rights))).toMatchObject({
    code: 'FORBIDDEN',
  });

  await api.team.remove.mutate({ id: maker.id });
  expect(codeOf(await key.call('GET', '/servers'))).toBe('401 unauthorized');
});

test('a key that asks too often is told how long to wait, and no other is', async () => {
  const dashboard = await ownedDashboard();
  const [busy, calm] = [await keyFor(dashboard), await keyFor(dashboard)];
  for (let sent = 0; sent < REQUESTS_PER_MINUTE; sent += 1) {
    expect((await busy.call('GET', '/nothing')).status).toBe(404);
  }
  const refused = await busy.call('GET', '/servers');
  expect(codeOf(refused)).toBe('429 rate_limited');
  expect(refused.headers.get('retry-after')).toMatch(/^[1-9]\d?$/);
  expect((await calm.call('GET', '/servers')).status).toBe(200);

  const limit = new RateLimit();
  for (let sent = 0; sent < REQUESTS_PER_MINUTE; sent += 1) limit.take('key', 0);
  expect([limit.take('key', 45_500), limit.take('key', 60_000)]).toEqual([15, 0]);
});

test('a bot saves with versions, publishes, and stops an event', async () => {
  const dashboard = await ownedDashboard();
  const { call, get } = await keyFor(dashboard);
  const key = 'eau/fraîche';
  const path = `/documents/item/${encodeURIComponent(key)}`;
  expect((await call('PUT', path, { version: null, data: WATER })).body).toMatchObject({
    version: 1,
    release: null,
  });
  await dashboard.save('item', key, { ...WATER, weight: 600 });
  expect(codeOf(await call('PUT', path, { version: 1, data: WATER }))).toBe('409 conflict');
  expect(await get(path)).toMatchObject({ version: 2, data: { weight: 600 }, published: null });

  const invalid = await call('PUT', path, { version: 2, data: { ...WATER, weight: -1 } });
  expect(invalid.body.error).toMatchObject({ code: 'invalid', details: [{ path: 'weight' }] });
  expect(codeOf(await call('PUT', path, '{ "version": '))).toBe('400 invalid');
  expect(codeOf(await call('PUT', path, ' '.repeat(11 * 2 ** 20)))).toBe('413 too_large');
  for (const bad of ['/documents/item/%E0', '/documents/things', '/releases?limit=0']) {
    expect(codeOf(await call('GET', bad))).toBe('400 invalid');
  }

  const documents = (await get('/drafts')).rows;
  expect((await call('POST', '/releases', { documents, note: 'By bot' })).body).toEqual({
    release: 1,
  });
  expect(codeOf(await call('POST', '/releases', { documents }))).toBe('422 refused');
  expect(await get('/releases')).toMatchObject({
    total: 1,
    rows: [{ note: 'By bot', author: 'Shop (API key)' }],
  });
  expect(await get('/documents/item?search=water')).toMatchObject({
    rows: [{ key, status: 'published' }],
  });

  await dashboard.publish('liveEvent', 'sale', {
    label: 'Sale',
    schedule: { timeZone: 'UTC', start: '2020-01-01T00:00', end: '2099-01-01T00:00' },
    changes: [{ type: 'show', kind: 'item', key }],
  });
  expect((await get('/events')).rows).toMatchObject([
    { key: 'sale', running: { end: '2099-01-01T00:00:00.000Z' } },
  ]);
  expect((await call('POST', '/events/sale/stop')).body).toEqual({ release: 3 });
  expect((await get('/events')).rows).toMatchObject([{ running: null, next: null }]);
});

test('under review a release and a large grant answer 202, and wait for someone else', async () => {
  const dashboard = await ownedDashboard();
  const { url, api } = dashboard;
  const { id: serverId } = await api.servers.add.mutate({
    name: 'Main',
    mode: 'live',
    address: url,
  });
  await dashboard
    .app()
    .db.characters.markOnline(serverId, [{ characterId: 'one', name: 'One', source: 1 }]);
  await api.reviews.changeRules.mutate({ releases: true, grants: true });
  const admin = await dashboard.addMember('admin');
  const key = await keyFor(dashboard);
  const poll = ({ headers }) => key.get(headers.get('location').replace('/api/v1', ''));

  const saved = await key.call('PUT', '/documents/item/water', {
    version: null,
    data: WATER,
    publish: true,
  });
  expect([saved.status, (await poll(saved)).state]).toEqual([202, 'waiting']);
  const again = await key.call('POST', '/releases', { documents: (await key.get('/drafts')).rows });
  expect(again).toMatchObject({ status: 202, body: { proposal: saved.body.proposal } });
  expect(await failureOf(api.reviews.approve.mutate(saved.body.proposal))).toMatchObject({
    code: 'FORBIDDEN',
  });
  await admin.api.reviews.approve.mutate(saved.body.proposal);
  expect(await poll(saved)).toMatchObject({ state: 'done', release: 1 });

  const gift = { type: 'money', account: 'bank', amount: 20_000 };
  const order = (name) => key.grant(name, { serverId, characterId: 'one', gift, reason: 'Bought' });
  const [approved, rejected, cancelled, late] = await Promise.all(['a', 'b', 'c', 'd'].map(order));
  expect(await order('a')).toMatchObject({ status: 202, body: approved.body });
  expect((await api.commands.list.query({})).total).toBe(0);

  await admin.api.reviews.approve.mutate({ id: approved.body.id });
  await admin.api.reviews.reject.mutate({ id: rejected.body.id, reason: 'Chargeback' });
  await key.call('POST', `/grants/${cancelled.body.id}/cancel`);
  expect(await order('a')).toMatchObject({
    status: 200,
    body: { id: approved.body.id, state: 'waiting' },
  });
  expect((await order('b')).body).toMatchObject({
    state: 'rejected',
    problem: { message: 'Chargeback' },
  });
  expect((await poll(cancelled)).state).toBe('cancelled');

  await api.automation.revokeKey.mutate({ id: key.id });
  expect(await admin.api.reviews.approve.mutate({ id: late.body.id })).toMatchObject({
    state: 'failed',
  });
  expect((await api.commands.list.query({})).rows).toMatchObject([{ staff: 'Shop (API key)' }]);
});
