import {
  can,
  explainGap,
  type Gap,
  gapAt,
  gapForDocument,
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

function refuse(gap: Gap | undefined): void {
  if (gap) throw new UserError('forbidden', explainGap(gap));
}

export function requirePermission(actor: Actor, permission: Permission, target?: Target): void {
  refuse(gapAt(actor, permission, target));
}

/** For what concerns every kind and server, such as a setting. */
export function requireEverywhere(actor: Actor, permission: Permission): void {
  refuse(gapIn(actor, permission, {}));
}

/** For content that is changed on a server itself, or before it is known which documents are. */
export function requireForKind(actor: Actor, permission: Permission, kind: string): void {
  refuse(gapForDocument(actor, permission, kind));
}

/** As `requirePermission`, with the server's name in the refusal. */
export async function requirePermissionOn(
  queries: Queries,
  actor: Actor,
  permission: Permission,
  serverId: string,
): Promise<void> {
  const gap = gapAt(actor, permission, { serverId });
  if (gap) throw new UserError('forbidden', await describeGap(queries, gap));
}

export async function describeGap({ servers }: Queries, gap: Gap): Promise<string> {
  const server = gap.serverId ? await servers.find(gap.serverId) : undefined;
  return explainGap(gap, server?.name);
}
