import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Dashboard } from '../../apps/web/src/server/dashboard';
import { PASSWORD } from './staff';

const BUNDLE = new URL('../dist/dashboard.mjs', import.meta.url).href;
const OWNER = { username: 'owner', password: PASSWORD };

type FirstStart = {
  files: Array<{ name: string; bytes: Buffer }>;
  cookies: Array<{ name: string; value: string }>;
};

let starts = 0;
let firstStart: Promise<FirstStart> | undefined;

async function startIn(dataDir: string, port: number, discordUrl?: string): Promise<Dashboard> {
  const bundle: typeof import('../../apps/web/src/server/dashboard') = await import(BUNDLE);
  const log = { info() {}, warn() {}, error: console.error };
  const config = { dataDir, host: '127.0.0.1', port, trustedProxies: 1, discordUrl };
  const dashboard = await bundle.startDashboard(config, log);
  // The sign-in limit is for each address and process, so each start claims an address.
  const address = `10.0.${++starts >> 8}.${starts & 255}`;
  dashboard.http.prependListener('request', ({ headers }) => {
    headers['x-forwarded-for'] = address;
  });
  return dashboard;
}

async function createOwner(): Promise<FirstStart> {
  const folder = await mkdtemp(join(tmpdir(), 'hotdrop-e2e-'));
  const { url, setup, close } = await startIn(folder, 0);
  await setup.createOwner(setup.code ?? '', OWNER);
  const { headers } = await fetch(`${url}/api/auth/sign-in/username`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(OWNER),
  });
  await close();

  const read = async (name: string) => ({ name, bytes: await readFile(join(folder, name)) });
  const files = await Promise.all((await readdir(folder)).map(read));
  await rm(folder, { recursive: true });
  const cookies = headers.getSetCookie().map((line) => {
    const [name = '', value = ''] = line.split(/[=;]/);
    return { name, value };
  });
  return { files, cookies };
}

/**
 * A dashboard with an owner, inside the test's own process. A new process and a first start take
 * longer than many a test, so it begins with a copy of one.
 */
export class OwnedDashboard {
  url = '';
  /** Of the owner's sign-in. */
  cookies: FirstStart['cookies'] = [];
  /** From the next start on. Without it, Discord is never asked. */
  discordUrl: string | undefined;
  private running: Dashboard | undefined;

  constructor(private readonly dataDir: string) {}

  /** After a stop, it comes back on the same port. */
  async start(): Promise<void> {
    if (!this.url) {
      firstStart ??= createOwner();
      const { files, cookies } = await firstStart;
      for (const { name, bytes } of files) await writeFile(join(this.dataDir, name), bytes);
      this.cookies = cookies;
    }
    const port = this.url ? Number(new URL(this.url).port) : 0;
    this.running = await startIn(this.dataDir, port, this.discordUrl);
    this.url = this.running.url;
  }

  /** For what a test cannot wait for, such as days of history. */
  get app(): Dashboard {
    if (!this.running) throw new Error('The dashboard is stopped');
    return this.running;
  }

  oneTimeCode(): Promise<string> {
    return Promise.reject(new Error('This dashboard has an owner'));
  }

  async stop(): Promise<void> {
    await this.running?.close();
    this.running = undefined;
  }
}
