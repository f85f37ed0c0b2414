import type pg from 'pg';
import { messageOf } from '../../errors';
import type { Log } from '../../log';
import type { Link } from '../link';
import { openBus } from './bus';
import { Session } from './session';

const DEADLINE_MS = 10_000;
const WARN_EVERY_MS = 60_000;

export async function openLink(databaseUrl: string, log: Log): Promise<Link> {
  const options: pg.ClientConfig = {
    connectionString: databaseUrl,
    connectionTimeoutMillis: DEADLINE_MS,
    query_timeout: DEADLINE_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: DEADLINE_MS,
  };
  let quietUntil = 0;
  const bus = await openBus(options, (error) => {
    if (Date.now() < quietUntil) return;
    quietUntil = Date.now() + WARN_EVERY_MS;
    log.warn(`A message between dashboard processes was lost: ${messageOf(error)}`);
  });
  let session: Session | undefined;
  const current = () => (session?.hasEnded ? undefined : session);

  return {
    get session() {
      return current()?.id;
    },
    async beat() {
      session = current() ?? (await Session.open(options, bus.dashboardName));
      return session.beat();
    },
    claim: async (name) => current()?.claim(name),
    send: bus.send,
    onMessage: bus.onMessage,
    async close() {
      quietUntil = Infinity;
      await Promise.all([session?.end(), bus.close()]);
    },
  };
}
