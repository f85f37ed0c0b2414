import type { Cluster } from '../cluster/cluster';
import type { Claim } from '../cluster/link';
import type { Services } from '../services';

/** Long enough for another process to record a departure. */
const PATIENCE_MS = 2000;

/** Only the process that has this may hold the server's agent, or say who is online there. */
const claimName = (serverId: string) => `agent ${serverId}`;

/** A process that was killed has left the server's players online, so the next holder starts afresh. */
export async function claimAgent({ db }: Services, cluster: Cluster, serverId: string) {
  const claim = await cluster.claim(claimName(serverId), PATIENCE_MS);
  if (!claim || !cluster.isShared) return claim;
  try {
    await db.characters.markAllOffline(serverId);
    return claim;
  } catch (error) {
    await claim.release();
    throw error;
  }
}

/** Once the claim is lost, the server may have a new holder, whose players must stay online. */
export async function recordDeparture({ db, changes }: Services, serverId: string, claim: Claim) {
  try {
    await db.transaction(async ({ characters, servers }) => {
      if (claim.lost.aborted) return;
      await characters.markAllOffline(serverId);
      await servers.update(serverId, { lastSeenAt: Date.now() });
    });
  } finally {
    await claim.release();
  }
  changes.announce('servers', 'players');
}

/** Does for a process that has gone what it would have done when its agents left. */
export async function recordAbandoned(
  services: Services,
  cluster: Cluster,
  isConnected: (serverId: string) => boolean,
): Promise<void> {
  for (const serverId of (await services.db.characters.onlineCounts()).keys()) {
    const claim = isConnected(serverId) ? undefined : await cluster.claim(claimName(serverId));
    if (claim) await recordDeparture(services, serverId, claim);
  }
}
