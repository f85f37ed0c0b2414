import { type DiscordApp, discordAppSchema } from '@hotdrop/core/access';
import type { Queries } from '@hotdrop/db';
import * as z from 'zod';
import { UserError } from '../errors';
import type { Services } from '../services';
import type { Actor } from './actor';
import { changeTeam, requireLogin } from './logins';
import type { SignedIn } from './sessions';

const SETTING = 'signIn';

const policySchema = z.object({
  requireTwoFactor: z.boolean().default(false),
  discord: discordAppSchema.nullable().default(null),
});
type Policy = z.output<typeof policySchema>;

/** Holds Discord's client secret. What may leave the server is `describePolicy` of it. */
export async function readPolicy({ settings }: Queries): Promise<Policy> {
  return policySchema.parse((await settings.read(SETTING)) ?? {});
}

export function describePolicy({ requireTwoFactor, discord }: Policy) {
  return { requireTwoFactor, discordClientId: discord?.clientId ?? null };
}

async function writePolicy(queries: Queries, actor: Actor, action: string, edit: Partial<Policy>) {
  const before = await readPolicy(queries);
  const after = { ...before, ...edit };
  await queries.settings.write(SETTING, after);
  await queries.audit.record(actor, [
    {
      action,
      targetKind: 'settings',
      targetKey: 'sign-in',
      before: describePolicy(before),
      after: describePolicy(after),
    },
  ]);
}

export function setTwoFactorRequired(services: Services, actor: SignedIn, isRequired: boolean) {
  return changeTeam(services, async (queries) => {
    if (isRequired) {
      if (!(await requireLogin(queries, actor.id)).hasTwoFactor) {
        throw new UserError('refused', 'Turn on two-factor codes for your own account first.');
      }
      for (const { id, hasTwoFactor } of await queries.logins.list()) {
        if (!hasTwoFactor) await queries.sessions.endAllOf(id);
      }
    }
    await writePolicy(queries, actor, 'member.twoFactorRule', { requireTwoFactor: isRequired });
  });
}

/** Null turns Discord sign-in off. Links stay, and work again with any later application. */
export function setDiscordApp(services: Services, actor: Actor, discord: DiscordApp | null) {
  return changeTeam(services, async (queries) => {
    const stranded = (await queries.logins.list()).filter(({ hasPassword }) => !hasPassword);
    if (!discord && stranded.length > 0) {
      const names = stranded.map(({ name }) => name).join(', ');
      throw new UserError(
        'refused',
        `Discord is the only way in for ${names}. Have them set a password first, or remove them.`,
      );
    }
    await writePolicy(queries, actor, 'member.discordApp', { discord });
  });
}
