import { randomUUID } from 'node:crypto';
import {
  describeLimit,
  limitOf,
  PERMISSIONS,
  type Rights,
  type RoleDraft,
} from '@hotdrop/core/access';
import type { JsonObject } from '@hotdrop/core/content';
import type { Queries, RoleRow } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { fieldError, UserError } from '../errors';
import type { Services } from '../services';
import { findRole, listRoles, requireWithin } from './roles';

type RoleSave = RoleDraft & { replaces?: { id: string; version: number } };

/** In words, with servers by name, so that the audit log can be read after they have gone. */
async function describeRights({ servers }: Queries, rights: Rights): Promise<JsonObject> {
  const names = new Map((await servers.list()).map(({ id, name }) => [id, name]));
  const entries = rights.permissions.map((permission) => [
    `may ${PERMISSIONS[permission]}`,
    describeLimit(limitOf(rights, permission), names) ?? 'Yes',
  ]);
  return Object.fromEntries(entries);
}

async function audit(
  queries: Queries,
  actor: Actor,
  action: string,
  { before, after }: { before?: RoleRow; after?: RoleRow },
) {
  const describe = async ({ name, description, rights }: RoleRow) => ({
    name,
    description,
    ...(await describeRights(queries, rights)),
  });
  await queries.audit.record(actor, [
    {
      action,
      targetKind: 'role',
      targetKey: (after ?? before)?.name ?? '',
      before: before && (await describe(before)),
      after: after && (await describe(after)),
    },
  ]);
}

async function requireEditable(queries: Queries, actor: Actor, id: string): Promise<RoleRow> {
  const role = await findRole(queries, id);
  if (!role) throw new UserError('not_found', 'That role has been deleted.');
  const { version } = role;
  if (version === undefined) {
    throw new UserError('refused', `${role.name} is built in. Copy it, and change the copy.`);
  }
  await requireWithin(queries, actor, role.rights, `${role.name} has rights that you lack.`);
  return { ...role, version };
}

async function requireFreeName(queries: Queries, { id, name }: RoleRow) {
  const others = (await listRoles(queries)).filter((role) => role.id !== id);
  if (others.some((role) => role.name.toLowerCase() === name.toLowerCase())) {
    throw fieldError('name', 'Another role has this name');
  }
}

export async function saveRole(
  { db, changes }: Services,
  actor: Actor,
  { replaces, ...draft }: RoleSave,
) {
  const saved = await db.transaction(async (queries) => {
    const before = replaces && (await requireEditable(queries, actor, replaces.id));
    if (before?.version !== replaces?.version) {
      throw new UserError('conflict', 'Someone has changed this role meanwhile. Open it again.');
    }
    const after = { ...draft, id: before?.id ?? randomUUID(), version: (before?.version ?? 0) + 1 };
    await requireWithin(queries, actor, after.rights);
    await requireFreeName(queries, after);
    await queries.roles.put(after);
    await audit(queries, actor, before ? 'role.edit' : 'role.add', { before, after });
    return { id: after.id, version: after.version };
  });
  changes.announce('team', 'audit');
  return saved;
}

async function requireUnused({ members, invitations }: Queries, { id, name }: RoleRow) {
  const open = (await invitations.list()).filter(({ expiresAt }) => expiresAt > Date.now());
  if (open.some(({ role }) => role === id)) {
    throw new UserError('refused', `An invitation offers the role ${name}. Revoke it first.`);
  }
  const holder = (await members.list()).find(({ role }) => role === id);
  if (holder) {
    throw new UserError('refused', `${holder.name} has the role ${name}. Give them another first.`);
  }
}

export async function removeRole({ db, changes }: Services, actor: Actor, id: string) {
  await db.transaction(async (queries) => {
    const before = await requireEditable(queries, actor, id);
    await requireUnused(queries, before);
    await queries.roles.remove(id);
    await audit(queries, actor, 'role.remove', { before });
  });
  changes.announce('team', 'audit');
}
