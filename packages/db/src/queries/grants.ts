import { and, eq, gt, isNull, sum } from 'drizzle-orm';
import { grants } from '../schema';
import type { Orm } from './support';

export type GrantRow = typeof grants.$inferSelect;

export function grantQueries(orm: Orm) {
  return {
    async add(grant: Omit<typeof grants.$inferInsert, 'createdAt'>): Promise<void> {
      await orm.insert(grants).values({ ...grant, createdAt: Date.now() });
    },

    /** The value of what someone has granted since then without a second person. */
    async unapprovedSince(giverId: string, since: number): Promise<number> {
      const isTheirs = and(eq(grants.giverId, giverId), isNull(grants.approvedBy));
      const [row] = await orm
        .select({ total: sum(grants.value) })
        .from(grants)
        .where(and(isTheirs, gt(grants.createdAt, since)));
      return Number(row?.total ?? 0);
    },
  };
}
