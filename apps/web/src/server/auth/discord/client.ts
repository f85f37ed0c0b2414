import type { DiscordApp } from '@hotdrop/core/access';
import type { DiscordAccount } from '@hotdrop/db';
import * as z from 'zod';
import { UserError } from '../../errors';

const DEADLINE_MS = 10_000;

const tokenSchema = z.object({ access_token: z.string().min(1) });
const userSchema = z.object({ id: z.string().regex(/^\d+$/), username: z.string().max(100) });
const failureSchema = z.object({ error: z.string() });

const refused = (message: string) => new UserError('refused', message);

function explain(status: number, body: unknown): string {
  const error = failureSchema.safeParse(body).data?.error;
  if (error === 'invalid_client') {
    return "Discord refused this dashboard's client ID or secret. An owner can replace them.";
  }
  if (error === 'invalid_grant') return 'Discord no longer accepts this sign-in. Start again.';
  if (status === 429) return 'Discord is limiting requests. Wait a minute and try again.';
  return `Discord gave an unexpected answer (HTTP ${status}). Try again later.`;
}

/** The authorization code grant, asking for nothing but who someone is. No token is kept. */
export class DiscordClient {
  constructor(
    private readonly baseUrl: string,
    private readonly app: DiscordApp,
  ) {}

  authorizationUrl(redirectUri: string, state: string): string {
    const query = new URLSearchParams({
      response_type: 'code',
      client_id: this.app.clientId,
      scope: 'identify',
      redirect_uri: redirectUri,
      state,
      // Shows which Discord account is about to be used.
      prompt: 'consent',
    });
    return `${this.baseUrl}/oauth2/authorize?${query}`;
  }

  async identify(redirectUri: string, code: string): Promise<DiscordAccount> {
    const signal = AbortSignal.timeout(DEADLINE_MS);
    const body = new URLSearchParams({
      grant_type: 'authorization_code',
      code,
      redirect_uri: redirectUri,
      client_id: this.app.clientId,
      client_secret: this.app.clientSecret,
    });
    const token = await this.ask('oauth2/token', tokenSchema, { method: 'POST', body, signal });
    const headers = { authorization: `Bearer ${token.access_token}` };
    return this.ask('users/@me', userSchema, { headers, signal });
  }

  private async ask<Answer>(route: string, schema: z.ZodType<Answer>, request: RequestInit) {
    const url = `${this.baseUrl}/api/v10/${route}`;
    const response = await fetch(url, { ...request, redirect: 'manual' }).catch(() => undefined);
    const body: unknown = await response?.json().catch(() => undefined);
    if (request.signal?.aborted) throw refused('Discord did not answer in time. Try again.');
    if (!response) throw refused('The dashboard could not reach Discord. Try again later.');
    const answer = schema.safeParse(body);
    if (!response.ok || !answer.success) throw refused(explain(response.status, body));
    return answer.data;
  }
}
