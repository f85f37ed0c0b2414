import {
  can,
  explainGap,
  type Gap,
  gapAt,
  gapIn,
  type Permission,
  permissionsOf,
  type Rights,
  type Target,
} from '@hotdrop/core/access';
import type { AuditActor, Queries } from '@hotdrop/db';
import { UserError } from '../errors';

/** Whoever asks a service for something. An API key has rights and a maker, but no role. */
export type Actor = AuditActor & Rights & { role?: string; makerId?: string };

// Whoever can run the CLI can also edit the database, so a narrower role would protect nothing.
export const CLI_ACTOR: Actor = {
  type: 'cli',
  name: 'Command line',
  role: 'owner',
  permissions: permissionsOf('owner'),
};

export const SYSTEM_ACTOR: Actor = { ...CLI_ACTOR, type: 'system', name: 'Hotdrop' };

export { can };

export function requirePermission(actor: Actor, permission: Permission, target?: Target): void {
  const gap = gapAt(actor, permission, target);
  if (gap) throw new UserError('forbidden', explainGap(gap));
}

/** For what concerns every kind and server, such as a setting. */
export function requireEverywhere(actor: Actor, permission: Permission): void {
  const gap = gapIn(actor, permission, {});
  if (gap) throw new UserError('forbidden', explainGap(gap));
}

/** As `requirePermission`, with the server's name in the refusal. */
export async function requireOnServers(
  queries: Queries,
  actor: Actor,
  permission: Permission,
  servers: readonly string[],
): Promise<void> {
  const gap = gapIn(actor, permission, { kinds: [], servers });
  if (gap) throw new UserError('forbidden', await describeGap(queries, gap));
}

export async function describeGap({ servers }: Queries, gap: Gap): Promise<string> {
  const server = gap.serverId ? await servers.find(gap.serverId) : undefined;
  return explainGap(gap, server?.name);
}
