import type { Credentials } from '@hotdrop/core/access';
import type { Queries } from '@hotdrop/db';
import { hashPassword } from 'better-auth/crypto';
import type { Actor } from '../auth/actor';
import { fieldError, UserError } from '../errors';
import type { Services } from '../services';
import { requireGrantableRole, requireManageable } from './roles';

export async function addMember(
  { db, changes }: Services,
  actor: Actor,
  { username, password, role }: Credentials & { role: string },
) {
  const passwordHash = await hashPassword(password);
  const member = await db.transaction(async (queries) => {
    const { members, audit } = queries;
    const granted = await requireGrantableRole(queries, actor, role);
    const names = (await members.list()).map(({ name }) => name.toLowerCase());
    if (names.includes(username.toLowerCase())) {
      throw fieldError('username', 'Someone on the team has this name');
    }
    await audit.record(actor, [
      {
        action: 'member.add',
        targetKind: 'member',
        targetKey: username,
        after: { role: granted.name },
      },
    ]);
    return members.add({ username, passwordHash, role });
  });
  changes.announce('team', 'audit');
  return member;
}

async function requireAnOwnerLeft({ members }: Queries, id: string, newRole: string | null) {
  const team = await members.list();
  if (team.some((each) => (each.id === id ? newRole : each.role) === 'owner')) return;
  throw new UserError('refused', 'A team needs an owner. Make someone else an owner first.');
}

/** A null role removes the member, with their sessions. */
export async function changeMember(
  { db, changes }: Services,
  actor: Actor,
  id: string,
  role: string | null,
): Promise<void> {
  await db.transaction(async (queries) => {
    const member = await requireManageable(queries, actor, id);
    const granted = role === null ? null : await requireGrantableRole(queries, actor, role);
    await requireAnOwnerLeft(queries, id, role);
    await (granted ? queries.members.setRole(id, granted.id) : queries.members.remove(id));
    await queries.audit.record(actor, [
      {
        action: granted ? 'member.setRole' : 'member.remove',
        targetKind: 'member',
        targetKey: member.name,
        before: { role: member.roleName },
        after: granted && { role: granted.name },
      },
    ]);
  });
  changes.announce('team', 'audit');
}
