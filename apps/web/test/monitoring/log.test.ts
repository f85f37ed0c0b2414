import { expect, test } from 'vitest';
import { newKey } from '../../src/server/api-v1/key-actors';
import { parseConfig } from '../../src/server/config';
import { createLog } from '../../src/server/log';
import { newServerId, newToken } from '../../src/server/servers/tokens';
import { freshDashboard } from '../support/dashboard';

function logged(settings, write) {
  const lines = [];
  write(createLog((line) => lines.push(line), settings));
  return lines;
}

test('JSON lines have a level and fields, and lower levels can be left out', () => {
  const lines = logged({ format: 'json', level: 'warn' }, (log) => {
    log.info('Quiet');
    log.warn('Behind', { server: 'Main', release: 3, actor: undefined });
    log.error('Failed', new Error('Outer', { cause: new TypeError('Inner') }));
  });
  const time = expect.stringMatching(/^\d{4}-.*Z$/);
  const error = expect.stringMatching(/^Error: Outer\n +at .*\nCaused by TypeError: Inner\n/s);
  expect(lines.map((line) => JSON.parse(line))).toEqual([
    { time, level: 'warn', message: 'Behind', server: 'Main', release: 3 },
    { time, level: 'error', message: 'Failed', error },
  ]);
});

test.each(['plain', 'json'])("users' text cannot start a %s line", (format) => {
  const breaks = ['\n', '\r', '\u0085', '\u2028', '\u001b[2K', '\u202e'];
  const name = breaks.map((each) => `${each}2030-01-01 00:00:00  "Main" connected.`).join('');
  const [text] = logged({ format }, (log) => log.error(name, new Error(name), { name }));
  expect(text.match(/^\S/gm)).toHaveLength(1);
  expect(text.replaceAll('\n', '')).toMatch(/^[ -~]+$/);
});

test.each(['plain', 'json'])('a secret that an error quotes is not in a %s line', (format) => {
  const secret = 'abcdef0123456789';
  const [key, token] = [newKey().secret, newToken(newServerId()).token];
  const quoted = [
    key,
    token,
    `Authorization: Bearer ${secret}`,
    `postgres://hotdrop:${secret}@localhost/hotdrop`,
    `https://discord.com/api/webhooks/123/${secret}`,
    `cookie: hotdrop.session_token=${secret}; theme=dark`,
  ].join(' and ');
  const error = Object.assign(new Error(quoted), { request: { password: secret } });
  const [text] = logged({ format }, (log) => log.error(quoted, error, { quoted }));
  for (const each of [secret, key.slice(-20), token.slice(-20)]) expect(text).not.toContain(each);
  expect(text).toContain('postgres://hotdrop:[hidden]@localhost/hotdrop');
});

test('a failed query is logged without its values', async () => {
  const { db } = (await freshDashboard()).app();
  const row = {
    id: 'a',
    name: 'A',
    mode: 'live',
    simulated: false,
    tokenHash: 'first\n    at second',
    createdAt: 1,
  };
  await db.servers.add(row);
  const error = await db.servers.add(row).catch((thrown) => thrown);
  expect(error.message).toContain(row.tokenHash);
  const text = logged({}, (log) => {
    log.error('Failed', error);
    log.warn(error.message);
  }).join('\n');
  expect(text).toMatch(/insert into "servers".*Caused by .*unique/is);
  expect(text).not.toMatch(/first|at second/);
});

test('a wrong setting is named, and a token is not repeated', () => {
  const wrong = { HOTDROP_LOG_FORMAT: 'xml', HOTDROP_METRICS_TOKEN: 'tiny' };
  expect(() => parseConfig(wrong)).toThrow(/FORMAT must be plain or json.*TOKEN must be at/s);
  expect(() => parseConfig(wrong)).not.toThrow(/tiny/);
});
