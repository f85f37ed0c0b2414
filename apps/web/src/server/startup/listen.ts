import { once } from 'node:events';
import type { Server } from 'node:http';
import type { Config } from '../config';
import { messageOf, UserError } from '../errors';
import { codeOf } from './failures';

const HOSTS = 'Set HOST to 127.0.0.1, or to 0.0.0.0 to let other machines in.';

export function whyNotListening(error: unknown): string {
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return 'the port is taken. Is Hotdrop running already? If not, set PORT to another.';
    case 'EACCES':
      return (
        'this user may not use that port. Linux keeps those below 1024 for root, and Windows ' +
        'reserves some for itself. Set PORT to another.'
      );
    case 'EADDRNOTAVAIL':
    case 'EAFNOSUPPORT':
      return `this machine does not have that address. ${HOSTS}`;
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `that name has no address. ${HOSTS}`;
    default:
      return `${messageOf(error)}. Check HOST and PORT.`;
  }
}

/** Resolves with the address at which this machine reaches the server. */
export async function listen(http: Server, { host, port }: Config): Promise<string> {
  try {
    await once(http.listen(port, host), 'listening');
  } catch (error) {
    throw new UserError('refused', `Cannot listen on ${host}:${port}: ${whyNotListening(error)}`);
  }
  const address = http.address();
  const boundPort = typeof address === 'object' ? address?.port : port;
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${boundPort}`;
}
