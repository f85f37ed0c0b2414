import type { Permission } from './permissions';

/** A list that is absent sets no limit. */
export type Limit = { kinds?: readonly string[]; servers?: readonly string[] };

/** What a member or an API key may do. A permission without a limit holds everywhere. */
export type Rights = {
  permissions: readonly Permission[];
  limits?: Partial<Record<Permission, Limit>>;
};

export type Target = { kind?: string; serverId?: string };

/** What a target leaves unsaid may be anything, so without one this asks "anywhere at all?". */
export function can(rights: Rights, permission: Permission, target: Target = {}): boolean {
  const { kinds, servers } = limitOf(rights, permission);
  const isAmong = (list: readonly string[] | undefined, value: string | undefined) =>
    !list || value === undefined || list.includes(value);
  const isInside = isAmong(kinds, target.kind) && isAmong(servers, target.serverId);
  return rights.permissions.includes(permission) && isInside;
}

/** For narrowing a list to what may be seen. */
export function limitOf({ limits }: Rights, permission: Permission): Limit {
  return limits?.[permission] ?? {};
}

/** The rows that belong to `servers`, which is undefined for all of them. */
export function onlyOn<Row extends { serverId: string | null }>(
  servers: Limit['servers'],
  rows: Row[],
): Row[] {
  return rows.filter(
    ({ serverId }) => !servers || (serverId !== null && servers.includes(serverId)),
  );
}
