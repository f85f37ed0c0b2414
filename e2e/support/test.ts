import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { SimulatedServer } from '@hotdrop/sim';
import { type BrowserContext, test as base, expect, type Page } from '@playwright/test';
import {
  type Example,
  type ExampleOptions,
  installExample,
} from '../../apps/web/test/support/examples';
import { Dashboard } from './dashboard';
import { type Installation, installAgent } from './game';
import { OwnedDashboard } from './owned-dashboard';
import { type BridgedServer, installOnPlatform, type PlatformOptions } from './platform';
import { type Api, apiOf, PASSWORD, signIn } from './staff';

type Fixtures = {
  /** What the test starts with. Unless it is `nothing`, `page` is signed in as the owner. */
  startWith: 'nothing' | 'owner' | 'samples';
  folder: string;
  dashboard: Dashboard | OwnedDashboard;
  api: Api;
  /** Starts a simulated server that lasts as long as the test. */
  install(installation: Installation): Promise<SimulatedServer>;
  /** A server called Main that is connected already. */
  game: SimulatedServer;
  /** Adds a server that runs a framework, and waits until it is live. */
  bridged(name: string, options: PlatformOptions): Promise<BridgedServer>;
  /** Starts a resource of `examples` in the sandbox that Play drives, and that first if need be. */
  startExample(name: string, options?: ExampleOptions): Promise<Example>;
  /** Adds a member, who is named after the role, and signs them in on a browser of their own. */
  colleague(role: 'admin' | 'editor' | 'viewer'): Promise<Page>;
};

/** Gives a list that fills with uncaught errors and with breaches of the pages' content policy. */
function watchForErrors(context: BrowserContext): string[] {
  const errors: string[] = [];
  context.on('weberror', (failure) => errors.push(String(failure.error().stack)));
  context.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) errors.push(message.text());
  });
  return errors;
}

/** Every dashboard makes the same one, which takes a while. */
let agentZip: Uint8Array | undefined;

async function addServer(page: Page, address: string, name: string): Promise<Installation> {
  const { config } = await apiOf(page, address).servers.add.mutate({ name, mode: 'live', address });
  agentZip ??= await (await page.request.get('/api/agent.zip')).body();
  return { zip: agentZip, config };
}

function newestIsLive(api: Api): Promise<void> {
  return expect
    .poll(async () => (await api.servers.list.query()).servers.at(-1)?.state, { intervals: [100] })
    .toBe('live');
}

export const test = base.extend<Fixtures>({
  startWith: ['owner', { option: true }],

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads what a fixture needs from it
  async folder({}, provide) {
    const folder = await mkdtemp(join(tmpdir(), 'hotdrop-e2e-'));
    await provide(folder);
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  async dashboard({ folder, startWith }, provide) {
    const dashboard = startWith === 'owner' ? new OwnedDashboard(folder) : new Dashboard(folder);
    await dashboard.start();
    await provide(dashboard);
    await dashboard.stop();
  },

  baseURL: ({ dashboard }, provide) => provide(dashboard.url),

  async page({ page, dashboard, startWith }, provide) {
    const errors = watchForErrors(page.context());
    if (dashboard instanceof OwnedDashboard) {
      const { cookies, url } = dashboard;
      await page
        .context()
        .addCookies(cookies.map((cookie) => ({ ...cookie, url, httpOnly: true })));
    } else if (startWith === 'samples') {
      await apiOf(page, dashboard.url).session.createOwner.mutate({
        code: await dashboard.oneTimeCode(),
        username: 'owner',
        password: PASSWORD,
        starterContent: true,
        sandbox: true,
      });
      await signIn(page, 'owner');
    }
    await provide(page);
    expect(errors).toEqual([]);
  },

  api: ({ page, dashboard }, provide) => provide(apiOf(page, dashboard.url)),

  async install({ folder }, provide) {
    const games: SimulatedServer[] = [];
    await provide(async (installation) => {
      const game = await installAgent(join(folder, `resources-${games.length}`), installation);
      games.push(game);
      return game;
    });
    for (const game of games) await game.close();
    expect(games.flatMap((game) => game.errors)).toEqual([]);
  },

  async game({ page, api, dashboard, install }, provide) {
    const game = await install(await addServer(page, dashboard.url, 'Main'));
    await newestIsLive(api);
    await provide(game);
  },

  async bridged({ page, api, dashboard, folder }, provide) {
    const games: SimulatedServer[] = [];
    await provide(async (name, options) => {
      const installation = await addServer(page, dashboard.url, name);
      const server = await installOnPlatform(join(folder, name), installation, options);
      games.push(server.game);
      await newestIsLive(api);
      return server;
    });
    for (const game of games) await game.crash();
    expect(games.flatMap((game) => game.errors)).toEqual([]);
  },

  async startExample({ dashboard, api }, provide) {
    if (!(dashboard instanceof OwnedDashboard)) throw new Error('Start with an owner');
    const { sandbox } = dashboard.app;
    await provide(async (name, options) => {
      if (!sandbox.game) await api.servers.addSandbox.mutate();
      if (!sandbox.game) throw new Error('The sandbox did not start');
      return installExample(sandbox.game, name, options);
    });
    expect(sandbox.game?.errors ?? []).toEqual([]);
  },

  async colleague({ browser, api }, provide) {
    const opened: Array<{ context: BrowserContext; errors: string[] }> = [];
    await provide(async (role) => {
      await api.team.add.mutate({ username: role, password: PASSWORD, role });
      const context = await browser.newContext();
      opened.push({ context, errors: watchForErrors(context) });
      const page = await context.newPage();
      await signIn(page, role);
      return page;
    });
    for (const { context } of opened) await context.close();
    expect(opened.flatMap(({ errors }) => errors)).toEqual([]);
  },
});

export { expect };
