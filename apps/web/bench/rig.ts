import { fork } from 'node:child_process';
import { once } from 'node:events';
import { copyFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Server } from 'socket.io';
import { startDashboard } from '../src/server/dashboard';
import { createLog } from '../src/server/log';
import { addServer } from '../src/server/servers/servers';

export const LOGIN = { username: 'owner', password: 'only for the benchmark' };
const MANIFEST = "fx_version 'cerulean' game 'gta5' server_script 'server.js'";

export type GameSettings = {
  resource: string;
  name: string;
  config: string;
  folder: string;
  tickMs: number;
};

export const besideBundle = (name: string) => fileURLToPath(new URL(name, import.meta.url));

/** Everything that one benchmark starts, so that all of it is stopped again. */
export class Rig {
  private readonly cleanUps: Array<() => unknown> = [];

  static async use<Value>(work: (rig: Rig) => Promise<Value>): Promise<Value> {
    const rig = new Rig();
    try {
      return await work(rig);
    } finally {
      for (const cleanUp of rig.cleanUps.reverse()) await cleanUp();
    }
  }

  afterwards(cleanUp: () => unknown): void {
    this.cleanUps.push(cleanUp);
  }

  async folder(): Promise<string> {
    const folder = await mkdtemp(join(tmpdir(), 'hotdrop-bench-'));
    this.afterwards(() => rm(folder, { recursive: true, force: true }));
    return folder;
  }

  /** A dashboard with its owner, and a server that has yet to connect. */
  async dashboard(prepared?: string) {
    const folder = prepared ?? (await this.folder());
    const config = { dataDir: folder, host: '127.0.0.1', port: 0, trustedProxies: 0 };
    const dashboard = await startDashboard(config, { ...createLog(console.error), info: () => {} });
    this.afterwards(dashboard.close);
    const owner = await dashboard.setup.createOwner(dashboard.setup.code ?? '', LOGIN);
    const server = await addServer(dashboard, owner, { name: 'Bench', mode: 'live' });
    return { dashboard, owner, server, folder };
  }

  /** The folder of a resource whose only script is this bundle. */
  async resource(bundle: string): Promise<string> {
    const folder = await this.folder();
    await writeFile(join(folder, 'fxmanifest.lua'), MANIFEST);
    await copyFile(besideBundle(bundle), join(folder, 'server.js'));
    return folder;
  }

  async listen(http = createServer()): Promise<{ io: Server; url: string }> {
    const io = new Server(http, { transports: ['websocket'] });
    await once(http.listen(0, '127.0.0.1'), 'listening');
    this.afterwards(() => Promise.all([io.close(), http.closeAllConnections()]));
    return { io, url: `http://127.0.0.1:${(http.address() as AddressInfo).port}` };
  }

  startGame(settings: GameSettings): void {
    const child = fork(besideBundle('game-process.mjs'), [JSON.stringify(settings)]);
    const exit = once(child, 'exit');
    this.afterwards(() => {
      child.kill();
      return exit;
    });
  }
}

export async function postJson(url: string, body: object, cookie = ''): Promise<Response> {
  const headers = { 'content-type': 'application/json', cookie };
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(`${url} answered ${await response.text()}`);
  return response;
}
