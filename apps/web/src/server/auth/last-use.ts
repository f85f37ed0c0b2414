import type { BetterAuthPlugin } from 'better-auth';
import { createAuthMiddleware } from 'better-auth/api';
import type { Log } from '../log';
import type { Services } from '../services';
import { at, returnedSession } from './hooks';

const PRECISION_MS = 60_000;

/** Keeps the time at which each session was last used. */
export function lastUse({ db }: Services, log: Log) {
  const handler = createAuthMiddleware(async (ctx) => {
    const session = returnedSession(ctx)?.session;
    if (!session || Date.now() - session.updatedAt.getTime() < PRECISION_MS) return;
    // Not awaited: while an import holds the write lock, reads have to go on.
    db.sessions.markUsed(session.id).catch((error) => log.error('Could not note a visit', error));
  });
  return {
    id: 'last-use',
    hooks: { after: [{ matcher: at('/get-session'), handler }] },
  } satisfies BetterAuthPlugin;
}
