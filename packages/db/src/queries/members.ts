import { randomUUID } from 'node:crypto';
import { and, eq, gt, inArray } from 'drizzle-orm';
import { session, user } from '../schema';
import { loginQueries } from './logins';
import { batches, type Orm } from './support';

export type Member = { id: string; name: string; role: string; createdAt: number };

function memberOf(row: typeof user.$inferSelect): Member {
  return { id: row.id, name: row.name, role: row.role, createdAt: row.createdAt.getTime() };
}

export function memberQueries(orm: Orm) {
  return {
    async list(): Promise<Member[]> {
      const rows = await orm.select().from(user).orderBy(user.createdAt);
      return rows.map(memberOf);
    },

    /** Writes the rows of a better-auth user, so that they can join a transaction. */
    async add(login: { username: string; passwordHash?: string; role: string }): Promise<Member> {
      const id = randomUUID();
      const row = {
        id,
        name: login.username,
        // better-auth requires an address; Hotdrop neither asks for one nor sends mail.
        email: `${id}@members.invalid`,
        emailVerified: false,
        image: null,
        username: login.username.toLowerCase(),
        displayUsername: login.username,
        role: login.role,
        twoFactorEnabled: false,
        createdAt: new Date(),
        updatedAt: new Date(),
      };
      await orm.insert(user).values(row);
      if (login.passwordHash) await loginQueries(orm).setPassword(id, login.passwordHash);
      return memberOf(row);
    },

    async setRole(id: string, role: string): Promise<void> {
      await orm.update(user).set({ role, updatedAt: new Date() }).where(eq(user.id, id));
    },

    async remove(id: string): Promise<void> {
      await orm.delete(user).where(eq(user.id, id));
    },

    /** The role behind each of these sessions that is still valid. */
    async rolesOfSessions(sessionIds: string[]): Promise<Map<string, string>> {
      const roles = new Map<string, string>();
      for (const batch of batches(sessionIds)) {
        const rows = await orm
          .select({ id: session.id, role: user.role })
          .from(session)
          .innerJoin(user, eq(user.id, session.userId))
          .where(and(inArray(session.id, batch), gt(session.expiresAt, new Date())));
        for (const { id, role } of rows) roles.set(id, role);
      }
      return roles;
    },
  };
}
