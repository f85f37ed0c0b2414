import { EventEmitter, once } from 'node:events';
import type { Server, ServerResponse } from 'node:http';

/**
 * Gives a function that stops accepting connections and waits for the requests in flight. That
 * resolves to how many were still unanswered at its deadline.
 */
export function trackRequests(http: Server): (deadlineMs: number) => Promise<number> {
  const inFlight = new Set<ServerResponse>();
  const events = new EventEmitter();

  // Or a browser or a proxy would send more requests down the same connection.
  function makeLast(response: ServerResponse) {
    if (!response.headersSent) response.setHeader('connection', 'close');
  }

  http.prependListener('request', (_request, response) => {
    if (!http.listening) makeLast(response);
    inFlight.add(response);
    response.once('close', () => {
      inFlight.delete(response);
      if (inFlight.size === 0) events.emit('idle');
    });
  });

  return async (deadlineMs) => {
    http.close();
    inFlight.forEach(makeLast);
    if (inFlight.size > 0) {
      await once(events, 'idle', { signal: AbortSignal.timeout(deadlineMs) }).catch(() => {});
    }
    return inFlight.size;
  };
}
