import { expect, onTestFinished, vi } from 'vitest';
import { clientFor, PASSWORD, postAuth } from '../support/dashboard';
import { dial } from '../support/sockets';
import { codeFor } from './authenticator';

let addresses = 0;

/** A browser with its own cookies and address. */
export function visitor(url, { cookie = '', userAgent = 'test' } = {}) {
  const jar = new Map(cookie ? cookie.split('; ').map((pair) => pair.split('=')) : []);
  const cookies = () => [...jar].map((pair) => pair.join('=')).join('; ');
  addresses += 1;
  const address = `10.8.${addresses >> 8}.${addresses & 255}`;

  async function post(route, body = {}) {
    const headers = { cookie: cookies(), 'user-agent': userAgent, 'x-forwarded-for': address };
    const response = await postAuth(url, route, body, headers);
    for (const line of response.headers.getSetCookie()) {
      const [name, value] = line.split(/[=;]/);
      if (value) jar.set(name, value);
      else jar.delete(name);
    }
    return { ...(await response.json()), status: response.status };
  }

  const api = () => clientFor(url, cookies());
  return {
    address,
    cookies,
    post,
    api,
    signIn: (username, password = PASSWORD) => post('sign-in/username', { username, password }),
    enterCode: (code) => post('two-factor/verify-totp', { code }),
    name: async () => (await api().session.current.query()).member?.name,
    dial: () => dial(`${url}/dashboard`, { extraHeaders: { cookie: cookies() } }),
  };
}

export async function turnOnTwoFactor(browser, password = PASSWORD) {
  const { totpURI, backupCodes } = await browser.post('two-factor/enable', { password });
  const secret = new URL(totpURI).searchParams.get('secret');
  const firstCode = codeFor(secret);
  expect(await browser.enterCode(firstCode)).toMatchObject({ status: 200 });
  return { totpURI, backupCodes, firstCode, nextCode: codeFor(secret, 1) };
}

export async function expectNothingOpen(browser, url) {
  expect(await browser.name()).toBeUndefined();
  expect(await browser.dial()).toEqual({ refused: 'Sign in first.' });
  const headers = { cookie: browser.cookies() };
  for (const path of ['/api/agent.zip', '/trpc/account.get']) {
    expect((await fetch(url + path, { headers })).status, path).toBe(401);
  }
  const passwords = { currentPassword: PASSWORD, newPassword: `${PASSWORD}!` };
  expect((await browser.post('change-password', passwords)).status).toBe(401);
  expect((await browser.post('discord/link', { password: PASSWORD })).status).toBe(401);
}

/** The audit log, oldest first. */
export async function auditTrail({ app }) {
  const { rows } = await app().db.audit.list({}, { offset: 0, limit: 100 });
  return rows.map(({ actorName, action }) => `${actorName} ${action}`).reverse();
}

/** Moves the clock on, for the test and the dashboard alike. Timers keep their real pace. */
export function skipTime(ms) {
  const later = Date.now() + ms;
  vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
  vi.setSystemTime(later);
  onTestFinished(() => void vi.useRealTimers());
}
