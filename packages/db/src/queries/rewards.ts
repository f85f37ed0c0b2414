import type { Reward } from '@hotdrop/core/loot';
import { and, desc, eq, isNull, lte } from 'drizzle-orm';
import { characters, rewards } from '../schema';
import { copyQueries } from './copies';
import { fromInsert, type Orm, onServers, type Page, type ServerFilter } from './support';

export type RewardFilter = ServerFilter & {
  characterId?: string;
  needsChecking?: true;
  overdueBy?: number;
};

export function rewardQueries(orm: Orm) {
  const { serverId, id, characterId, reward, needsChecking, overdueAt, lostWith } = rewards;
  const itsCharacter = and(
    eq(characters.serverId, serverId),
    eq(characters.characterId, characterId),
  );
  const withCharacter = () =>
    orm
      .select({ serverId, reward, overdueAt, name: characters.name, source: characters.source })
      .from(rewards)
      .leftJoin(characters, itsCharacter);

  return {
    ...copyQueries(orm, rewards),

    async put(row: { serverId: string; reward: Reward; overdueAt: number }): Promise<void> {
      const { id: rewardId, characterId: owedTo, state, wonAt } = row.reward;
      const isInDoubt = state === 'needs_checking';
      await orm
        .insert(rewards)
        .values({ ...row, id: rewardId, characterId: owedTo, needsChecking: isInDoubt, wonAt })
        .onConflictDoUpdate({
          target: [serverId, id],
          set: fromInsert('reward', 'needsChecking', 'overdueAt', 'lostWith'),
        });
    },

    async find(onServer: string, rewardId: string) {
      const [row] = await withCharacter().where(
        and(eq(serverId, onServer), eq(id, rewardId), isNull(lostWith)),
      );
      return row;
    },

    async allOn(onServer: string) {
      return withCharacter().where(and(eq(serverId, onServer), isNull(lostWith)));
    },

    /** Those that need checking, and then the oldest, come first. */
    async list(filter: RewardFilter, { offset, limit }: Page) {
      const condition = and(
        isNull(lostWith),
        onServers(serverId, filter),
        filter.characterId === undefined ? undefined : eq(characterId, filter.characterId),
        filter.needsChecking && eq(needsChecking, true),
        filter.overdueBy === undefined ? undefined : lte(overdueAt, filter.overdueBy),
      );
      const rows = await withCharacter()
        .where(condition)
        .orderBy(desc(needsChecking), rewards.wonAt, id)
        .limit(limit)
        .offset(offset);
      return { rows, total: await orm.$count(rewards, condition) };
    },
  };
}
