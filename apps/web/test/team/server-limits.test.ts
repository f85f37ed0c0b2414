import { ALL_PERMISSIONS, isPerServer, PERMISSION_RULES } from '@hotdrop/core/access';
import { HOUR_MS } from '@hotdrop/core/time';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { appRouter } from '../../src/server/routers';
import { ownedDashboard } from '../support/dashboard';
import { scriptedAgent } from '../support/scripted-agent';
import { addServer, customMember } from './support';

const procedures = Object.entries(appRouter._def.procedures).map(([path, { _def }]) => ({
  path,
  type: _def.type,
  inputs: _def.inputs,
  ..._def.meta,
}));

const scoped = (scope) => procedures.filter(({ servers }) => servers === scope);
const pathsOf = (some) => some.map(({ path }) => path).sort();

/** These concern all servers, or none yet. Any other belongs with one of the limited builders. */
const FOR_ALL_SERVERS = [
  'map.setBackground',
  'map.uploadBackground',
  'servers.add',
  'servers.addSandbox',
];

/** These take a server, but show content, which nobody's view of is limited. */
const CONTENT_BY_SERVER = [
  'events.calendar',
  'events.contentAt',
  'loot.realDrops',
  'scriptItems.get',
  'scriptItems.list',
];

/** What a procedure that spans servers needs in order to answer at all. */
const INPUTS = {
  'economy.charts': { range: 'day' },
  'economy.release': { number: 1 },
  'economy.topHolders': { subject: { unit: 'item', item: 'gold' } },
  'inventories.holders': { by: 'item', value: 'gold' },
  'recovery.purges': { item: 'gold' },
};

/** These answer the same whatever the servers hold. */
const SETTINGS = ['backups.gaps', 'economy.retention', 'submissions.retention'];

const place = { x: 1, y: 2, z: 3 };

/** One of everything that a server owns. The id of each is the character's. */
async function fill(db, serverId, id) {
  const at = Date.now() - 2 * HOUR_MS;
  const inventoryId = `playerinventory-${id}`;
  const by = { serverId, id, staff: 'owner', reason: 'Testing', createdAt: at };
  const stacks = [{ id: 's1', item: 'gold', count: 5, metadata: {} }];
  await db.characters.markOnline(serverId, [{ characterId: id, name: id, source: 1 }]);
  await db.inventories.put(serverId, [
    { inventory: { id: inventoryId, stacks }, patchCount: 0, updatedAt: at },
  ]);
  const line = { serverId, inventoryId, unit: 'item', item: 'gold', delta: 5, at };
  await db.ledger.add([{ ...line, cause: 'script', by: 'mine' }]);
  const gift = { type: 'roll', key: 'bin', count: 1 };
  await db.spawns.add({ ...by, gift, label: 'Bin', audience: { type: 'everyone' } });
  const action = { type: 'give', item: 'gold', count: 1 };
  await db.commands.add({ ...by, characterId: `${id}_away`, spawnId: id, action });
  const reward = { id, characterId: id, state: 'needs_checking', drops: [], wonAt: at };
  await db.rewards.put({ serverId, reward, overdueAt: 0 });
  await db.recoveries.add({ ...by, type: 'lostStore', subject: 'store', state: 'offered' });
  const purge = { id: `${id}_purge`, type: 'purge', subject: 'gold', state: 'purged' };
  await db.recoveries.add({ ...by, ...purge });
  await db.world.addMark({ serverId, mark: { name: id, position: place }, at }, 10);
  await db.world.putGangLocations(serverId, [{ id, position: place }]);
  await db.placedPacks.put(serverId, { id, item: 'gold', position: place });
  const subject = { type: 'command', request: { serverId, characterId: id, action } };
  const proposal = {
    subject,
    title: id,
    note: '',
    proposer: { type: 'cli', name: 'Command line' },
  };
  await db.proposals.add({ ...proposal, id, state: 'waiting' });
  await db.proposals.add({ ...proposal, id: `${id}_earlier`, state: 'rejected' });
  const names = { form: id, formLabel: id, button: 'Send', characterId: id, characterName: id };
  await db.submissions.add([{ ...names, serverId, at, answers: [] }]);
  await db.alerts.raise({ ...line, type: 'rise', key: id, title: id, message: '', raisedAt: at });
}

test('every procedure says how it keeps to a limit on servers', () => {
  const isOverServers = ({ access }) => access in PERMISSION_RULES && isPerServer(access);
  expect(pathsOf(procedures.filter((each) => isOverServers(each) !== !!each.servers))).toEqual([]);
  expect(pathsOf(scoped('all'))).toEqual(FOR_ALL_SERVERS);

  const takesServer = (input) =>
    /"serverIds?"/.test(
      JSON.stringify(z.toJSONSchema(input, { io: 'input', unrepresentable: 'any' })),
    );
  const unscoped = scoped(undefined).filter(({ inputs }) => inputs.some(takesServer));
  expect(pathsOf(unscoped)).toEqual(CONTENT_BY_SERVER);
});

test('a member who is limited to one server neither sees nor touches another', async () => {
  const dashboard = await ownedDashboard();
  const { db } = dashboard.app();
  const theirs = await addServer(dashboard, 'Test');
  const agent = await scriptedAgent(dashboard);
  const other = agent.id;
  const walker = { characterId: 'hidden', name: 'hidden', position: place, heading: 0, bucket: 0 };
  agent.replies.whereabouts = () => ({ players: [{ ...walker, isAdmin: false }] });
  await fill(db, theirs, 'visible');
  await fill(db, other, 'hidden');
  const { hash } = await db.releases.head();
  const release = { number: 1, hash, note: '', author: 'owner', changeCount: 0 };
  await db.releases.add({ ...release, createdAt: Date.now() - 5 * HOUR_MS }, []);
  const limits = ALL_PERMISSIONS.filter((each) => each !== 'audit.view').map((each) => [
    each,
    isPerServer(each) ? { servers: [theirs] } : {},
  ]);
  const member = await customMember(dashboard, Object.fromEntries(limits));

  async function call({ cookie }, path, input) {
    const response = await fetch(`${dashboard.url}/trpc/${path}`, {
      method: 'POST',
      headers: { cookie, 'content-type': 'application/json' },
      body: JSON.stringify(input),
    });
    const { result, error } = await response.json();
    return { status: response.status, data: result?.data, message: error?.message };
  }
  const refusal = (where) => ({ status: 403, message: expect.stringContaining(where) });
  const auditBefore = await dashboard.api.audit.list.query({});

  for (const { path } of scoped('all')) {
    expect(await call(member, path, { serverId: theirs }), path).toMatchObject(
      refusal('on every server.'),
    );
  }
  for (const { path } of scoped('named')) {
    expect(await call(member, path, { serverId: other }), path).toMatchObject(refusal('on Main.'));
  }
  const idIn = (path, serverId, id) => (path.startsWith('servers.') ? serverId : id);
  for (const { path } of scoped('owner')) {
    const input = { id: idIn(path, other, 'hidden'), serverId: theirs };
    expect(await call(member, path, input), path).toMatchObject(refusal('on Main.'));
  }
  const [alert] = (await db.alerts.open([other])).rows;
  const purge = { id: 'a'.repeat(16), item: 'gold', serverIds: [theirs, other], reason: 'Oops' };
  const selfChecked = {
    'automation.deliveries': {},
    'economy.dismissAlert': { id: alert.id },
    'recovery.purge': purge,
    'reviews.approve': { id: 'hidden' },
    'reviews.reject': { id: 'hidden', reason: 'No' },
    'servers.importItems': { id: other },
    'servers.resolveDifferences': { id: other, keys: ['gold'], keep: 'catalogue' },
    'submissions.delete': { ids: [1, 2] },
  };
  const narrowedWrites = scoped('narrowed').filter(({ type }) => type === 'mutation');
  expect(Object.keys(selfChecked)).toEqual(expect.arrayContaining(pathsOf(narrowedWrites)));
  for (const [path, input] of Object.entries(selfChecked)) {
    expect(await call(member, path, input), path).toMatchObject(refusal(' on '));
  }
  expect(await dashboard.api.audit.list.query({})).toEqual(auditBefore);

  const secrets = new RegExp(`hidden|Main|${other}`);
  const lists = pathsOf(scoped('narrowed').filter(({ type }) => type === 'query'));
  for (const path of [...lists, 'reviews.current', 'reviews.history']) {
    if (SETTINGS.includes(path)) continue;
    const input = INPUTS[path] ?? {};
    const [all, seen] = [await call(dashboard, path, input), await call(member, path, input)];
    expect([all.status, seen.status], `${path} needs an input above`).toEqual([200, 200]);
    expect(seen.data, `${path} needs something of the other server's`).not.toEqual(all.data);
    expect(JSON.stringify(seen.data), path).not.toMatch(secrets);
    if (seen.data.rows) expect(seen.data.total, path).toBe(seen.data.rows.length);
    const asked = await call(member, path, { ...input, serverId: other, servers: [other] });
    expect(JSON.stringify(asked.data ?? {}), path).not.toMatch(secrets);
  }
  for (const { path } of scoped(undefined).filter(({ type }) => type === 'query')) {
    const { data = {} } = await call(member, path, {});
    expect(JSON.stringify(data), path).not.toMatch(/playerinventory-hidden|"hidden"[,}]/);
  }

  // On their own server, they get past the guard.
  for (const { path } of [...scoped('named'), ...scoped('owner')]) {
    if (path === 'servers.remove') continue;
    const input = { serverId: theirs, id: idIn(path, theirs, 'visible') };
    expect([200, 400, 404, 412], path).toContain((await call(member, path, input)).status);
  }
  expect(await member.api.commands.get.query({ id: 'visible' })).toMatchObject({
    state: 'cancelled',
  });
  expect(await db.commands.find('hidden')).toMatchObject({ state: 'waiting' });
});
