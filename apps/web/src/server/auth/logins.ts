import type { JsonObject } from '@hotdrop/core/content';
import type { AuditEvent, Login, Queries } from '@hotdrop/db';
import { UserError } from '../errors';
import type { Services } from '../services';

export async function requireLogin({ logins }: Queries, memberId: string): Promise<Login> {
  const login = await logins.find(memberId);
  if (!login) throw new UserError('not_found', 'That member has been removed.');
  return login;
}

export function memberEvent(what: string, name: string, after?: JsonObject): AuditEvent {
  return { action: `member.${what}`, targetKind: 'member', targetKey: name, after };
}

/** Audits what a member did to their own account. */
export function recordOwn(
  { audit }: Queries,
  { id, name }: { id: string; name: string },
  what: string,
  after?: JsonObject,
): Promise<void> {
  return audit.record({ type: 'user', id, name }, [memberEvent(what, name, after)]);
}

/** A transaction whose announcement also cuts the sockets of any session that it ended. */
export async function changeTeam<Result>(
  { db, changes }: Services,
  work: (queries: Queries) => Promise<Result>,
): Promise<Result> {
  const result = await db.transaction(work);
  changes.announce('team', 'audit');
  return result;
}

export async function signOutEverywhere({ sessions, logins }: Queries, memberId: string) {
  await sessions.endAllOf(memberId);
  await logins.dropChallenges(memberId);
}
