import { eq, gt, isNull, max } from 'drizzle-orm';
import { grants, proposals, releaseChanges, releases } from '../schema';
import type { Orm } from './support';

/** What has been added since a webhook's cursor, oldest first. */
export function newsQueries(orm: Orm) {
  async function lastPosition(table: typeof grants | typeof proposals): Promise<number> {
    const [row] = await orm.select({ position: max(table.position) }).from(table);
    return row?.position ?? 0;
  }

  return {
    lastGrant: () => lastPosition(grants),
    lastProposal: () => lastPosition(proposals),

    async grantsAfter(position: number, limit: number) {
      const isNew = gt(grants.position, position);
      return orm.select().from(grants).where(isNew).orderBy(grants.position).limit(limit);
    },

    async proposalsAfter(position: number, limit: number) {
      const isNew = gt(proposals.position, position);
      return orm.select().from(proposals).where(isNew).orderBy(proposals.position).limit(limit);
    },

    async releasesAfter(number: number, limit: number) {
      const isNew = gt(releases.number, number);
      return orm.select().from(releases).where(isNew).orderBy(releases.number).limit(limit);
    },

    /** Without their data. */
    async changesIn(number: number, limit: number) {
      const { release, kind, key, after } = releaseChanges;
      return orm
        .select({ kind, key, isRemoved: isNull(after).mapWith(Boolean) })
        .from(releaseChanges)
        .where(eq(release, number))
        .orderBy(kind, key)
        .limit(limit);
    },
  };
}
