import { expect, onTestFinished, test, vi } from 'vitest';
import { failureOf, ownedDashboard, PASSWORD } from '../support/dashboard';
import { DISCORD_APP, localDiscord } from './local-discord';
import { auditTrail, expectNothingOpen, skipTime, turnOnTwoFactor, visitor } from './support';

const ACCOUNT = { id: '200000000000000001', username: 'owner' };
const NAMESAKE = { id: '200000000000000002', username: 'owner' };
const TOKEN = '/api/v10/oauth2/token';
const ME = '/api/v10/users/@me';

async function withDiscord() {
  const discord = await localDiscord();
  onTestFinished(discord.close);
  const dashboard = await ownedDashboard({ discordUrl: discord.url });
  discord.redirects.push(`${dashboard.url}/sign-in/discord`);
  await dashboard.api.signIn.setDiscord.mutate(DISCORD_APP);

  /** Goes to Discord as `user`, and gives the query that it sends the browser back with. */
  async function authorise(browser, user, route = 'start', body = {}) {
    discord.user = user;
    const { url } = await browser.post(`discord/${route}`, body);
    const { headers } = await fetch(url, { redirect: 'manual' });
    return Object.fromEntries(new URL(headers.get('location')).searchParams);
  }
  const through = async (browser, ...trip) =>
    browser.post('discord/finish', await authorise(browser, ...trip));
  const link = (browser, user) => through(browser, user, 'link', { password: PASSWORD });
  const owner = visitor(dashboard.url, dashboard);
  return { ...dashboard, discord, owner, authorise, through, link };
}

test('only a linked account signs in, and it is asked for a code like any other', async () => {
  const dashboard = await withDiscord();
  const { url, owner, through, link } = dashboard;
  const browser = visitor(url);
  expect((await through(browser, ACCOUNT)).message).toMatch(/not linked/);
  expect((await owner.post('discord/link', { password: 'wrong' })).code).toBe('INVALID_PASSWORD');
  await link(owner, ACCOUNT);
  expect((await through(browser, NAMESAKE)).message).toMatch(/not linked/);
  expect(await browser.name()).toBeUndefined();
  await through(browser, { ...ACCOUNT, username: 'renamed' });
  expect(await browser.api().account.get.query()).toMatchObject({ discordName: 'renamed' });

  const { nextCode } = await turnOnTwoFactor(owner);
  expect(await through(browser, ACCOUNT)).toMatchObject({ twoFactorRedirect: true });
  await expectNothingOpen(browser, url);
  await browser.enterCode(nextCode);
  expect(await browser.name()).toBe('owner');

  await owner.api().account.unlinkDiscord.mutate();
  expect((await through(visitor(url), ACCOUNT)).message).toMatch(/not linked/);
  expect((await auditTrail(dashboard)).at(-1)).toBe('owner member.unlinkDiscord');
  const shown = [await owner.api().signIn.overview.query(), await owner.api().audit.list.query({})];
  for (const answer of shown.map((each) => JSON.stringify(each))) {
    expect(answer).toContain(DISCORD_APP.clientId);
    expect(answer).not.toContain(DISCORD_APP.clientSecret);
  }
});

test('someone who joins with Discord gets a free name, and always keeps a way in', async () => {
  const { url, api, owner, through, link } = await withDiscord();
  const invite = async () => ({
    invitation: (await api.invitations.create.mutate({ role: 'viewer', hours: 1 })).token,
  });
  const newcomer = visitor(url);
  const first = await invite();
  await through(newcomer, NAMESAKE, 'start', first);
  expect((await newcomer.api().session.current.query()).member).toMatchObject({
    name: 'owner2',
    role: 'viewer',
  });
  expect((await visitor(url).post('discord/start', first)).message).toMatch(/used or revoked/);
  const again = await through(visitor(url), NAMESAKE, 'start', await invite());
  expect(again.message).toMatch(/linked to a member already/);
  expect((await link(owner, NAMESAKE)).message).toMatch(/linked to a member already/);
  expect(await api.invitations.list.query()).toHaveLength(1);
  expect(await api.team.list.query()).toHaveLength(2);

  const unlink = () => newcomer.api().account.unlinkDiscord.mutate();
  const addPassword = () => newcomer.api().account.addPassword.mutate({ password: PASSWORD });
  expect((await failureOf(unlink())).message).toMatch(/only way in/);
  expect((await failureOf(api.signIn.setDiscord.mutate(null))).message).toMatch(/for owner2/);
  skipTime(16 * 60_000);
  expect((await failureOf(addPassword())).message).toMatch(/sign out and in again/);
  expect((await newcomer.post('two-factor/enable')).message).toMatch(/sign out and in again/);
  await through(newcomer, NAMESAKE);
  await addPassword();
  expect((await failureOf(addPassword())).message).toMatch(/password already/);
  await unlink();
  expect((await newcomer.signIn('owner2')).status).toBe(200);

  await api.signIn.setDiscord.mutate(null);
  expect((await visitor(url).post('discord/start')).message).toMatch(/not set up/);
});

test('a return from Discord counts once, in the browser that set out, for ten minutes', async () => {
  const { url, owner, authorise, link } = await withDiscord();
  await link(owner, ACCOUNT);
  const [browser, other] = [visitor(url), visitor(url)];
  const refusal = async (who, back) => (await who.post('discord/finish', back)).message;
  const back = await authorise(browser, ACCOUNT);
  const late = await authorise(other, ACCOUNT);
  const copy = visitor(url, { cookie: browser.cookies() });
  expect(await refusal(other, back)).toMatch(/another browser/);
  expect(await refusal(browser, { code: back.code })).toMatch(/another browser/);
  expect(await refusal(browser, back)).toBeUndefined();
  expect(await refusal(copy, back)).toMatch(/another browser/);
  skipTime(10 * 60_000);
  expect(await refusal(other, late)).toMatch(/too long/);

  const linking = await authorise(owner, NAMESAKE, 'link', { password: PASSWORD });
  await owner.post('sign-out');
  expect(await refusal(owner, linking)).toMatch(/nothing was linked/);
});

test('a denial, an error or a hang at Discord is explained, and keeps the invitation', async () => {
  const { url, api, discord, through, logLines } = await withDiscord();
  const { token } = await api.invitations.create.mutate({ role: 'viewer', hours: 1 });
  async function failure(faults, user = ACCOUNT) {
    discord.faults = faults;
    return (await through(visitor(url), user, 'start', { invitation: token })).message;
  }
  const answer = (status, body) => (_request, response) => response.writeHead(status).end(body);

  expect(await failure({}, null)).toMatch(/cancelled/);
  expect(await failure({ [TOKEN]: answer(400, '{"error":"invalid_grant"}') })).toMatch(/no longer/);
  expect(await failure({ [TOKEN]: answer(429, '{"retry_after":1}') })).toMatch(/limiting/);
  expect(await failure({ [TOKEN]: answer(502, '<html>') })).toMatch(/HTTP 502/);
  expect(await failure({ [ME]: answer(200, '{"username":"owner"}') })).toMatch(/unexpected/);
  expect(await failure({ [ME]: ({ socket }) => socket.destroy() })).toMatch(/could not reach/);

  const deadline = new AbortController();
  vi.spyOn(AbortSignal, 'timeout').mockReturnValueOnce(deadline.signal);
  expect(await failure({ [ME]: () => deadline.abort() })).toMatch(/did not answer in time/);

  await api.signIn.setDiscord.mutate({ ...DISCORD_APP, clientSecret: 'a-secret-that-was-reset' });
  expect(await failure({})).toMatch(/client ID or secret/);
  expect(await api.invitations.list.query()).toMatchObject([{ state: 'open' }]);
  expect(logLines).toEqual([]);
});
