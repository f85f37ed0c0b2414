import { HOUR_MS } from '@hotdrop/core/time';
import type { Chore } from '../chores/chore';

/** better-auth refuses what has expired, but removes it only when it comes across it. */
export const forgetExpiredSignIns: Chore = {
  name: 'remove expired sign-ins',
  everyMs: HOUR_MS,
  run: ({ db }, now) => db.sessions.removeExpired(new Date(now)),
};
