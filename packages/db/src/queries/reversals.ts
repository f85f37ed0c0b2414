import type { Goods } from '@hotdrop/core/protocol';
import { and, eq, isNotNull } from 'drizzle-orm';
import { commands, reversals } from '../schema';
import type { Orm } from './support';

export type ReversalRow = typeof reversals.$inferSelect;

export function reversalQueries(orm: Orm) {
  const { spawnId, isFollowing } = reversals;

  return {
    async add(row: ReversalRow): Promise<void> {
      await orm.insert(reversals).values(row);
    },

    async find(ofSpawn: string): Promise<ReversalRow | undefined> {
      const [row] = await orm.select().from(reversals).where(eq(spawnId, ofSpawn));
      return row;
    },

    async following(): Promise<ReversalRow[]> {
      return orm.select().from(reversals).where(eq(isFollowing, true));
    },

    async stopFollowing(ofSpawn: string): Promise<void> {
      await orm.update(reversals).set({ isFollowing: false }).where(eq(spawnId, ofSpawn));
    },

    /** Kept only for a part of a spawn. */
    async noteGiven(serverId: string, commandId: string, given: Goods): Promise<void> {
      const isThisOne = and(eq(commands.id, commandId), eq(commands.serverId, serverId));
      await orm
        .update(commands)
        .set({ given })
        .where(and(isThisOne, isNotNull(commands.spawnId)));
    },

    async parts(ofSpawn: string) {
      const { id, characterId, state, outcome, given, extras, position } = commands;
      return orm
        .select({ id, characterId, state, outcome, given, extras })
        .from(commands)
        .where(eq(commands.spawnId, ofSpawn))
        .orderBy(position);
    },
  };
}
