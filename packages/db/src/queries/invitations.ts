import { randomUUID } from 'node:crypto';
import { desc, eq, lt } from 'drizzle-orm';
import { invitations, user } from '../schema';
import type { Orm } from './support';

type NewInvitation = Omit<typeof invitations.$inferInsert, 'id'>;

export type Invitation = Omit<typeof invitations.$inferSelect, 'tokenHash' | 'makerId'> & {
  maker: { id: string; name: string; role: string };
};

export function invitationQueries(orm: Orm) {
  const { id, role, note, createdAt, expiresAt } = invitations;
  const maker = { id: user.id, name: user.name, role: user.role };
  const select = () =>
    orm
      .select({ id, role, note, createdAt, expiresAt, maker })
      .from(invitations)
      .innerJoin(user, eq(user.id, invitations.makerId));

  return {
    list: (): Promise<Invitation[]> => select().orderBy(desc(createdAt)),

    async findByHash(tokenHash: string): Promise<Invitation | undefined> {
      const [found] = await select().where(eq(invitations.tokenHash, tokenHash));
      return found;
    },

    async add(invitation: NewInvitation): Promise<string> {
      const row = { ...invitation, id: randomUUID() };
      await orm.insert(invitations).values(row);
      return row.id;
    },

    /** Gives what it removed. */
    async remove(invitationId: string) {
      const [removed] = await orm
        .delete(invitations)
        .where(eq(id, invitationId))
        .returning({ role, note });
      return removed;
    },

    async removeExpiredBefore(time: number): Promise<void> {
      await orm.delete(invitations).where(lt(expiresAt, time));
    },
  };
}
