import { spawn } from 'node:child_process';
import { once } from 'node:events';
import pg from 'pg';
import { expect, onTestFinished } from 'vitest';
import { assets } from '../../src/server/assets';
import { scratchFolder } from '../support/cleanup';
import { clientFor, freshDashboard } from '../support/dashboard';
import { gameServer } from '../support/game';
import { dial } from '../support/sockets';

/** Another dashboard on the same database, with a data folder of its own. */
export async function joinDashboard({ databaseUrl, cookie }) {
  const dashboard = await freshDashboard({ databaseUrl });
  return { ...dashboard, cookie, api: clientFor(dashboard.url, cookie) };
}

/** The same, as the real command in a process that can be killed. */
export async function spawnDashboard({ databaseUrl }) {
  const cwd = await scratchFolder();
  const env = { ...process.env, DATABASE_URL: databaseUrl, HOTDROP_DATA_DIR: cwd, PORT: '0' };
  const child = spawn(process.execPath, [assets.command, 'start'], { cwd, env });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  async function kill() {
    child.kill('SIGKILL');
    await exited;
  }
  onTestFinished(kill);
  await expect.poll(() => output, { timeout: 60_000 }).toContain('Its data is in');
  return { url: output.match(/running at (\S+)/)[1], output: () => output, kill };
}

/** A booted game server, managed through `api`. `dials` is the load balancer's choice. */
export async function balancedServer(api, holder) {
  const url = new URL(holder.url);
  const server = await gameServer({ api, url });
  await server.boot();
  await server.live();
  return Object.assign(server, { dials: (next) => (url.href = next.url) });
}

/** A signed-in page, and the latest of what it is told. */
export async function browser({ url }, cookie) {
  const { socket } = await dial(`${url}/dashboard`, { extraHeaders: { cookie } });
  const page = { socket, changed: [], present: [] };
  socket.on('changed', (topic) => page.changed.push(topic));
  socket.on('present', (present) => (page.present = present));
  return page;
}

/** Ends the dashboard's connections of one kind, as a restart of PostgreSQL would. Gives how many. */
export async function cutConnections({ databaseUrl }, kind) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  const name = "'hotdrop-' || left(encode(sha256(current_schema()::text::bytea), 'hex'), 12)";
  const which = {
    listeners: `query like 'LISTEN "' || ${name} || '%'`,
    sessions: `application_name = ${name}`,
  }[kind];
  const { rowCount } = await client
    .query(
      `select pg_terminate_backend(pid) from pg_stat_activity
        where datname = current_database() and ${which}`,
    )
    .finally(() => client.end());
  return rowCount;
}
