import type { GangLocation } from '@hotdrop/core/gangs';
import { and, desc, eq, inArray, notInArray } from 'drizzle-orm';
import { gangLocations, marks, servers } from '../schema';
import { batches, fromInsert, type Orm, upsertBatches } from './support';

export function worldQueries(orm: Orm) {
  const server = { serverId: servers.id, serverName: servers.name };

  return {
    /** Leaves that server with its latest `keep` marks. */
    async addMark(row: typeof marks.$inferInsert, keep: number): Promise<void> {
      await orm.insert(marks).values(row);
      const onServer = eq(marks.serverId, row.serverId);
      const latest = orm
        .select({ id: marks.id })
        .from(marks)
        .where(onServer)
        .orderBy(desc(marks.id))
        .limit(keep);
      await orm.delete(marks).where(and(onServer, notInArray(marks.id, latest)));
    },

    async marks() {
      return orm
        .select({ id: marks.id, mark: marks.mark, at: marks.at, ...server })
        .from(marks)
        .innerJoin(servers, eq(servers.id, marks.serverId))
        .orderBy(desc(marks.id));
    },

    async gangLocations(serverId?: string) {
      return orm
        .select({ location: gangLocations.location, ...server })
        .from(gangLocations)
        .innerJoin(servers, eq(servers.id, gangLocations.serverId))
        .where(serverId === undefined ? undefined : eq(servers.id, serverId))
        .orderBy(servers.createdAt, gangLocations.id);
    },

    async putGangLocations(serverId: string, locations: GangLocation[]): Promise<void> {
      for (const batch of upsertBatches(locations, ({ id }) => [id])) {
        await orm
          .insert(gangLocations)
          .values(batch.map((location) => ({ serverId, id: location.id, location })))
          .onConflictDoUpdate({
            target: [gangLocations.serverId, gangLocations.id],
            set: fromInsert('location'),
          });
      }
    },

    async removeGangLocations(serverId: string, ids: string[]): Promise<void> {
      for (const batch of batches(ids)) {
        await orm
          .delete(gangLocations)
          .where(and(eq(gangLocations.serverId, serverId), inArray(gangLocations.id, batch)));
      }
    },
  };
}
