import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { permissionsOf } from '@hotdrop/core/access';
import { expect, test } from 'vitest';
import { clientFor, failureOf, ownedDashboard, PASSWORD, signIn } from '../support/dashboard';
import { auditTrail, skipTime } from './support';

const invite = (api, more = {}) =>
  api.invitations.create.mutate({ role: 'editor', hours: 1, ...more });

const accept = (url, { token }, username = 'newcomer', password = PASSWORD) =>
  clientFor(url).invitations.accept.mutate({ token, username, password });

test('a link admits one person with its role, and is stored nowhere', async () => {
  const dashboard = await ownedDashboard();
  const { url, api, dataDir } = dashboard;
  const invitation = await invite(api, { note: 'For the new mapper' });
  const { token } = invitation;
  expect(await clientFor(url).invitations.read.query({ token })).toEqual({
    roleName: 'Editor',
    invitedBy: 'owner',
  });
  for (const file of await readdir(dataDir)) {
    expect((await readFile(join(dataDir, file))).includes(token), file).toBe(false);
  }

  expect((await failureOf(accept(url, invitation, 'OWNER'))).fields).toMatchObject([
    { path: 'username' },
  ]);
  expect((await failureOf(accept(url, invitation, 'newcomer', 'short'))).fields).toMatchObject([
    { path: 'password' },
  ]);
  const race = await Promise.allSettled(
    ['one', 'two'].map((name) => accept(url, invitation, name)),
  );
  expect(race.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);

  const [, joined, ...others] = await api.team.list.query();
  expect(others).toEqual([]);
  const { member } = await (await signIn(url, joined.name)).api.session.current.query();
  expect(member.role).toBe('editor');
  expect(await api.invitations.list.query()).toEqual([]);
  expect((await auditTrail(dashboard)).slice(-2)).toEqual([
    'owner member.invite',
    `${joined.name} member.join`,
  ]);
});

test('a link stops working when revoked or expired, or when its maker may not give the role', async () => {
  const dashboard = await ownedDashboard();
  const { url, api } = dashboard;
  const why = async (invitation) => (await failureOf(accept(url, invitation))).message;
  const second = await dashboard.addMember('owner', 'second');
  const [revoked, expiring, theirs] = [
    await invite(api),
    await invite(api),
    await invite(second.api, { hours: 5 }),
  ];

  await api.invitations.revoke.mutate({ id: revoked.id });
  expect(await why(revoked)).toMatch(/used or revoked/);
  skipTime(3_600_000);
  expect(await why(expiring)).toMatch(/has expired/);
  await api.team.setRole.mutate({ id: second.id, role: 'admin' });
  expect(await why(theirs)).toMatch(/may no longer give/);
  const states = (await api.invitations.list.query()).map(({ state }) => state);
  expect(states.sort()).toEqual(['expired', 'void']);

  await api.team.remove.mutate({ id: second.id });
  expect(await why(theirs)).toMatch(/used or revoked/);
  expect((await failureOf(invite(api, { role: 'emperor' }))).message).toMatch(/role/);
  expect((await failureOf(invite(api, { hours: 1000 }))).message).toMatch(/30 days/);
  expect(await api.team.list.query()).toHaveLength(1);
});

test('a manager reaches no further than their own rights, then or later', async () => {
  const dashboard = await ownedDashboard();
  const { url, api } = dashboard;
  const recruiter = (base) => ({
    name: 'Recruiter',
    rights: { permissions: [...permissionsOf(base), 'team.view', 'team.manage'] },
  });
  const role = await api.team.saveRole.mutate(recruiter('editor'));
  const manager = (await dashboard.addMember(role.id, 'recruiter')).api;
  const [{ id, memberId }] = await api.account.sessions.query();
  const overreach = [
    invite(manager, { role: 'admin' }),
    manager.signIn.revokeSession.mutate({ id }),
    manager.signIn.resetTwoFactor.mutate({ id: memberId }),
  ];
  for (const { code } of await Promise.all(overreach.map(failureOf))) {
    expect(code).toBe('FORBIDDEN');
  }

  const invitation = await invite(manager);
  await api.team.saveRole.mutate({ ...recruiter('viewer'), replaces: role });
  expect((await failureOf(accept(url, invitation))).message).toMatch(/may no longer give/);
});
