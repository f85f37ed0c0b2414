import { expect, test } from 'vitest';
import { startChores } from '../../src/server/chores/chore';
import { freshDashboard, ownedDashboard } from '../support/dashboard';
import { scriptedAgent } from '../support/scripted-agent';
import { dial } from '../support/sockets';

const metricsToken = 'a-token-for-the-scraper';

const ask = ({ url }, token = metricsToken) =>
  fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${token}` } });

/** The values by series, such as `release` or `commands{state="sent"}`. */
async function scrape(dashboard) {
  const lines = (await (await ask(dashboard)).text()).matchAll(/^(?:hotdrop_)?(\w.*) (\S+)$/gm);
  return Object.fromEntries([...lines].map(([, series, value]) => [series, Number(value)]));
}

test('without a token there are no metrics', async () => {
  const dashboard = await freshDashboard();
  expect((await ask(dashboard)).status).toBe(404);
  expect(dashboard.app().metrics).toBeUndefined();
});

test('metrics follow servers, releases, commands, requests and chores', async () => {
  const dashboard = await ownedDashboard({ metricsToken });
  const { url, cookie } = dashboard;
  for (const token of ['', 'wrong']) expect((await ask(dashboard, token)).status).toBe(401);

  const agent = await scriptedAgent(dashboard);
  const main = `server="Main",server_id="${agent.id}"`;
  await dial(`${url}/dashboard`, { extraHeaders: { cookie } });
  await agent.arrive({ characterId: 'a' });
  await agent.report({});
  await dashboard.publish('item', 'rope', { label: 'Rope' });
  await expect
    .poll(() => scrape(dashboard))
    .toMatchObject({
      release: 1,
      servers_connected: 1,
      browsers_connected: 1,
      journal_entries_total: 1,
      publish_to_receipt_seconds_count: 1,
      [`server_releases_behind{${main}}`]: 0,
      [`players_online{${main}}`]: 1,
      'http_requests_total{route="/trpc/content.save",status="200"}': 1,
      'http_request_duration_seconds_count{route="/trpc/content.save"}': 1,
      process_resident_memory_bytes: expect.any(Number),
    });

  await agent.leave();
  await agent.command('give', { item: 'rope', count: 1 });
  await dashboard.publish('item', 'rope', { label: 'Long rope' });
  expect(await scrape(dashboard)).toMatchObject({
    [`server_connected{${main}}`]: 0,
    [`server_releases_behind{${main}}`]: 1,
    [`commands{${main},state="waiting"}`]: 1,
  });
  await agent.connect();
  await expect.poll(() => dashboard.logLines.join()).toContain('"Main" has release 2.');
  expect(await scrape(dashboard)).toMatchObject({ publish_to_receipt_seconds_count: 1 });

  const stop = startChores(dashboard.app(), [
    { name: 'succeed', everyMs: 60_000, run: async () => {} },
    { name: 'fail', everyMs: 60_000, run: () => Promise.reject(new Error('No')) },
  ]);
  await expect
    .poll(() => scrape(dashboard))
    .toMatchObject({
      'chore_failures_total{chore="succeed"}': 0,
      'chore_failures_total{chore="fail"}': 1,
      'chore_last_success_timestamp_seconds{chore="succeed"}': expect.any(Number),
    });
  await stop();

  const starts = ['', 'trpc/', 'api/', 'api/auth/', 'api/images/', 'api/v1/', 'api/v1/grants/'];
  for (const start of starts) await (await fetch(`${url}/${start}made-up?made-up`)).text();
  await dashboard.api.servers.remove.mutate({ id: agent.id });
  const series = Object.keys(await scrape(dashboard));
  expect(series).toContain('http_requests_total{route="GET /api/v1/grants/{id}",status="401"}');
  expect(series.join()).not.toMatch(/made-up|Main|timestamp_seconds\{chore="fail"/);
});
