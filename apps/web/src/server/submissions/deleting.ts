import { setTimeout as sleep } from 'node:timers/promises';
import { DAY_MS } from '@hotdrop/core/time';
import type { Queries } from '@hotdrop/db';
import * as z from 'zod';
import { type Actor, requirePermissionOn } from '../auth/actor';
import type { Chore } from '../chores/chore';
import { PAUSE_MS, ROWS_PER_STEP } from '../economy/pruning';
import type { Services } from '../services';

const SETTING = 'submissionRetention';

/** Null keeps everything. */
const retentionSchema = z.object({ days: z.number().nullable().default(null) });

/** The audit log gets how many went, and none of what they said. */
export async function deleteSubmissions({ db, changes }: Services, actor: Actor, ids: number[]) {
  const deleted = await db.transaction(async (queries) => {
    const removed = await queries.submissions.remove(ids);
    // A refusal undoes the deletion along with the transaction.
    for (const serverId of new Set(removed.map((each) => each.serverId))) {
      await requirePermissionOn(queries, actor, 'submissions.delete', serverId);
    }
    const events = [...new Set(removed.map(({ form }) => form))].map((key) => ({
      action: 'submission.delete',
      targetKind: 'form',
      targetKey: key,
      after: { count: removed.filter(({ form }) => form === key).length },
    }));
    await queries.audit.record(actor, events);
    return removed.length;
  });
  changes.announce('submissions', 'audit');
  return { deleted };
}

export async function readSubmissionRetention({ settings }: Queries) {
  return retentionSchema.parse((await settings.read(SETTING)) ?? {});
}

export async function setSubmissionRetention(
  { db, changes }: Services,
  actor: Actor,
  after: z.output<typeof retentionSchema>,
) {
  await db.transaction(async (queries) => {
    const before = await readSubmissionRetention(queries);
    await queries.settings.write(SETTING, after);
    const event = { action: 'submission.setRetention', targetKind: 'setting', before, after };
    await queries.audit.record(actor, [{ ...event, targetKey: 'Retention of submissions' }]);
  });
  changes.announce('submissions', 'audit');
}

export const pruneSubmissions: Chore = {
  name: 'prune old submissions',
  everyMs: 10 * 60_000,
  async run({ db, changes }, now, signal) {
    while (!signal.aborted) {
      const { days } = await readSubmissionRetention(db);
      if (days === null) return;
      const pruned = await db.submissions.removeBefore(now - days * DAY_MS, ROWS_PER_STEP);
      if (pruned > 0) changes.announce('submissions');
      if (pruned < ROWS_PER_STEP) return;
      await sleep(PAUSE_MS);
    }
  },
};
