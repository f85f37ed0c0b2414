import { explainMissing, permissionsOf } from '@hotdrop/core/access';
import {
  AGENT_MESSAGES,
  LIVE_TOPICS,
  PLAY_NAMESPACE,
  PLAY_PERMISSION,
} from '@hotdrop/core/protocol';
import { expect, test } from 'vitest';
import { ROUTES } from '../src/server/http/routes';
import { appRouter } from '../src/server/routers';
import { failureOf, ownedDashboard } from './support/dashboard';
import { dial } from './support/sockets';

const procedures = Object.entries(appRouter._def.procedures).map(([path, { _def }]) => ({
  path,
  type: _def.type,
  access: _def.meta?.access,
}));

test('every procedure, route and socket event turns away a stranger and limits a viewer', async () => {
  const dashboard = await ownedDashboard();
  const { url } = dashboard;
  const viewer = await dashboard.addMember('viewer');
  const viewerMay = (access) =>
    ['public', 'member'].includes(access) || permissionsOf('viewer').includes(access);
  const auditBefore = await dashboard.api.audit.list.query({});

  async function refusal(path, init, cookie) {
    const headers = { 'content-type': 'application/json', cookie };
    const { status } = await fetch(url + path, { ...init, headers });
    return status === 401 || status === 403 ? status : 'admitted';
  }

  const open = procedures.filter(({ access }) => access === 'public').map(({ path }) => path);
  expect(open).toEqual([
    'invitations.read',
    'invitations.accept',
    'session.current',
    'session.createOwner',
    'signIn.offersDiscord',
  ]);
  expect(procedures.filter(({ access }) => !access)).toEqual([]);
  const viewerWrites = procedures.filter(
    ({ type, access }) => type === 'mutation' && permissionsOf('viewer').includes(access),
  );
  // What these take depends on the proposal, so their service checks it.
  expect(viewerWrites.map(({ path }) => path)).toEqual(
    ['approve', 'reject', 'withdraw', 'dismiss'].map((name) => `reviews.${name}`),
  );
  const own = procedures.filter(({ access }) => access === 'member');
  expect(own.filter(({ path }) => !path.startsWith('account.'))).toEqual([]);

  const endpoints = [
    ...procedures.map(({ path, access }) => [
      `/trpc/${path}`,
      access,
      { method: 'POST', body: '{}' },
    ]),
    ...ROUTES.map(({ path, access }) => [path, access, {}]),
  ];
  for (const [path, access, init] of endpoints) {
    expect(await refusal(path, init, ''), path).toBe(access === 'public' ? 'admitted' : 401);
    expect(await refusal(path, init, viewer.cookie), path).toBe(
      viewerMay(access) ? 'admitted' : 403,
    );
  }

  const asViewer = { extraHeaders: { cookie: viewer.cookie } };
  expect(await dial(`${url}/dashboard`)).toEqual({ refused: 'Sign in first.' });
  const { socket } = await dial(`${url}/dashboard`, asViewer);
  for (const [topic, permission] of Object.entries(LIVE_TOPICS)) {
    expect((await socket.emitWithAck('follow', topic)).ok, topic).toBe(viewerMay(permission));
  }

  // Play's events are all behind the one permission that its namespace takes.
  expect(await dial(url + PLAY_NAMESPACE)).toEqual({ refused: 'Sign in first.' });
  expect(await dial(url + PLAY_NAMESPACE, asViewer)).toEqual({
    refused: explainMissing(PLAY_PERMISSION),
  });

  // An agent's events take a server token; no session opens their namespace or reaches them.
  for (const options of [{}, asViewer]) {
    expect(await dial(`${url}/agent`, options)).toEqual({ refused: 'bad_handshake' });
    expect((await dial(url, options)).refused).toMatch(/Nothing is served/);
  }
  const answers = Object.keys(AGENT_MESSAGES).map((name) =>
    socket.timeout(200).emitWithAck(name, {}),
  );
  for (const { status } of await Promise.allSettled(answers)) expect(status).toBe('rejected');

  // All that it left behind is that the viewer read the ledger.
  const [look, ...earlier] = (await dashboard.api.audit.list.query({})).rows;
  expect(look).toMatchObject({ action: 'look.ledger', actorName: 'viewer' });
  expect(earlier).toEqual(auditBefore.rows);
});

test('/api/v1 answers 401 before anything else, and /api/health needs no login', async () => {
  const { url, cookie, publish } = await ownedDashboard();
  await publish('item', 'water', { label: 'Water' });
  const foreign = { method: 'POST', headers: { origin: 'http://elsewhere.test', cookie } };
  expect((await fetch(`${url}/api/v1/anything`, foreign)).status).toBe(401);
  expect((await fetch(`${url}/api/v1`)).status).toBe(401);
  const health = await (await fetch(`${url}/api/health`)).json();
  expect(health).toEqual({ ok: true, release: 1, serversConnected: 0 });
});

test.each([
  ['an event', { events: { useServer: 'admin:giveAll' } }, 'events.useServer'],
  ['a named callback', { server: 'res.fn' }, 'server'],
  ['a nested export', { client: { export: 'res.fn' } }, 'client.export'],
  ['Lua', { extra: { kept: [{ $lua: 'os.exit()' }] } }, 'extra.kept.0.$lua'],
])('an editor cannot save, bulk-edit or publish %s', async (_what, fields, path) => {
  const dashboard = await ownedDashboard();
  const editor = (await dashboard.addMember('editor')).api;
  const data = { label: 'Kit', ...fields };
  await dashboard.publish('item', 'kit', { label: 'Kit' });
  const kit = await dashboard.current('item', 'kit');

  const saving = await failureOf(editor.content.save.mutate({ ...kit, data }));
  expect(saving).toMatchObject({ code: 'FORBIDDEN', fields: [{ path }] });
  const edits = Object.entries(fields).map(([name, value]) => ({
    operation: 'set',
    path: [name],
    value,
  }));
  const bulk = await failureOf(editor.content.bulkEdit.mutate({ documents: [kit], edits }));
  expect(bulk.code).toBe('FORBIDDEN');

  await dashboard.save('item', 'kit', data);
  const documents = [await dashboard.current('item', 'kit')];
  expect((await failureOf(editor.releases.publish.mutate({ documents }))).code).toBe('FORBIDDEN');
});

test('an editor can change the label of an item that holds code, but not roll code back in', async () => {
  const dashboard = await ownedDashboard();
  const editor = (await dashboard.addMember('editor')).api;
  const data = { label: 'Kit', events: { useServer: 'medic:use' } };
  await dashboard.publish('item', 'kit', data);

  const edit = { ...(await dashboard.current('item', 'kit')), data: { ...data, label: 'Medkit' } };
  expect(await editor.content.save.mutate({ ...edit, publish: true })).toMatchObject({
    release: 2,
  });

  await dashboard.publish('item', 'kit', { label: 'Medkit' });
  const rollback = await failureOf(editor.releases.rollBack.mutate({ from: 3, to: 2 }));
  expect(rollback.code).toBe('FORBIDDEN');
});
