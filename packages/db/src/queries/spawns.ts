import { and, count, desc, eq, inArray, isNotNull } from 'drizzle-orm';
import { commands, spawns } from '../schema';
import type { CommandState } from './commands';
import { batches, type Orm, onServers, type Page, type ServerFilter } from './support';

export type SpawnRow = typeof spawns.$inferSelect;
export type StateCounts = Partial<Record<CommandState, number>>;

export function spawnQueries(orm: Orm) {
  const { spawnId, state } = commands;

  async function withCounts(rows: SpawnRow[]) {
    const ids = rows.map(({ id }) => id);
    const groups = await orm
      .select({ spawnId, state, players: count() })
      .from(commands)
      .where(inArray(spawnId, ids))
      .groupBy(spawnId, state);
    return rows.map((row) => {
      const own = groups.filter((group) => group.spawnId === row.id);
      const counts: StateCounts = Object.fromEntries(own.map((each) => [each.state, each.players]));
      return { ...row, counts, players: own.reduce((sum, { players }) => sum + players, 0) };
    });
  }

  return {
    async add(spawn: Omit<SpawnRow, 'position' | 'createdAt'>): Promise<void> {
      await orm.insert(spawns).values({ ...spawn, createdAt: Date.now() });
    },

    async find(id: string) {
      const [spawn] = await withCounts(await orm.select().from(spawns).where(eq(spawns.id, id)));
      return spawn;
    },

    async list(filter: ServerFilter, { offset, limit }: Page) {
      const condition = onServers(spawns.serverId, filter);
      const rows = await orm
        .select()
        .from(spawns)
        .where(condition)
        .orderBy(desc(spawns.position))
        .limit(limit)
        .offset(offset);
      return { rows: await withCounts(rows), total: await orm.$count(spawns, condition) };
    },

    /** One for each player. */
    async commandsOf(id: string) {
      return orm
        .select({ id: commands.id, characterId: commands.characterId, state })
        .from(commands)
        .where(eq(spawnId, id))
        .orderBy(commands.position);
    },

    /** They stay in their players' histories, as ordinary commands. */
    async dismiss(commandIds: string[]): Promise<void> {
      for (const batch of batches(commandIds)) {
        await orm.update(commands).set({ spawnId: null }).where(inArray(commands.id, batch));
      }
    },

    /** Gives how many there were. */
    async cancelWaiting(id: string): Promise<number> {
      const cancelled = await orm
        .update(commands)
        .set({ state: 'cancelled', settledAt: Date.now() })
        .where(and(eq(spawnId, id), eq(state, 'waiting')))
        .returning({ id: commands.id });
      return cancelled.length;
    },

    async countWaiting(filter: ServerFilter): Promise<number> {
      const isWaiting = and(isNotNull(spawnId), eq(state, 'waiting'));
      return orm.$count(commands, and(isWaiting, onServers(commands.serverId, filter)));
    },
  };
}
