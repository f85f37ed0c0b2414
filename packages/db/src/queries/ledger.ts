import { and, desc, eq } from 'drizzle-orm';
import { ledger } from '../schema';
import { addToFlows } from './flows';
import { batches, type Orm, type Page } from './support';

export function ledgerQueries(orm: Orm) {
  return {
    /** Belongs in a transaction, since it also keeps the roll-ups. */
    async add(rows: Array<typeof ledger.$inferInsert>): Promise<void> {
      for (const batch of batches(rows)) await orm.insert(ledger).values(batch);
      await addToFlows(orm, rows);
    },

    async of(serverId: string, inventoryId: string, { offset, limit }: Page) {
      const condition = and(eq(ledger.serverId, serverId), eq(ledger.inventoryId, inventoryId));
      const rows = await orm
        .select()
        .from(ledger)
        .where(condition)
        .orderBy(desc(ledger.id))
        .limit(limit)
        .offset(offset);
      return { rows, total: await orm.$count(ledger, condition) };
    },
  };
}
