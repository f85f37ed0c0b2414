import { once } from 'node:events';
import { ALL_PERMISSIONS } from '@hotdrop/core/access';
import { PLAY_NAMESPACE } from '@hotdrop/core/protocol';
import { expect, test } from 'vitest';
import { failureOf, ownedDashboard, PASSWORD } from '../support/dashboard';
import { dial } from '../support/sockets';
import { addServer, customMember, roleWith } from './support';

const whyNot = async (call) => (await failureOf(call)).message;

test('a role that cannot be enforced or used is refused with the reason', async () => {
  const { api } = await ownedDashboard();
  const cases = [
    [{ 'content.view': { kinds: ['item'] } }, 'view content cannot be limited to kinds'],
    [{ 'audit.view': { servers: ['a'] } }, 'cannot be limited to servers'],
    [{ 'content.edit': { kinds: [] } }, 'Choose kinds for the right to edit drafts'],
    [{ 'content.edit': { kinds: ['weapon'] } }, 'There is no such kind'],
    [{ 'content.edit': { server: ['a'] } }, 'server'],
    [{ 'players.give': {} }, 'must also view players'],
    [{ 'players.give': {}, 'players.view': { servers: ['a'] } }, 'on the same servers'],
  ];
  for (const [limits, message] of cases) {
    expect(await whyNot(api.team.saveRole.mutate(roleWith('Odd', limits)))).toContain(message);
  }
  const save = (name, replaces) => api.team.saveRole.mutate({ ...roleWith(name, {}), replaces });
  expect(await whyNot(save('ADMIN'))).toBe('Another role has this name');
  expect(await whyNot(save('Mine', { id: 'admin', version: 1 }))).toContain('is built in');
  expect(await whyNot(api.team.removeRole.mutate({ id: 'viewer' }))).toContain('is built in');
  const stranger = { username: 'someone', password: PASSWORD, role: 'chief' };
  expect(await whyNot(api.team.add.mutate(stranger))).toContain('no such role');

  const first = await save('Guest');
  await save('Visitor', first);
  expect(await failureOf(save('Tourist', first))).toMatchObject({ code: 'CONFLICT' });
  const invitation = await api.invitations.create.mutate({ role: first.id, hours: 1 });
  expect(await whyNot(api.team.removeRole.mutate(first))).toContain('An invitation offers');
  await api.invitations.revoke.mutate(invitation);
  await api.team.removeRole.mutate(first);
  const { rows } = await api.audit.list.query({ subject: 'role' });
  expect(rows.map(({ action, targetKey }) => `${action} ${targetKey}`)).toEqual([
    'role.remove Visitor',
    'role.edit Visitor',
    'role.add Guest',
  ]);
});

test('whoever manages the team gives no right that they lack, and leaves owners alone', async () => {
  const dashboard = await ownedDashboard();
  const [theirs, other] = [await addServer(dashboard, 'Test'), await addServer(dashboard, 'Main')];
  const own = { 'team.view': {}, 'team.manage': {}, 'players.view': { servers: [theirs] } };
  const lead = await customMember(dashboard, own, 'lead');
  const { team } = lead.api;
  const { members } = dashboard.app().db;
  const [owner] = await members.list();
  const admin = await members.add({ username: 'admin', passwordHash: '', role: 'admin' });
  const looking = (limit) => roleWith('Helper', { 'players.view': limit });

  expect(await whyNot(team.saveRole.mutate(looking({})))).toContain('on every server.');
  expect(await whyNot(team.saveRole.mutate(looking({ servers: [other] })))).toContain('on Main.');
  const raised = { ...roleWith('lead', { ...own, 'audit.view': {} }), replaces: lead.role() };
  expect(await whyNot(team.saveRole.mutate(raised))).toContain('may not read the audit log');
  expect(await whyNot(team.setRole.mutate({ id: lead.id, role: 'admin' }))).toContain('you lack');
  const puppet = { username: 'puppet', password: PASSWORD, role: 'editor' };
  expect(await whyNot(team.add.mutate(puppet))).toContain('you lack');
  expect(await whyNot(team.remove.mutate(admin))).toContain('admin has rights that you lack');
  const wider = await dashboard.api.team.saveRole.mutate(roleWith('Auditor', { 'audit.view': {} }));
  const cut = { ...roleWith('Auditor', {}), replaces: wider };
  expect(await whyNot(team.saveRole.mutate(cut))).toContain('Auditor has rights that you lack');
  expect(await whyNot(team.removeRole.mutate(wider))).toContain('Auditor has rights that you lack');
  const helper = await team.saveRole.mutate(looking({ servers: [theirs] }));

  await lead.become(Object.fromEntries(ALL_PERMISSIONS.map((each) => [each, {}])));
  expect(await whyNot(team.remove.mutate(owner))).toContain('Only an owner');
  expect(await whyNot(team.setRole.mutate({ ...owner, role: 'admin' }))).toContain('Only an owner');
  expect(await whyNot(team.setRole.mutate({ ...admin, role: 'owner' }))).toContain('Only an owner');
  await team.setRole.mutate({ id: admin.id, role: helper.id });
  expect(await whyNot(team.removeRole.mutate(helper))).toContain('admin has the role Helper');
});

test("a change of a role, or a removal, reaches a member's requests and sockets at once", async () => {
  const dashboard = await ownedDashboard();
  const { url } = dashboard;
  const member = await customMember(dashboard, { 'sandbox.play': {}, 'players.view': {} });
  const open = (path, { cookie } = member) => dial(url + path, { extraHeaders: { cookie } });
  const { socket: bystander } = await open('/dashboard', dashboard);
  await member.api.players.list.query({});

  async function cutBy(change, ...paths) {
    const opened = await Promise.all(paths.map((path) => open(path)));
    const cuts = opened.map(({ socket }) => once(socket, 'disconnect'));
    await change();
    await Promise.all(cuts);
  }

  const limited = { 'sandbox.play': {}, 'players.view': { servers: ['elsewhere'] } };
  await cutBy(() => member.become(limited), '/dashboard');
  await cutBy(() => member.become({}), '/dashboard', PLAY_NAMESPACE);
  expect(await open(PLAY_NAMESPACE)).toEqual({ refused: 'Your role may not play in the sandbox.' });
  expect((await failureOf(member.api.players.list.query({}))).code).toBe('FORBIDDEN');

  await cutBy(() => dashboard.api.team.remove.mutate({ id: member.id }), '/dashboard');
  expect(await open('/dashboard')).toEqual({ refused: 'Sign in first.' });
  expect((await failureOf(member.api.servers.list.query())).code).toBe('UNAUTHORIZED');
  expect(bystander.connected).toBe(true);
});
