import { and, desc, eq, gt, lt, ne } from 'drizzle-orm';
import { session, user, verification } from '../schema';
import type { Orm } from './support';

export function sessionQueries(orm: Orm) {
  return {
    /** The valid sessions of one member or of all, the last used first. Never with their tokens. */
    async list(memberId?: string) {
      const rows = await orm
        .select({
          id: session.id,
          memberId: user.id,
          memberName: user.name,
          memberRole: user.role,
          address: session.ipAddress,
          userAgent: session.userAgent,
          createdAt: session.createdAt,
          usedAt: session.updatedAt,
        })
        .from(session)
        .innerJoin(user, eq(user.id, session.userId))
        .where(and(gt(session.expiresAt, new Date()), memberId ? eq(user.id, memberId) : undefined))
        .orderBy(desc(session.updatedAt));
      return rows.map((row) => ({
        ...row,
        createdAt: row.createdAt.getTime(),
        usedAt: row.usedAt.getTime(),
      }));
    },

    async markUsed(id: string): Promise<void> {
      await orm.update(session).set({ updatedAt: new Date() }).where(eq(session.id, id));
    },

    async end(id: string): Promise<void> {
      await orm.delete(session).where(eq(session.id, id));
    },

    /** Also the sign-ins that were never finished. */
    async removeExpired(now: Date): Promise<void> {
      await orm.delete(session).where(lt(session.expiresAt, now));
      await orm.delete(verification).where(lt(verification.expiresAt, now));
    },

    /** Gives how many it ended. */
    async endAllOf(memberId: string, { except = '' } = {}): Promise<number> {
      const ended = await orm
        .delete(session)
        .where(and(eq(session.userId, memberId), ne(session.id, except)))
        .returning({ id: session.id });
      return ended.length;
    },
  };
}
