import type { Chore } from '../chores/chore';

export const makeBackups: Chore = {
  name: 'make the scheduled backup',
  everyMs: 60_000,
  async run({ backups }, now, signal) {
    try {
      await backups.makeIfDue(now, signal);
    } catch (error) {
      // Closing the dashboard cancels a backup, which is no failure.
      if (!signal.aborted) throw error;
    }
  },
};
