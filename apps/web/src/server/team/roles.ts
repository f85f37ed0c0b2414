import { BUILT_IN_ROLES, excessOf, type Rights, type TeamRole } from '@hotdrop/core/access';
import type { Member, Queries } from '@hotdrop/db';
import { type Actor, describeGap } from '../auth/actor';
import { fieldError, UserError } from '../errors';

export type MemberActor = Actor & { id: string; role: string; roleName: string };

export async function listRoles({ roles }: Queries): Promise<TeamRole[]> {
  return [...BUILT_IN_ROLES, ...(await roles.list())];
}

export async function findRole({ roles }: Queries, id: string): Promise<TeamRole | undefined> {
  return BUILT_IN_ROLES.find((role) => role.id === id) ?? roles.find(id);
}

export async function actorOf(
  queries: Queries,
  { id, name, role }: Pick<Member, 'id' | 'name' | 'role'>,
): Promise<MemberActor> {
  const found = await findRole(queries, role);
  const { permissions = [], limits = {} } = found?.rights ?? {};
  return { type: 'user', id, name, role, roleName: found?.name ?? role, permissions, limits };
}

/** A member with the rights that they have now, or undefined if they have been removed. */
export async function findActor(queries: Queries, id: string): Promise<MemberActor | undefined> {
  const member = (await queries.members.list()).find((each) => each.id === id);
  return member && actorOf(queries, member);
}

/** Refuses, with `refusal` and the first right that is missing, unless `actor` has all of `rights`. */
export async function requireWithin(
  queries: Queries,
  actor: Actor,
  rights: Rights,
  refusal = 'You cannot give rights that you lack.',
): Promise<void> {
  const gap = excessOf(rights, actor);
  if (gap) throw new UserError('forbidden', `${refusal} ${await describeGap(queries, gap)}`);
}

/** The role, if it exists and `actor` may hand it out. */
export async function requireGrantableRole(queries: Queries, actor: Actor, id: string) {
  const role = await findRole(queries, id);
  if (!role) throw fieldError('role', 'There is no such role. It may have been deleted.');
  if (id === 'owner' && actor.role !== 'owner') {
    throw new UserError('forbidden', 'Only an owner can make someone an owner.');
  }
  await requireWithin(queries, actor, role.rights);
  return role;
}

/** The member, if `actor` may change their role or their sign-in, or remove them. */
export async function requireManageable(queries: Queries, actor: Actor, id: string) {
  const member = await findActor(queries, id);
  if (!member) throw new UserError('not_found', 'That member has been removed.');
  if (member.role === 'owner' && actor.role !== 'owner') {
    throw new UserError('forbidden', 'Only an owner can change or remove an owner.');
  }
  await requireWithin(queries, actor, member, `${member.name} has rights that you lack.`);
  return member;
}
