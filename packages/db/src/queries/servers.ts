import { and, eq, inArray } from 'drizzle-orm';
import { journalCursors, servers } from '../schema';
import type { Orm } from './support';

export type ServerRow = typeof servers.$inferSelect;

export function serverQueries(orm: Orm) {
  return {
    async list(among?: readonly string[]): Promise<ServerRow[]> {
      const condition = among && inArray(servers.id, [...among]);
      return orm.select().from(servers).where(condition).orderBy(servers.createdAt);
    },

    async find(id: string): Promise<ServerRow | undefined> {
      const [row] = await orm.select().from(servers).where(eq(servers.id, id));
      return row;
    },

    async add(server: typeof servers.$inferInsert): Promise<void> {
      await orm.insert(servers).values(server);
    },

    async update(id: string, fields: Partial<Omit<ServerRow, 'id'>>): Promise<void> {
      await orm.update(servers).set(fields).where(eq(servers.id, id));
    },

    async remove(id: string): Promise<void> {
      await orm.delete(servers).where(eq(servers.id, id));
    },

    /** The last stored sequence number of a run of the agent, or 0. */
    async journalCursor(serverId: string, run: string): Promise<number> {
      const [row] = await orm
        .select()
        .from(journalCursors)
        .where(and(eq(journalCursors.serverId, serverId), eq(journalCursors.run, run)));
      return row?.sequence ?? 0;
    },

    async moveJournalCursor(serverId: string, run: string, sequence: number): Promise<void> {
      await orm
        .insert(journalCursors)
        .values({ serverId, run, sequence })
        .onConflictDoUpdate({
          target: [journalCursors.serverId, journalCursors.run],
          set: { sequence },
        });
    },
  };
}
