import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import * as z from 'zod';
import type { App } from '../app';
import { AUTH_ORIGIN, CLIENT_ADDRESS_HEADER } from '../auth/better-auth';
import { tidyCode } from '../auth/codes';
import { SITE_HEADER } from '../auth/discord/plugin';
import { recordOwn } from '../auth/logins';
import { clientAddress } from './request-source';
import { sendError } from './respond';

const PREFIX = '/api/auth/';
const MAX_BODY_BYTES = 10_000;

type AuthRoute = {
  /** Other fields are dropped: better-auth has some, such as `trustDevice`, that skip a check. */
  body: z.ZodType;
  /** Refuses a sign-in that is only half finished. */
  membersOnly?: true;
  audit?: string;
};

const text = z.string();
const confirmation = z.object({ password: text.optional() });

// better-auth has many more routes. These are the ones that Hotdrop uses and audits.
const AUTH_ROUTES = new Map<string, AuthRoute>(
  Object.entries<AuthRoute>({
    'sign-in/username': { body: z.object({ username: text, password: text }) },
    'sign-out': { body: z.object({}) },
    'change-password': {
      body: z
        .object({ currentPassword: text, newPassword: text })
        .transform((passwords) => ({ ...passwords, revokeOtherSessions: true })),
      membersOnly: true,
      audit: 'password',
    },
    'two-factor/enable': { body: confirmation },
    'two-factor/verify-totp': { body: z.object({ code: text.regex(/^\d{6}$/) }) },
    'two-factor/verify-backup-code': { body: z.object({ code: text.transform(tidyCode) }) },
    'two-factor/generate-backup-codes': {
      body: confirmation,
      membersOnly: true,
      audit: 'newRecoveryCodes',
    },
    'two-factor/disable': { body: confirmation, membersOnly: true, audit: 'twoFactorOff' },
    'discord/start': { body: z.looseObject({}) },
    'discord/link': { body: z.looseObject({}), membersOnly: true },
    'discord/finish': { body: z.looseObject({}) },
  }),
);

function forwardedHeaders(request: IncomingMessage, { config }: App) {
  const { cookie = '', origin, host, 'user-agent': userAgent = '' } = request.headers;
  return {
    origin: AUTH_ORIGIN,
    'content-type': 'application/json',
    cookie,
    'user-agent': userAgent,
    [CLIENT_ADDRESS_HEADER]: clientAddress(request, config),
    [SITE_HEADER]: origin ?? config.publicUrl ?? `http://${host}`,
  };
}

export async function serveAuth(
  app: App,
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
) {
  const route = AUTH_ROUTES.get(path.slice(PREFIX.length));
  if (request.method !== 'POST' || !route) {
    return sendError(response, 404, 'There is no such route.');
  }
  const isSmall = Number(request.headers['content-length']) <= MAX_BODY_BYTES;
  if (!isSmall) return sendError(response, 413, 'Send a short JSON body, with its length.');

  const member = await app.sessions.identify(request.headers.cookie);
  if (route.membersOnly && !member) return sendError(response, 401, 'Sign in first.');
  const body = route.body.safeParse(await json(request).catch(() => ({})));
  if (!body.success) return sendError(response, 400, z.prettifyError(body.error));

  const answer = await app.auth.handler(
    new Request(AUTH_ORIGIN + path, {
      method: 'POST',
      headers: forwardedHeaders(request, app),
      body: JSON.stringify(body.data),
    }),
  );

  if (answer.ok && member && route.audit) await recordOwn(app.db, member, route.audit);
  if (answer.ok) app.changes.announce('team', 'audit');
  response.writeHead(answer.status, {
    'content-type': 'application/json',
    'cache-control': 'no-store',
    'set-cookie': answer.headers.getSetCookie(),
  });
  response.end(await answer.text());
}
