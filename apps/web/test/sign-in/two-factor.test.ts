import { expect, test } from 'vitest';
import { failureOf, ownedDashboard, PASSWORD } from '../support/dashboard';
import { codeFor } from './authenticator';
import { auditTrail, expectNothingOpen, skipTime, turnOnTwoFactor, visitor } from './support';

async function withCodes() {
  const dashboard = await ownedDashboard();
  const owner = visitor(dashboard.url, dashboard);
  const codes = await turnOnTwoFactor(owner);
  async function halfway() {
    const browser = visitor(dashboard.url);
    expect(await browser.signIn('owner')).toMatchObject({ twoFactorRedirect: true });
    return browser;
  }
  return { ...dashboard, ...codes, owner, halfway };
}

test('a password alone opens nothing, and a code or a recovery code works once', async () => {
  const dashboard = await withCodes();
  const { url, owner, totpURI, firstCode, nextCode, backupCodes, halfway } = dashboard;
  expect(totpURI).toMatch(/^otpauth:\/\/totp\/Hotdrop:owner\?/);
  const browsers = [await halfway(), await halfway()];
  await expectNothingOpen(browsers[0], url);
  expect((await browsers[0].enterCode(firstCode)).message).toMatch(/tried already/);

  const race = await Promise.all(
    browsers.map((each) =>
      each.post('two-factor/verify-totp', { code: nextCode, trustDevice: true }),
    ),
  );
  expect(race.map(({ status }) => status).sort()).toEqual([200, 412]);
  const [winner, loser] = race[0].status === 200 ? browsers : browsers.toReversed();
  expect([await winner.name(), await loser.name()]).toEqual(['owner', undefined]);

  const recover = (browser, code) => browser.post('two-factor/verify-backup-code', { code });
  await recover(loser, backupCodes[0].toLowerCase().replaceAll('-', ' '));
  expect(await loser.name()).toBe('owner');
  expect((await owner.api().account.get.query()).recoveryCodesLeft).toBe(9);

  // No device is ever trusted, whatever it asked for.
  expect(await winner.signIn('owner')).toMatchObject({ twoFactorRedirect: true });
  expect((await recover(winner, backupCodes[0])).status).toBe(401);
  await owner.post('two-factor/generate-backup-codes', { password: PASSWORD });
  expect((await recover(winner, backupCodes[1])).status).toBe(401);

  expect((await owner.post('two-factor/disable')).code).toBe('INVALID_PASSWORD');
  await owner.post('two-factor/disable', { password: PASSWORD });
  expect((await owner.api().account.get.query()).hasTwoFactor).toBe(false);
  expect((await auditTrail(dashboard)).slice(1)).toEqual([
    'owner member.twoFactorOn',
    'owner member.useRecoveryCode',
    'owner member.newRecoveryCodes',
    'owner member.twoFactorOff',
  ]);
});

test('ten wrong codes lock the account for a while, from however many addresses', async () => {
  const { totpURI, nextCode, halfway } = await withCodes();
  const secret = new URL(totpURI).searchParams.get('secret');
  let stale = -10;
  for (const browser of [await halfway(), await halfway()]) {
    for (let guess = 0; guess < 5; guess++) {
      expect((await browser.enterCode(codeFor(secret, stale--))).code).toBe('INVALID_CODE');
    }
  }
  const patient = await halfway();
  expect((await patient.enterCode(nextCode)).code).toBe('ACCOUNT_TEMPORARILY_LOCKED');

  skipTime(15 * 60_000);
  expect((await patient.enterCode(codeFor(secret))).code).toBe('INVALID_TWO_FACTOR_COOKIE');
  expect((await (await halfway()).enterCode(codeFor(secret))).status).toBe(200);
});

test('where codes are required, a member without them can only set them up', async () => {
  const dashboard = await ownedDashboard();
  const { url } = dashboard;
  const owner = visitor(url, dashboard);
  const { id, cookie } = await dashboard.addMember('admin');
  const admin = visitor(url, { cookie });
  const { socket } = await admin.dial();
  const require = () => owner.api().signIn.requireTwoFactor.mutate({ isRequired: true });
  expect((await failureOf(require())).message).toMatch(/your own account first/);
  await turnOnTwoFactor(owner);
  await require();
  await expect.poll(() => socket.connected).toBe(false);

  const elsewhere = visitor(url);
  for (const browser of [admin, elsewhere]) {
    expect(await browser.signIn('admin')).toMatchObject({ mustSetUpTwoFactor: true });
  }
  await expectNothingOpen(admin, url);
  await turnOnTwoFactor(admin);
  expect([await admin.name(), await elsewhere.name()]).toEqual(['admin', undefined]);
  const off = await admin.post('two-factor/disable', { password: PASSWORD });
  expect(off.message).toMatch(/requires two-factor/);

  await owner.api().signIn.resetTwoFactor.mutate({ id });
  expect(await admin.name()).toBeUndefined();
  expect(await admin.signIn('admin')).toMatchObject({ mustSetUpTwoFactor: true });
  expect((await auditTrail(dashboard)).at(-1)).toBe('owner member.resetTwoFactor');
});
