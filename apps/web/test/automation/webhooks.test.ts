import { WEBHOOK_TOPIC_NAMES, webhookSchema } from '@hotdrop/core/automation';
import { expect, onTestFinished, test } from 'vitest';
import { CLI_ACTOR } from '../../src/server/auth/actor';
import { saveDocument } from '../../src/server/content/drafts';
import { issueCommand } from '../../src/server/players/commands';
import { changeRules, readRules } from '../../src/server/review/rules';
import { addServer } from '../../src/server/servers/servers';
import { openServices, withServices } from '../../src/server/services';
import { tellDiscord } from '../../src/server/webhooks/chores';
import { messageOf, plainLine } from '../../src/server/webhooks/message';
import {
  addWebhook,
  listWebhooks,
  switchWebhook,
  testWebhook,
  updateWebhook,
} from '../../src/server/webhooks/webhooks';
import { scratchStorage } from '../support/cleanup';
import { discordWebhooks } from './discord-server';

const MINUTE = 60_000;
const PAGE = { offset: 0, limit: 500 };
const MEMBER = { ...CLI_ACTOR, type: 'user', id: 'member', name: 'editor' };

const unescaped = (text) => text.replace(/\\(.)/g, '$1');

function publish(services, key, note = '', actor = CLI_ACTOR) {
  const data = { label: 'Thing', weight: 1, value: 100 };
  return saveDocument(services, actor, {
    kind: 'item',
    key,
    version: null,
    data,
    publish: true,
    note,
  });
}

/** The chore alone, with a clock of its own. */
async function setup() {
  let now = Date.now();
  const discord = await discordWebhooks(() => now);
  const storage = await scratchStorage();
  const connected = new Set();
  const app = {
    ...(await openServices(storage)),
    config: { discordUrl: discord.url, publicUrl: 'https://hotdrop.example.com' },
    agents: { isConnected: (id) => connected.has(id), deliverCommands() {} },
  };
  onTestFinished(async () => {
    discord.close();
    await app.db.close();
  });

  return {
    app,
    storage,
    discord,
    connected,
    async connect(topics = WEBHOOK_TOPIC_NAMES, suffix = '') {
      const hook = discord.createWebhook();
      const settings = { name: 'Staff', url: hook.url + suffix, topics, largeGrantValue: 1000 };
      return { ...hook, settings, ...(await addWebhook(app, CLI_ACTOR, settings)) };
    },
    async round(afterMs = 2100, signal = new AbortController().signal) {
      const startedAt = performance.now();
      now += afterMs;
      await tellDiscord.run(app, now, signal);
      now += Math.ceil(performance.now() - startedAt);
    },
    async restart() {
      await app.db.close();
      Object.assign(app, await openServices(storage));
    },
    deliveries: async () => (await app.db.webhooks.deliveries(PAGE)).rows,
  };
}

test("only Discord's own webhook addresses are accepted", () => {
  const path = `/api/webhooks/123456789012345678/${'t'.repeat(68)}`;
  const settings = { name: 'Staff', topics: ['releases'], largeGrantValue: 0 };
  const accepts = (url) => webhookSchema.safeParse({ ...settings, url }).success;
  const good = [
    ` https://discord.com${path}\n`,
    `https://canary.discordapp.com${path.replace('api', 'api/v10')}`,
    `https://discord.com${path}?thread_id=123456789012345678`,
  ];
  const bad = [
    `http://discord.com${path}`,
    `https://discord.com.example.com${path}`,
    `https://discord.com@example.com${path}`,
    `https://example.com/https://discord.com${path}`,
    `https://notdiscord.com${path}`,
    `https://discord.com:8443${path}`,
    `https://discord.com${path}/../../../users`,
    `https://discord.com${path}/slack`,
    'https://discord.com/channels/1/2',
  ];
  expect(good.filter((url) => !accepts(url))).toEqual([]);
  expect(bad.filter(accepts)).toEqual([]);
});

test("users' text shows as it was typed, and is cut between characters", () => {
  const typed = '@everyone <@&1> **a** [b](https://example.com) ||c|| `d` :e: \\_ # > -';
  const line = plainLine(typed, 1000);
  expect(unescaped(line)).toBe(typed);
  expect(line.replace(/\\./g, '')).toMatch(/^[a-z\d ]+$/);
  expect(plainLine('a\n\n# b\u202e\ud800', 100)).toBe('a \\# b');
  expect(plainLine('****', 6)).toBe('\\*\\*…');
  expect(plainLine('😀😀😀', 6)).toBe('😀😀…');
});

test('a release from another process is told once, after a restart too, and history is not', async () => {
  const { app, storage, connect, round, restart, discord } = await setup();
  await publish(app, 'old');
  const hook = await connect(['releases'], '?thread_id=123456789012345678');
  await withServices(storage, (cli) => publish(cli, 'new', 'Hello @everyone'));
  expect(discord.requests()).toBe(0);
  await restart();
  await Promise.all([round(), round(0)]);
  await round();

  expect(hook.messages).toMatchObject([
    {
      allowed_mentions: { parse: [] },
      thread: '123456789012345678',
      embeds: [{ title: 'Release 2' }],
    },
  ]);
  expect(hook.embeds()[0].description.split('\n')).toEqual([
    'Command line published 1 change\\: Hello \\@everyone',
    '• Item \\"new\\"',
    '[Open in Hotdrop](https://hotdrop.example.com/releases?release=2)',
  ]);
});

test('large grants, waiting reviews and alerts go to the webhooks that follow them', async () => {
  const { app, connect, round } = await setup();
  await publish(app, 'gold');
  const { id: serverId } = await addServer(app, CLI_ACTOR, { name: 'Main', mode: 'live' });
  await app.db.characters.markOnline(serverId, [{ characterId: 'one', name: 'One', source: 1 }]);
  const [all, alertsOnly] = [await connect(), await connect(['alerts'])];
  const give = (count) => {
    const action = { type: 'give', item: 'gold', count };
    const request = { id: `give-${count}`, serverId, characterId: 'one', action, reason: 'Prize' };
    return issueCommand(app, MEMBER, request);
  };
  await changeRules(app, CLI_ACTOR, { ...(await readRules(app.db)), grants: true });
  for (const count of [9, 10, 101]) await give(count);
  const alert = { serverId, type: 'rise', key: 'gold', unit: 'item', item: 'gold', serial: null };
  await app.db.alerts.raise({
    ...alert,
    title: 'Gold rises',
    message: '',
    raisedAt: Date.now() + 1,
  });
  await round();

  const summary = ({ title, description }) => [title, unescaped(description).split('\n')[0]];
  expect(all.embeds().map(summary)).toEqual([
    ['A large grant', 'editor: Give 10 × gold to One'],
    ['Waiting for review', 'editor: Give 101 × gold to One'],
    ['An economy alert', 'Gold rises'],
  ]);
  expect(alertsOnly.embeds().map(summary)).toEqual([['An economy alert', 'Gold rises']]);
});

test('a server is quiet after five minutes, not during a restart, and then back', async () => {
  const { app, connect, round, restart, connected } = await setup();
  const { id } = await addServer(app, CLI_ACTOR, { name: 'Main', mode: 'live' });
  await addServer(app, CLI_ACTOR, { name: 'Never connected', mode: 'live' });
  await app.db.servers.update(id, { lastSeenAt: 1 });
  const hook = await connect();
  const titles = () => hook.embeds().map(({ title }) => title);

  await round();
  await round(4 * MINUTE);
  connected.add(id);
  await round();
  connected.clear();
  await round();
  await round(4 * MINUTE);
  expect(titles()).toEqual([]);

  await round(MINUTE);
  await restart();
  await round(MINUTE);
  expect(titles()).toEqual(['A server has gone quiet']);
  connected.add(id);
  await round();
  await round();
  expect(titles()).toEqual(['A server has gone quiet', 'A server is back']);
});

test("bursts and long texts are merged within Discord's size and rate limits", async () => {
  const { app, connect, round, discord, deliveries } = await setup();
  const hook = await connect();
  const long = (title) => ({
    title,
    lines: Array(9).fill('*😀'.repeat(900)),
    tone: 'info',
    path: '/',
    at: 0,
  });
  expect(messageOf(Array(10).fill({ ...long('Short'), lines: ['a'] })).count).toBe(10);

  const titles = Array.from({ length: 150 }, (_, index) => `Notice ${index}.`);
  await app.db.webhooks.enqueue(hook.id, titles.map(long), Date.now());
  for (let rounds = 0; rounds < 8; rounds += 1) await round(0);
  expect(hook.messages.length).toBeGreaterThanOrEqual(5);
  for (let rounds = 0; rounds < 8; rounds += 1) await round();

  expect(discord.offences).toEqual([]);
  expect(JSON.stringify(hook.messages).match(/Notice \d+\./g)).toEqual(titles);
  expect(hook.messages.length).toBeLessThan(14);
  expect(new Set((await deliveries()).map(({ state }) => state))).toEqual(new Set(['sent']));
});

test.each([
  ['its own', { body: { retry_after: 64.5, global: false } }, 1],
  ['a global', { body: { retry_after: 64.5, global: true } }, 0],
  ['a ban with only a header for a', { headers: { 'retry-after': '65' } }, 0],
])('%s rate limit is waited out, across a restart', async (_name, answer, othersSent) => {
  const { app, connect, round, restart, discord } = await setup();
  const [first, second] = [await connect(), await connect()];
  await publish(app, 'thing');
  discord.answerWith({ status: 429, ...answer });
  await round();
  await restart();
  await round(60_000);
  expect([first.messages.length, second.messages.length]).toEqual([0, othersSent]);
  await round(10_000);
  expect([first.messages.length, second.messages.length]).toEqual([1, 1]);
});

test('failures are retried with growing pauses and then given up, and no redirect is followed', async () => {
  const { app, connect, round, discord, deliveries } = await setup();
  const hook = await connect();
  await publish(app, 'lost');
  const redirect = { status: 307, headers: { location: `${discord.url}/elsewhere` } };
  discord.answerWith(redirect, ...Array(9).fill({ status: 502 }));
  const requests = [];
  for (const afterMs of [0, 2000, 6000, 8000, 12_000]) {
    await round(afterMs);
    requests.push(discord.requests());
  }
  expect(requests).toEqual([1, 1, 2, 2, 3]);
  for (let rounds = 0; rounds < 9; rounds += 1) await round(61 * MINUTE);
  expect(discord.requests()).toBe(10);
  expect(await deliveries()).toMatchObject([{ state: 'failed', problem: 'Discord answered 502.' }]);
  expect(await app.db.webhooks.failing()).toMatchObject([{ problem: 'Discord answered 502.' }]);

  await publish(app, 'refused');
  discord.answerWith({ status: 400, body: { message: 'Blocked' } });
  await round();
  await publish(app, 'told');
  await round();
  expect(hook.embeds().map(({ title }) => title)).toEqual(['Release 3']);
  expect(await app.db.webhooks.failing()).toEqual([]);
});

test('a Discord that hangs holds up neither a publish nor a shutdown, and loses nothing', async () => {
  const { app, connect, round, discord } = await setup();
  const hook = await connect();
  await publish(app, 'first');
  discord.answerWith('hang');
  const closing = new AbortController();
  const hanging = round(0, closing.signal);
  await expect.poll(discord.requests).toBe(1);
  expect(await publish(app, 'second')).toMatchObject({ release: 2 });
  closing.abort();
  await hanging;
  await round(MINUTE);
  expect(hook.embeds().map(({ title }) => title)).toEqual(['Release 1', 'Release 2']);
});

test('a deleted webhook is turned off with the reason, and its address is never shown', async () => {
  const { app, connect, round, discord, deliveries } = await setup();
  const hook = await connect();
  hook.delete();
  await publish(app, 'first');
  await round();
  await publish(app, 'second');
  await round(MINUTE);
  expect(discord.offences).toEqual([404]);
  expect(await listWebhooks(app.db)).toMatchObject([
    { offReason: expect.stringContaining('deleted') },
  ]);
  expect(await app.db.webhooks.failing()).toHaveLength(1);
  await expect(testWebhook(app, CLI_ACTOR, hook.id)).rejects.toThrow('Turn this webhook on first');

  const fresh = discord.createWebhook();
  await updateWebhook(app, CLI_ACTOR, { ...hook.settings, id: hook.id, url: fresh.url });
  await updateWebhook(app, CLI_ACTOR, { ...hook.settings, id: hook.id, url: '' });
  await switchWebhook(app, CLI_ACTOR, hook.id, false);
  expect(await app.db.webhooks.failing()).toEqual([]);
  await publish(app, 'third');
  await switchWebhook(app, CLI_ACTOR, hook.id, true);
  await testWebhook(app, CLI_ACTOR, hook.id);
  await round();
  expect(fresh.embeds().map(({ title }) => title)).toEqual(['A test from Hotdrop']);

  const audit = await app.db.audit.list({}, PAGE);
  const shown = JSON.stringify([audit, await listWebhooks(app.db), await deliveries()]);
  expect(shown).toContain('webhook.turnOff');
  expect(shown).not.toContain('secret-');
});

test('nobody sends a channel what they may not see themselves', async () => {
  const { app, discord } = await setup();
  const limited = { ...MEMBER, limits: { 'players.view': { servers: ['one'] } } };
  const { url } = discord.createWebhook();
  const settings = { name: 'Mine', url, topics: ['grants'], largeGrantValue: 0 };
  await expect(addWebhook(app, limited, settings)).rejects.toThrow('on every server');
});
