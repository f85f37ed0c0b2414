import { and, eq, isNull } from 'drizzle-orm';
import type { placedPacks, rewards } from '../schema';
import type { Orm } from './support';

/** What the copies of placed packs and of rewards have in common. */
export function copyQueries(orm: Orm, table: typeof placedPacks | typeof rewards) {
  const { serverId, id, lostWith } = table;

  return {
    async remove(onServer: string, copyId: string): Promise<void> {
      await orm.delete(table).where(and(eq(serverId, onServer), eq(id, copyId)));
    },

    /** Hides those of the store that is gone, and shows those of the present one if it is back. */
    async changeStore(onServer: string, gone: string, present: string): Promise<void> {
      const isHere = eq(serverId, onServer);
      await orm
        .update(table)
        .set({ lostWith: gone })
        .where(and(isHere, isNull(lostWith)));
      await orm
        .update(table)
        .set({ lostWith: null })
        .where(and(isHere, eq(lostWith, present)));
    },
  };
}
