import type { JsonObject } from '../content/json';
import { findKind } from '../kinds';
import { explainMissing, PERMISSIONS, type Permission } from './permissions';
import { type Limit, limitOf, type Rights, type Target } from './rights';

/**
 * Something that a set of rights lacks: a whole permission, or that permission for a kind or on a
 * server. Null stands for every kind, or every server.
 */
export type Gap = { permission: Permission; kind?: string | null; serverId?: string | null };

function firstOutside(needed: Limit['kinds'], allowed: Limit['kinds']) {
  if (!allowed) return undefined;
  return needed ? needed.find((each) => !allowed.includes(each)) : null;
}

/** As in any limit, a list that `needed` leaves out means all. */
export function gapIn(rights: Rights, permission: Permission, needed: Limit): Gap | undefined {
  if (!rights.permissions.includes(permission)) return { permission };
  const allowed = limitOf(rights, permission);
  const kind = firstOutside(needed.kinds, allowed.kinds);
  if (kind !== undefined) return { permission, kind };
  const serverId = firstOutside(needed.servers, allowed.servers);
  return serverId === undefined ? undefined : { permission, serverId };
}

/** Why `can` says no. */
export function gapAt(rights: Rights, permission: Permission, target: Target = {}) {
  const listOf = (value?: string) => (value === undefined ? [] : [value]);
  return gapIn(rights, permission, {
    kinds: listOf(target.kind),
    servers: listOf(target.serverId),
  });
}

/** A document concerns its own kind and every server, unless it says what it reaches. */
export function reachOfDocument(kind: string, data: JsonObject | null): Limit {
  const reachOf = findKind(kind)?.reach;
  if (!reachOf) return { kinds: [kind] };
  if (!data) return { kinds: [kind], servers: [] };
  const { kinds, servers } = reachOf(data);
  return { kinds: [kind, ...kinds], servers: servers.length > 0 ? servers : undefined };
}

/** What keeps `rights` from changing a document, given its versions: before, after, both or none. */
export function gapForDocument(
  rights: Rights,
  permission: Permission,
  kind: string,
  ...versions: Array<JsonObject | null>
): Gap | undefined {
  return [null, ...versions]
    .map((data) => gapIn(rights, permission, reachOfDocument(kind, data)))
    .find(Boolean);
}

/** The first thing in `rights` that `grantor` lacks. */
export function excessOf(rights: Rights, grantor: Rights): Gap | undefined {
  return rights.permissions
    .map((permission) => gapIn(grantor, permission, limitOf(rights, permission)))
    .find(Boolean);
}

export function isWithin(rights: Rights, grantor: Rights): boolean {
  return !excessOf(rights, grantor);
}

export function explainGap(
  { permission, kind, serverId }: Gap,
  serverName = 'this server',
): string {
  const refusal = `Your role may not ${PERMISSIONS[permission]}`;
  if (kind === null) return `${refusal} for every kind.`;
  if (kind !== undefined) return `${refusal} for the kind "${findKind(kind)?.plural ?? kind}".`;
  if (serverId === null) return `${refusal} on every server.`;
  return serverId === undefined ? explainMissing(permission) : `${refusal} on ${serverName}.`;
}

/** "Only Items, Shops on Test", or undefined for a limit that limits nothing. */
export function describeLimit({ kinds, servers }: Limit, serverNames: Map<string, string>) {
  const plurals = kinds?.map((kind) => findKind(kind)?.plural ?? kind);
  const names = servers?.map((id) => serverNames.get(id) ?? 'a removed server');
  const parts = [plurals?.join(', '), names && `on ${names.join(', ')}`].filter(Boolean);
  return parts.length > 0 ? `Only ${parts.join(' ')}` : undefined;
}
