import type { Login } from '@hotdrop/db';
import { hashPassword } from 'better-auth/crypto';
import { UserError } from '../errors';
import type { Services } from '../services';
import { requireManageable } from '../team/roles';
import { CLI_ACTOR } from './actor';
import { changeTeam, memberEvent, requireLogin, signOutEverywhere } from './logins';
import type { SignedIn } from './sessions';

export type ResetOptions = { clearTwoFactor?: boolean; unlinkDiscord?: boolean };

/** For a member who has lost both their phone and their recovery codes. */
export function resetTwoFactor(services: Services, actor: SignedIn, memberId: string) {
  return changeTeam(services, async (queries) => {
    await requireManageable(queries, actor, memberId);
    const { name, hasTwoFactor } = await requireLogin(queries, memberId);
    if (memberId === actor.id) {
      throw new UserError('refused', 'Change your own two-factor codes on your account page.');
    }
    if (!hasTwoFactor) throw new UserError('refused', `${name} does not use two-factor codes.`);
    await queries.logins.clearTwoFactor(memberId);
    await signOutEverywhere(queries, memberId);
    await queries.audit.record(actor, [memberEvent('resetTwoFactor', name)]);
  });
}

export async function resetPassword(
  services: Services,
  { id }: Login,
  password: string,
  { clearTwoFactor = false, unlinkDiscord = false }: ResetOptions,
): Promise<Login> {
  const hash = await hashPassword(password);
  return changeTeam(services, async (queries) => {
    const { name } = await requireLogin(queries, id);
    await queries.logins.setPassword(id, hash);
    if (clearTwoFactor) await queries.logins.clearTwoFactor(id);
    if (unlinkDiscord) await queries.logins.unlinkDiscord(id);
    await signOutEverywhere(queries, id);
    const event = memberEvent('resetPassword', name, { clearTwoFactor, unlinkDiscord });
    await queries.audit.record(CLI_ACTOR, [event]);
    return requireLogin(queries, id);
  });
}
