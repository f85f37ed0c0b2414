import type { Queries } from '@hotdrop/db';
import * as z from 'zod';
import type { Actor } from '../auth/actor';
import { UserError } from '../errors';
import type { Services } from '../services';

const SETTING = 'ledgerRetention';

const retentionSchema = z.object({
  /** Null keeps everything. */
  days: z.number().nullable().default(null),
  /** Anything older may have been pruned. It never moves back, whatever `days` becomes. */
  horizon: z.number().default(0),
  /** The last row of inventory history that pruning has looked at. */
  historyCursor: z.number().default(0),
});

export type Retention = z.output<typeof retentionSchema>;

export async function readRetention({ settings }: Queries): Promise<Retention> {
  return retentionSchema.parse((await settings.read(SETTING)) ?? {});
}

export async function updateRetention(queries: Queries, fields: Partial<Retention>) {
  await queries.settings.write(SETTING, { ...(await readRetention(queries)), ...fields });
}

export async function setRetention({ db, changes }: Services, actor: Actor, days: number | null) {
  await db.transaction(async (queries) => {
    const before = { days: (await readRetention(queries)).days };
    await updateRetention(queries, { days });
    const target = { targetKind: 'setting', targetKey: 'Ledger retention' };
    await queries.audit.record(actor, [
      { action: 'ledger.setRetention', ...target, before, after: { days } },
    ]);
  });
  changes.announce('audit');
}

/** `consequence` completes "…, so". */
export async function requireKept(queries: Queries, at: number, consequence: string) {
  const { horizon } = await readRetention(queries);
  if (at >= horizon) return;
  const moment = `${new Date(horizon).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  const why = `The ledger and history before ${moment} have been pruned, so ${consequence}.`;
  throw new UserError('refused', why);
}
