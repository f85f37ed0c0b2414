import { randomBytes } from 'node:crypto';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from '@hotdrop/core/access';
import { betterAuth } from 'better-auth';
import { drizzleAdapter } from 'better-auth/adapters/drizzle';
import { username } from 'better-auth/plugins/username';
import type { Config } from '../config';
import type { Log } from '../log';
import type { Services } from '../services';
import { discordSignIn } from './discord/plugin';
import { lastUse } from './last-use';
import { twoFactorCodes, twoFactorRules } from './two-factor';

/** Set by the dashboard from the socket, because a caller can put anything in X-Forwarded-For. */
export const CLIENT_ADDRESS_HEADER = 'x-hotdrop-client-address';

/**
 * The dashboard answers under any host name and checks Origin itself, so better-auth sees every
 * request as coming from this one.
 */
export const AUTH_ORIGIN = 'http://hotdrop.invalid';

const TEN_A_MINUTE = { window: 60, max: 10 };

function cookieSecret({ db }: Services): Promise<string> {
  return db.transaction(async ({ settings }) => {
    const stored = (await settings.read('auth'))?.secret;
    if (typeof stored === 'string') return stored;
    const secret = randomBytes(32).toString('base64url');
    await settings.write('auth', { secret });
    return secret;
  });
}

export async function createAuth(services: Services, config: Config, log: Log) {
  const { orm, schema } = services.db.auth;
  const codes = twoFactorCodes();
  return betterAuth({
    baseURL: AUTH_ORIGIN,
    secret: await cookieSecret(services),
    database: drizzleAdapter(orm, { provider: 'sqlite', schema, transaction: false }),
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: MIN_PASSWORD_LENGTH,
      maxPasswordLength: MAX_PASSWORD_LENGTH,
    },
    user: { additionalFields: { role: { type: 'string', required: true, input: false } } },
    session: { expiresIn: 30 * 24 * 60 * 60 },
    plugins: [
      username(),
      discordSignIn(services, config),
      codes,
      twoFactorRules(services, codes),
      lastUse(services, log),
    ],
    rateLimit: {
      enabled: true,
      customRules: {
        '/sign-in/username': TEN_A_MINUTE,
        '/two-factor/*': TEN_A_MINUTE,
        '/discord/*': TEN_A_MINUTE,
      },
    },
    // What Hotdrop's plugins throw is answered like any other route's failure.
    onAPIError: { throw: true },
    advanced: {
      cookiePrefix: 'hotdrop',
      // Browsers drop a Secure cookie on plain HTTP, everywhere but on localhost.
      useSecureCookies: config.publicUrl?.startsWith('https:') ?? false,
      ipAddress: { ipAddressHeaders: [CLIENT_ADDRESS_HEADER] },
    },
    telemetry: { enabled: false },
    logger: { level: 'error', log: (_level, message) => log.warn(`Sign-in: ${message}`) },
  });
}

export type Auth = Awaited<ReturnType<typeof createAuth>>;
