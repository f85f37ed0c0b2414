import { randomBytes } from 'node:crypto';
import type { Credentials, invitationSchema } from '@hotdrop/core/access';
import { HOUR_MS } from '@hotdrop/core/time';
import type { Invitation, Queries } from '@hotdrop/db';
import { hashPassword } from 'better-auth/crypto';
import type * as z from 'zod';
import { fieldError, UserError } from '../errors';
import { sha256 } from '../hashing';
import type { Services } from '../services';
import { actorOf, findRole, requireGrantableRole } from '../team/roles';
import { type Actor, requirePermission } from './actor';
import { changeTeam, recordOwn } from './logins';
import type { SignedIn } from './sessions';

const KEEP_EXPIRED_MS = 30 * 24 * HOUR_MS;

const DEAD_ENDS = {
  unknown: 'This invitation has been used or revoked, or its link is incomplete.',
  expired: 'This invitation has expired.',
  void: 'Whoever made this invitation may no longer give its role.',
};

const deadEnd = (why: keyof typeof DEAD_ENDS) =>
  new UserError('refused', `${DEAD_ENDS[why]} Ask for a new one.`);

async function isStillGrantable(queries: Queries, { maker, role }: Invitation): Promise<boolean> {
  const actor = await actorOf(queries, maker);
  try {
    requirePermission(actor, 'team.manage');
    await requireGrantableRole(queries, actor, role);
    return true;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

async function stateOf(queries: Queries, invitation: Invitation) {
  if (invitation.expiresAt <= Date.now()) return 'expired';
  return (await isStillGrantable(queries, invitation)) ? 'open' : 'void';
}

async function roleNameOf(queries: Queries, role: string): Promise<string> {
  return (await findRole(queries, role))?.name ?? 'Deleted role';
}

async function describe(queries: Queries, invitation: Invitation) {
  const roleName = await roleNameOf(queries, invitation.role);
  return { ...invitation, roleName, state: await stateOf(queries, invitation) } as const;
}

function invitationEvent(action: string, role: string, note: string) {
  return { action, targetKind: 'invitation', targetKey: note || role, after: { role } };
}

export async function listInvitations(queries: Queries) {
  const invitations = await queries.invitations.list();
  return Promise.all(invitations.map((each) => describe(queries, each)));
}

/** The token is given this once. Only its hash is kept. */
export function createInvitation(
  services: Services,
  maker: SignedIn,
  { role, note, hours }: z.output<typeof invitationSchema>,
) {
  const token = randomBytes(32).toString('base64url');
  const createdAt = Date.now();
  const expiresAt = createdAt + hours * HOUR_MS;
  return changeTeam(services, async (queries) => {
    const granted = await requireGrantableRole(queries, maker, role);
    await queries.invitations.removeExpiredBefore(createdAt - KEEP_EXPIRED_MS);
    const id = await queries.invitations.add({
      tokenHash: sha256(token),
      makerId: maker.id,
      role,
      note,
      createdAt,
      expiresAt,
    });
    await queries.audit.record(maker, [invitationEvent('member.invite', granted.name, note)]);
    return { id, token, expiresAt };
  });
}

export function revokeInvitation(services: Services, actor: Actor, id: string) {
  return changeTeam(services, async (queries) => {
    const revoked = await queries.invitations.remove(id);
    if (!revoked) throw new UserError('not_found', 'That invitation has been used or revoked.');
    const role = await roleNameOf(queries, revoked.role);
    await queries.audit.record(actor, [
      invitationEvent('member.revokeInvitation', role, revoked.note),
    ]);
  });
}

export async function requireOpenInvitation(queries: Queries, tokenHash: string) {
  const found = await queries.invitations.findByHash(tokenHash);
  if (!found) throw deadEnd('unknown');
  const invitation = await describe(queries, found);
  if (invitation.state !== 'open') throw deadEnd(invitation.state);
  return invitation;
}

/** Turns an invitation into a member. Call it in a transaction, so that a link admits one person. */
export async function admit(
  queries: Queries,
  tokenHash: string,
  login: { username: string; passwordHash?: string },
) {
  const { id, role, roleName, note, maker } = await requireOpenInvitation(queries, tokenHash);
  if (await queries.logins.findByName(login.username)) {
    throw fieldError('username', 'Someone on the team has this name');
  }
  await queries.invitations.remove(id);
  const member = await queries.members.add({ ...login, role });
  await recordOwn(queries, member, 'join', { role: roleName, invitedBy: maker.name, note });
  return member;
}

export async function acceptInvitation(
  services: Services,
  token: string,
  { username, password }: Credentials,
): Promise<void> {
  // Hashing a password is slow on purpose, so a stranger must not be able to ask for it.
  await requireOpenInvitation(services.db, sha256(token));
  const passwordHash = await hashPassword(password);
  await changeTeam(services, (queries) =>
    admit(queries, sha256(token), { username, passwordHash }),
  );
}
