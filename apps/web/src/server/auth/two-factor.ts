import type { BetterAuthPlugin, GenericEndpointContext } from 'better-auth';
import { createAuthMiddleware, getSessionFromCtx } from 'better-auth/api';
import { twoFactor } from 'better-auth/plugins/two-factor';
import * as z from 'zod';
import { UserError } from '../errors';
import type { Services } from '../services';
import { requireRecentIfPasswordless } from './account';
import { newCode } from './codes';
import { DISCORD_FINISH } from './discord/plugin';
import { at, returnedSession } from './hooks';
import { recordOwn, requireLogin } from './logins';
import { readPolicy } from './policy';

const ISSUER = 'Hotdrop';
const RECOVERY_CODES = 10;
// A code is good for its own 30 seconds and those on either side.
const CODE_LIFETIME_MS = 90_000;

const setUpSchema = z.looseObject({ totpURI: z.string() });

/** Whose code this is: a member who is setting codes up, or one who has passed the first step. */
async function claimantOf(ctx: GenericEndpointContext): Promise<string | undefined> {
  const signedIn = await getSessionFromCtx(ctx);
  if (signedIn) return signedIn.user.id;
  const { createAuthCookie, secret, internalAdapter } = ctx.context;
  const challenge = await ctx.getSignedCookie(createAuthCookie('two_factor').name, secret);
  if (!challenge) return undefined;
  const stored = await internalAdapter.findVerificationValue(challenge);
  return stored && stored.expiresAt.getTime() > Date.now() ? stored.value : undefined;
}

/** Claims the code before it is checked, so that of two requests at once only one can pass. */
const refuseReplay = createAuthMiddleware(async (ctx) => {
  const memberId = await claimantOf(ctx);
  if (!memberId) return;
  const isFirstUse = await ctx.context.internalAdapter.reserveVerificationValue({
    identifier: `code-${memberId}-${ctx.body.code}`,
    value: 'used',
    expiresAt: new Date(Date.now() + CODE_LIFETIME_MS),
  });
  if (!isFirstUse) {
    throw new UserError('refused', 'That code has been tried already. Wait for the next one.');
  }
});

/** better-auth labels the entry in the app with an e-mail address, which members do not have. */
const labelWithName = createAuthMiddleware(async (ctx) => {
  const setUp = setUpSchema.safeParse(ctx.context.returned).data;
  if (!setUp) return;
  const uri = new URL(setUp.totpURI);
  uri.pathname = `/${ISSUER}:${ctx.context.session?.user.name}`;
  return ctx.json({ ...setUp, totpURI: uri.href });
});

export const twoFactorCodes = () =>
  twoFactor({
    issuer: ISSUER,
    allowPasswordless: true,
    backupCodeOptions: {
      customBackupCodesGenerate: () => Array.from({ length: RECOVERY_CODES }, newCode),
    },
  });

/** What Hotdrop adds to better-auth's two-factor plugin. */
export function twoFactorRules({ db }: Services, codes: ReturnType<typeof twoFactorCodes>) {
  const mustSetUp = async (user: Record<string, unknown>) =>
    !user.twoFactorEnabled && (await readPolicy(db)).requireTwoFactor;

  const confirmIdentity = createAuthMiddleware(async (ctx) => {
    const found = await getSessionFromCtx(ctx);
    if (!found) return;
    await requireRecentIfPasswordless(db, { id: found.user.id, sessionId: found.session.id });
  });

  const keepIfRequired = createAuthMiddleware(async () => {
    if ((await readPolicy(db)).requireTwoFactor) {
      throw new UserError('refused', 'This team requires two-factor codes.');
    }
  });

  const askToSetUp = createAuthMiddleware(async (ctx) => {
    const user = ctx.context.newSession?.user;
    if (!user || !(await mustSetUp(user))) return;
    const { hasPassword } = await requireLogin(db, user.id);
    return ctx.json({ mustSetUpTwoFactor: true, hasPassword });
  });

  /** Until then, the session is good for setting codes up, and the dashboard sees a stranger. */
  const hideUntilSetUp = createAuthMiddleware(async (ctx) => {
    const user = returnedSession(ctx)?.user;
    if (user && (await mustSetUp(user))) return null;
  });

  const recordRecovery = createAuthMiddleware(async ({ context: { newSession } }) => {
    if (newSession) await recordOwn(db, newSession.user, 'useRecoveryCode');
  });

  /** Sessions that never gave a code end first, or they would pass for ones that did. */
  async function turnOn(edit: Record<string, unknown>, ctx: GenericEndpointContext | null) {
    const current = ctx?.context.session;
    if (edit.twoFactorEnabled !== true || !current) return;
    await db.sessions.endAllOf(current.user.id, { except: current.session.id });
    await recordOwn(db, current.user, 'twoFactorOn');
  }

  // better-auth asks for a code after passwords only.
  const askAfterDiscord = codes.hooks.after.map(({ handler }) => ({
    matcher: at(DISCORD_FINISH),
    handler,
  }));

  return {
    id: 'two-factor-rules',
    init: () => ({ options: { databaseHooks: { user: { update: { before: turnOn } } } } }),
    hooks: {
      before: [
        { matcher: at('/two-factor/verify-totp'), handler: refuseReplay },
        { matcher: at('/two-factor/disable'), handler: keepIfRequired },
        {
          matcher: at(
            '/two-factor/enable',
            '/two-factor/disable',
            '/two-factor/generate-backup-codes',
          ),
          handler: confirmIdentity,
        },
      ],
      after: [
        ...askAfterDiscord,
        { matcher: at('/sign-in/username', DISCORD_FINISH), handler: askToSetUp },
        { matcher: at('/get-session'), handler: hideUntilSetUp },
        { matcher: at('/two-factor/enable'), handler: labelWithName },
        { matcher: at('/two-factor/verify-backup-code'), handler: recordRecovery },
      ],
    },
  } satisfies BetterAuthPlugin;
}
