import type { PlacedPack } from '@hotdrop/core/packs';
import { and, eq, isNull } from 'drizzle-orm';
import { placedPacks, servers } from '../schema';
import { copyQueries } from './copies';
import { fromInsert, type Orm } from './support';

export function placedPackQueries(orm: Orm) {
  const { serverId, id, pack, lostWith } = placedPacks;

  return {
    ...copyQueries(orm, placedPacks),

    async put(onServer: string, placed: PlacedPack): Promise<void> {
      await orm
        .insert(placedPacks)
        .values({ serverId: onServer, id: placed.id, pack: placed })
        .onConflictDoUpdate({ target: [serverId, id], set: fromInsert('pack', 'lostWith') });
    },

    async find(onServer: string, packId: string): Promise<PlacedPack | undefined> {
      const [row] = await orm
        .select({ pack })
        .from(placedPacks)
        .where(and(eq(serverId, onServer), eq(id, packId), isNull(lostWith)));
      return row?.pack;
    },

    async list() {
      return orm
        .select({ pack, serverId, serverName: servers.name })
        .from(placedPacks)
        .innerJoin(servers, eq(servers.id, serverId))
        .where(isNull(lostWith))
        .orderBy(servers.createdAt, id);
    },
  };
}
