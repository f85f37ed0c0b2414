import { randomBytes } from 'node:crypto';
import { type Credentials, type invitationSchema, permissionsOf } from '@hotdrop/core/access';
import type { Invitation, Queries } from '@hotdrop/db';
import { hashPassword } from 'better-auth/crypto';
import type * as z from 'zod';
import { fieldError, UserError } from '../errors';
import { sha256 } from '../hashing';
import type { Services } from '../services';
import type { Actor } from './actor';
import { changeTeam, recordOwn } from './logins';
import type { SignedIn } from './sessions';

const HOUR_MS = 3_600_000;
const KEEP_EXPIRED_MS = 30 * 24 * HOUR_MS;

const DEAD_ENDS = {
  unknown: 'This invitation has been used or revoked, or its link is incomplete.',
  expired: 'This invitation has expired.',
  void: 'Whoever made this invitation may no longer give its role.',
};

async function mayGive(_queries: Queries, makerRole: string, role: string) {
  return permissionsOf(makerRole).includes('team.manage') && permissionsOf(role).length > 0;
}

async function stateOf(queries: Queries, { maker, role, expiresAt }: Invitation) {
  if (expiresAt <= Date.now()) return 'expired';
  return (await mayGive(queries, maker.role, role)) ? 'open' : 'void';
}

function invitationEvent(action: string, { role, note }: Pick<Invitation, 'role' | 'note'>) {
  return { action, targetKind: 'invitation', targetKey: note || role, after: { role } };
}

export async function listInvitations(queries: Queries) {
  const invitations = await queries.invitations.list();
  return Promise.all(
    invitations.map(async (each) => ({ ...each, state: await stateOf(queries, each) })),
  );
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
    if (!(await mayGive(queries, maker.role, role))) throw fieldError('role', 'No such role');
    await queries.invitations.removeExpiredBefore(createdAt - KEEP_EXPIRED_MS);
    const id = await queries.invitations.add({
      tokenHash: sha256(token),
      makerId: maker.id,
      role,
      note,
      createdAt,
      expiresAt,
    });
    await queries.audit.record(maker, [invitationEvent('member.invite', { role, note })]);
    return { id, token, expiresAt };
  });
}

export function revokeInvitation(services: Services, actor: Actor, id: string) {
  return changeTeam(services, async ({ invitations, audit }) => {
    const revoked = await invitations.remove(id);
    if (!revoked) throw new UserError('not_found', 'That invitation has been used or revoked.');
    await audit.record(actor, [invitationEvent('member.revokeInvitation', revoked)]);
  });
}

export async function requireOpenInvitation(queries: Queries, tokenHash: string) {
  const invitation = await queries.invitations.findByHash(tokenHash);
  if (!invitation) throw new UserError('not_found', `${DEAD_ENDS.unknown} Ask for a new one.`);
  const state = await stateOf(queries, invitation);
  if (state !== 'open') throw new UserError('refused', `${DEAD_ENDS[state]} Ask for a new one.`);
  return invitation;
}

/** Turns an invitation into a member. Call it in a transaction, so that a link admits one person. */
export async function admit(
  queries: Queries,
  tokenHash: string,
  login: { username: string; passwordHash?: string },
) {
  const { id, role, note, maker } = await requireOpenInvitation(queries, tokenHash);
  if (await queries.logins.findByName(login.username)) {
    throw fieldError('username', 'Someone on the team has this name');
  }
  await queries.invitations.remove(id);
  const member = await queries.members.add({ ...login, role });
  await recordOwn(queries, member, 'join', { role, invitedBy: maker.name, note });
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
  await changeTeam(services, (queries) => admit(queries, sha256(token), { username, passwordHash }));
}
