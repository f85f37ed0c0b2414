import { randomBytes } from 'node:crypto';
import { DISCORD_RETURN_PATH, MAX_PASSWORD_LENGTH } from '@hotdrop/core/access';
import type { BetterAuthPlugin, GenericEndpointContext as Context } from 'better-auth';
import { createAuthEndpoint, getSessionFromCtx, sessionMiddleware } from 'better-auth/api';
import { expireCookie, setSessionCookie } from 'better-auth/cookies';
import * as z from 'zod';
import type { Config } from '../../config';
import { UserError } from '../../errors';
import { sha256 } from '../../hashing';
import type { Services } from '../../services';
import { requireOpenInvitation } from '../invitations';
import { readPolicy } from '../policy';
import { DiscordClient } from './client';
import { admitByDiscord, findLinkedMember, linkMember } from './members';

export const DISCORD_FINISH = '/discord/finish';

/** Set by the dashboard: the address at which the browser has it open. */
export const SITE_HEADER = 'x-hotdrop-site';

const TRIP_SECONDS = 600;

/** What a visit to Discord is for. With neither of the optional fields, it is to sign in. */
const tripSchema = z.object({
  redirectUri: z.string(),
  invitationHash: z.string().optional(),
  linkingMemberId: z.string().optional(),
});
type Trip = z.output<typeof tripSchema>;

const startBody = z.object({ invitation: z.string().optional() });
const linkBody = z.object({ password: z.string().max(MAX_PASSWORD_LENGTH) });
const finishBody = z.object({
  state: z.string().default(''),
  code: z.string().optional(),
  error: z.string().optional(),
});

const stateCookie = ({ context }: Context) =>
  context.createAuthCookie('discord_state', { maxAge: TRIP_SECONDS });

/** A state counts once, and only in the browser that set out with it. */
async function endTrip(ctx: Context, state: string): Promise<Trip> {
  const cookie = stateCookie(ctx);
  const isOwn = ctx.getCookie(cookie.name) === state;
  const stored =
    isOwn && (await ctx.context.internalAdapter.consumeVerificationValue(`discord-${state}`));
  if (!stored || stored.expiresAt.getTime() <= Date.now()) {
    throw new UserError('refused', 'This took too long, or began in another browser. Start again.');
  }
  expireCookie(ctx, cookie);
  return tripSchema.parse(JSON.parse(stored.value));
}

async function openSession(ctx: Context, memberId: string) {
  const { internalAdapter } = ctx.context;
  const user = await internalAdapter.findUserById(memberId);
  if (!user) throw new UserError('not_found', 'That member has been removed.');
  await setSessionCookie(ctx, { user, session: await internalAdapter.createSession(memberId) });
}

/**
 * better-auth's own Discord provider is fixed at start-up, knows people by e-mail address and
 * cannot take an invitation. This one uses its cookies, sessions and rate limits.
 */
export function discordSignIn({ db }: Services, { discordUrl }: Config) {
  async function client() {
    const { discord } = await readPolicy(db);
    if (!discord || !discordUrl) throw new UserError('refused', 'Discord sign-in is not set up.');
    return new DiscordClient(discordUrl, discord);
  }

  async function beginTrip(ctx: Context, purpose: Omit<Trip, 'redirectUri'>) {
    const state = randomBytes(32).toString('base64url');
    const redirectUri = `${ctx.headers?.get(SITE_HEADER)}${DISCORD_RETURN_PATH}`;
    const url = (await client()).authorizationUrl(redirectUri, state);
    await ctx.context.internalAdapter.createVerificationValue({
      identifier: `discord-${state}`,
      value: JSON.stringify({ ...purpose, redirectUri }),
      expiresAt: new Date(Date.now() + TRIP_SECONDS * 1000),
    });
    const { name, attributes } = stateCookie(ctx);
    ctx.setCookie(name, state, attributes);
    return { url };
  }

  const startDiscord = createAuthEndpoint(
    '/discord/start',
    { method: 'POST', body: startBody },
    async (ctx) => {
      if (ctx.body.invitation === undefined) return beginTrip(ctx, {});
      const invitationHash = sha256(ctx.body.invitation);
      await requireOpenInvitation(db, invitationHash);
      return beginTrip(ctx, { invitationHash });
    },
  );

  const linkDiscord = createAuthEndpoint(
    '/discord/link',
    { method: 'POST', body: linkBody, use: [sessionMiddleware] },
    async (ctx) => {
      const { id } = ctx.context.session.user;
      await ctx.context.password.checkPassword(id, ctx);
      return beginTrip(ctx, { linkingMemberId: id });
    },
  );

  const finishDiscord = createAuthEndpoint(
    DISCORD_FINISH,
    { method: 'POST', body: finishBody },
    async (ctx) => {
      const { state, code, error } = ctx.body;
      const { redirectUri, invitationHash, linkingMemberId } = await endTrip(ctx, state);
      if (error === 'access_denied') throw new UserError('refused', 'You cancelled on Discord.');
      if (!code) throw new UserError('refused', `Discord refused: ${error ?? 'no reason given'}.`);
      const discord = await (await client()).identify(redirectUri, code);

      if (linkingMemberId) {
        if ((await getSessionFromCtx(ctx, { disableRefresh: true }))?.user.id !== linkingMemberId) {
          throw new UserError('refused', 'You have been signed out, so nothing was linked.');
        }
        await db.transaction((queries) => linkMember(queries, linkingMemberId, discord));
        return {};
      }
      const member = await db.transaction<{ id: string }>((queries) =>
        invitationHash
          ? admitByDiscord(queries, invitationHash, discord)
          : findLinkedMember(queries, discord),
      );
      await openSession(ctx, member.id);
      return {};
    },
  );

  return {
    id: 'discord',
    endpoints: { startDiscord, linkDiscord, finishDiscord },
  } satisfies BetterAuthPlugin;
}
