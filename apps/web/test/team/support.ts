import { BASIC_PERMISSIONS } from '@hotdrop/core/access';

/** A role with these permissions beside the basic ones. Each maps to its limit, or to `{}`. */
export function roleWith(name, limits) {
  const permissions = [...BASIC_PERMISSIONS, ...Object.keys(limits)];
  return { name, rights: { permissions, limits } };
}

/** Signs in a member of a role of their own, which `become` changes. */
export async function customMember(dashboard, limits, name = 'custom') {
  const { api } = dashboard;
  let role = await api.team.saveRole.mutate(roleWith(name, limits));
  async function become(next) {
    role = await api.team.saveRole.mutate({ ...roleWith(name, next), replaces: role });
  }
  return { ...(await dashboard.addMember(role.id, name)), role: () => role, become };
}

export async function addServer({ api, url }, name) {
  return (await api.servers.add.mutate({ name, mode: 'live', address: url })).id;
}
