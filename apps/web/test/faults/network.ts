import { Agent } from 'node:http';
import { Socket } from 'node:net';
import type { Duplex } from 'node:stream';

// Whatever gets past `routeConnections` must fail here, and never reach a real address.
Socket.prototype.connect = () => {
  throw new Error('The fault simulation opens no real connection');
};

/** The dashboard's address for one game server. It names that server's link, and no machine. */
export const addressFor = (server: number) => `http://link-${server}.invalid`;

/** Answers every HTTP connection of this process with a socket in memory. */
export function routeConnections(dial: (server: number) => Duplex): void {
  Agent.prototype.createConnection = ({ host }) => {
    const [, server] = /^link-(\d+)\.invalid$/.exec(host) ?? [];
    if (!server) throw new Error(`The fault simulation has no host called ${host}`);
    return dial(Number(server));
  };
}
