import type { Queries } from '@hotdrop/db';
import { hashPassword } from 'better-auth/crypto';
import type { App } from '../app';
import { UserError } from '../errors';
import type { Services } from '../services';
import { changeTeam, recordOwn, requireLogin } from './logins';
import { readPolicy } from './policy';
import type { SignedIn } from './sessions';

const RECENT_MS = 15 * 60_000;

export async function describeAccount({ db, auth }: App, { id }: SignedIn) {
  const { hasPassword, hasTwoFactor, discordName } = await requireLogin(db, id);
  const { requireTwoFactor, discord } = await readPolicy(db);
  const codes = hasTwoFactor ? await auth.api.viewBackupCodes({ body: { userId: id } }) : undefined;
  return {
    hasPassword,
    hasTwoFactor,
    discordName,
    recoveryCodesLeft: codes?.backupCodes.length ?? 0,
    isTwoFactorRequired: requireTwoFactor,
    isDiscordOffered: discord !== null,
  };
}

/** Where others confirm a change with their password, a member without one signs in afresh. */
export async function requireRecentIfPasswordless(
  queries: Queries,
  { id, sessionId }: Pick<SignedIn, 'id' | 'sessionId'>,
): Promise<void> {
  if ((await requireLogin(queries, id)).hasPassword) return;
  const session = (await queries.sessions.list(id)).find((each) => each.id === sessionId);
  if (!session || session.createdAt < Date.now() - RECENT_MS) {
    throw new UserError('refused', 'To confirm that it is you, sign out and in again first.');
  }
}

export async function addPassword(services: Services, member: SignedIn, password: string) {
  const hash = await hashPassword(password);
  await changeTeam(services, async (queries) => {
    if ((await requireLogin(queries, member.id)).hasPassword) {
      throw new UserError('refused', 'You have a password already. Change it instead.');
    }
    await requireRecentIfPasswordless(queries, member);
    await queries.logins.setPassword(member.id, hash);
    await recordOwn(queries, member, 'password');
  });
}

export function unlinkDiscord(services: Services, member: SignedIn) {
  return changeTeam(services, async (queries) => {
    const { hasPassword, discordName } = await requireLogin(queries, member.id);
    if (discordName === null) throw new UserError('not_found', 'No Discord account is linked.');
    if (!hasPassword) {
      throw new UserError('refused', 'Discord is your only way in. Set a password first.');
    }
    await queries.logins.unlinkDiscord(member.id);
    await recordOwn(queries, member, 'unlinkDiscord', { discordName });
  });
}
