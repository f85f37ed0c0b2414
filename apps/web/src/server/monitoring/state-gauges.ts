import { Gauge, type Registry } from 'prom-client';
import type { App } from '../app';

/** Gauges of what the database says. Gives a function that brings them up to date. */
export function stateGauges(registry: Registry): (app: App) => Promise<void> {
  const gauge = (name: string, help: string, labelNames: string[] = []) =>
    new Gauge({ name: `hotdrop_${name}`, help, labelNames, registers: [registry] });
  const perServer = ['server', 'server_id'];

  const release = gauge('release', 'The number of the newest release.');
  const connectedCount = gauge('servers_connected', 'Game servers that are connected.');
  const connected = gauge('server_connected', '1 while the server is connected.', perServer);
  const behind = gauge('server_releases_behind', 'Releases since its last receipt.', perServer);
  const players = gauge('players_online', 'Characters that are online.', perServer);
  const commands = gauge('commands', 'Commands that are not settled.', [...perServer, 'state']);

  return async ({ db, agents }) => {
    const [head, servers, online, unsettled] = await Promise.all([
      db.releases.head(),
      db.servers.list(),
      db.characters.onlineCounts(),
      db.commands.unsettledCounts(),
    ]);
    // A server that was removed or renamed leaves no series behind.
    for (const each of [connected, behind, players, commands]) each.reset();
    release.set(head.release);
    connectedCount.set(agents.connectedCount);
    for (const { id, name, receipt } of servers) {
      const labels = { server: name, server_id: id };
      connected.set(labels, Number(agents.isConnected(id)));
      behind.set(labels, head.release - (receipt?.release ?? 0));
      players.set(labels, online.get(id) ?? 0);
      for (const state of ['waiting', 'sent', 'needs_checking']) {
        const counted = unsettled.find((row) => row.serverId === id && row.state === state);
        commands.set({ ...labels, state }, counted?.total ?? 0);
      }
    }
  };
}
