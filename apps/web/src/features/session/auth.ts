import { queryClient } from '../api/client';
import { fetchWithin } from '../api/fetch-within';

const DEADLINE_MS = 30_000;
const RETURN_KEY = 'hotdrop-discord-return';
const START_OVER = 'Go back and sign in again.';

const MESSAGES: Record<string, string> = {
  INVALID_USERNAME_OR_PASSWORD: 'That username and password do not match.',
  INVALID_PASSWORD: 'That is not your current password.',
  INVALID_CODE: "That code is not right. If the next one fails too, check your phone's clock.",
  INVALID_BACKUP_CODE: 'That is neither a code of six digits nor an unused recovery code.',
  INVALID_TWO_FACTOR_COOKIE: `This sign-in has expired. ${START_OVER}`,
  TOO_MANY_ATTEMPTS_REQUEST_NEW_CODE: `Too many wrong codes. ${START_OVER}`,
  ACCOUNT_TEMPORARILY_LOCKED: 'Too many wrong codes. Wait 15 minutes and sign in again.',
};

/** What a sign-in still needs after its first step. With neither flag, it is complete. */
export type SignInProgress = {
  twoFactorRedirect?: true;
  mustSetUpTwoFactor?: true;
  hasPassword?: boolean;
};

export type TwoFactorSecrets = { totpURI: string; backupCodes: string[] };

/** A member who has no password leaves it out. */
export type Confirmation = { password?: string };

async function post<Answer>(route: string, body: object): Promise<Answer> {
  const response = await fetchWithin(DEADLINE_MS)(`/api/auth/${route}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  if (response.ok) return response.json();
  const failure: { code?: string; message?: string } = await response.json().catch(() => ({}));
  const limited = response.status === 429 && 'Too many attempts. Wait a minute and try again.';
  const known = MESSAGES[failure.code ?? ''] ?? limited;
  throw new Error(known || failure.message || 'That did not work. Try again.');
}

export const refresh = () => queryClient.invalidateQueries();

export const isComplete = (progress: SignInProgress) =>
  !progress.twoFactorRedirect && !progress.mustSetUpTwoFactor;

export function signIn(credentials: { username: string; password: string }) {
  return post<SignInProgress>('sign-in/username', credentials);
}

export async function signOut(): Promise<void> {
  await post('sign-out', {});
  // A full load, so that nothing this member could see stays in memory.
  location.assign('/sign-in');
}

export function changePassword(passwords: { currentPassword: string; newPassword: string }) {
  return post('change-password', passwords).then(refresh);
}

/** Takes a code from the app or a recovery code. */
export function enterCode(typed: string) {
  const code = typed.replace(/\s/g, '');
  return post(`two-factor/verify-${/^\d{6}$/.test(code) ? 'totp' : 'backup-code'}`, { code });
}

export function beginTwoFactor(confirmation: Confirmation) {
  return post<TwoFactorSecrets>('two-factor/enable', confirmation);
}

export function endTwoFactor(confirmation: Confirmation) {
  return post('two-factor/disable', confirmation).then(refresh);
}

export async function renewRecoveryCodes(confirmation: Confirmation): Promise<string[]> {
  const answer = await post<TwoFactorSecrets>('two-factor/generate-backup-codes', confirmation);
  await refresh();
  return answer.backupCodes;
}

type Return = { from: string; next: string };

const here = () => location.pathname + location.search + location.hash;

/** Leaves for Discord. `next` is where to go once it has worked. */
export async function goToDiscord(route: 'start' | 'link', body: object, next = here()) {
  const { url } = await post<{ url: string }>(`discord/${route}`, body);
  sessionStorage.setItem(RETURN_KEY, JSON.stringify({ from: here(), next } satisfies Return));
  location.assign(url);
}

export function returnFromDiscord(): Return {
  return (
    JSON.parse(sessionStorage.getItem(RETURN_KEY) ?? 'null') ?? { from: '/sign-in', next: '/' }
  );
}

export function finishWithDiscord(query: string) {
  return post<SignInProgress>('discord/finish', Object.fromEntries(new URLSearchParams(query)));
}
