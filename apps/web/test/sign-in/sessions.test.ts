import { expect, test } from 'vitest';
import { forgetExpiredSignIns } from '../../src/server/auth/expiry';
import { failureOf, ownedDashboard } from '../support/dashboard';
import { workspace } from '../support/importing';
import { auditTrail, skipTime, turnOnTwoFactor, visitor } from './support';

const FIREFOX = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:140.0) Gecko/20100101 Firefox/140.0';

test("a member revokes their own sessions and an owner anyone's, sockets included", async () => {
  const dashboard = await ownedDashboard();
  const { url, api } = dashboard;
  const viewer = await dashboard.addMember('viewer');
  const laptop = visitor(url, { userAgent: FIREFOX });
  await laptop.signIn('viewer');
  const [onLaptop, onDesktop] = [await laptop.dial(), await visitor(url, viewer).dial()];
  const [other, current, ...rest] = await viewer.api.account.sessions.query();
  expect(other).toEqual({
    id: expect.any(String),
    memberId: viewer.id,
    memberName: 'viewer',
    memberRole: 'viewer',
    device: 'Firefox on Windows',
    address: laptop.address,
    createdAt: expect.any(Number),
    usedAt: expect.any(Number),
    isCurrent: false,
  });
  expect([current.isCurrent, rest]).toEqual([true, []]);

  skipTime(3_600_000);
  await laptop.name();
  const usedAt = async () =>
    (await api.signIn.sessions.query()).find(({ id }) => id === other.id).usedAt;
  await expect.poll(usedAt).toBeGreaterThanOrEqual(other.usedAt + 3_600_000);

  const [{ id }] = await api.account.sessions.query();
  expect((await failureOf(viewer.api.account.revokeSession.mutate({ id }))).code).toBe('NOT_FOUND');
  await viewer.api.account.revokeOtherSessions.mutate();
  expect(await laptop.name()).toBeUndefined();
  await expect.poll(() => onLaptop.socket.connected).toBe(false);
  expect(onDesktop.socket.connected).toBe(true);

  await api.signIn.revokeSession.mutate({ id: current.id });
  await expect.poll(() => onDesktop.socket.connected).toBe(false);
  expect(await api.signIn.sessions.query()).toMatchObject([{ memberName: 'owner' }]);
  expect((await auditTrail(dashboard)).slice(-2)).toEqual([
    'viewer member.revokeSession',
    'owner member.revokeSession',
  ]);

  for (const [days, left] of [
    [29, 1],
    [31, 0],
  ]) {
    await forgetExpiredSignIns.run(dashboard.app(), Date.now() + days * 86_400_000);
    expect(await dashboard.app().db.sessions.list()).toHaveLength(left);
  }
});

test('reset-password works beside a running dashboard and without one', async () => {
  const dashboard = await ownedDashboard();
  const { url, environment } = dashboard;
  const { run, pipeInto } = await workspace({}, environment);
  const owner = visitor(url, dashboard);
  const { nextCode } = await turnOnTwoFactor(owner);
  const { socket } = await owner.dial();
  const halfway = visitor(url);
  await halfway.signIn('owner');

  const refusals = await Promise.all([
    run('reset-password', 'nobody'),
    run('reset-password', 'owner', 'a password as an argument'),
    pipeInto('short\n', 'reset-password', 'owner'),
  ]);
  expect(refusals).toMatchObject(
    [/The team is: owner/, /too many arguments/, /at least 10/].map((reason) => ({
      code: 1,
      stderr: expect.stringMatching(reason),
    })),
  );
  expect(await owner.name()).toBe('owner');

  const first = await pipeInto('the first new password\r\n', 'reset-password', 'OWNER');
  expect(first).toMatchObject({ code: 0, stdout: expect.stringContaining('--clear-two-factor') });
  await expect.poll(() => socket.connected).toBe(false);
  expect(await owner.name()).toBeUndefined();
  expect((await halfway.enterCode(nextCode)).status).toBe(401);
  expect((await owner.signIn('owner')).status).toBe(401);
  expect((await owner.signIn('owner', 'the first new password')).twoFactorRedirect).toBe(true);

  await dashboard.stop();
  await pipeInto('the second new password', 'reset-password', 'owner', '--clear-two-factor');
  await dashboard.start();
  await owner.signIn('owner', 'the second new password');
  expect(await owner.name()).toBe('owner');
  expect((await auditTrail(dashboard)).at(-1)).toBe('Command line member.resetPassword');
});
