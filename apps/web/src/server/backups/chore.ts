import type { Chore } from '../chores/chore';

export const makeBackups: Chore = {
  name: 'make the scheduled backup',
  everyMs: 60_000,
  run: ({ backups }, now, signal) => backups.makeIfDue(now, signal),
};
