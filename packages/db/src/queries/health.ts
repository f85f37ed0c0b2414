import type { DocumentRef } from '@hotdrop/core/content';
import { and, eq, exists, inArray, isNotNull, or, type SQL, sql, sum } from 'drizzle-orm';
import {
  documents,
  flowsBySource,
  healthDismissals,
  holdings,
  images,
  ledger,
  servers,
} from '../schema';
import { batches, type Orm } from './support';

export function healthQueries(orm: Orm) {
  /** The items, named after documents of a kind, that a real server has reported. */
  async function seen(kind: string, item: SQL<string>): Promise<string[]> {
    const real = orm.select({ id: servers.id }).from(servers).where(eq(servers.simulated, false));
    // As an expression, the server cannot tempt the planner away from the index by item.
    const isIn = (table: typeof ledger | typeof holdings | typeof flowsBySource, only?: SQL) =>
      exists(
        orm
          .select({ item: table.item })
          .from(table)
          .where(and(only, eq(table.item, item), inArray(sql`${table.serverId} || ''`, real))),
      );
    // The roll-ups outlast the ledger's lines.
    const isRolledUp = isIn(flowsBySource, eq(flowsBySource.unit, 'item'));
    const rows = await orm
      .select({ item })
      .from(documents)
      .where(and(eq(documents.kind, kind), or(isIn(holdings), isRolledUp, isIn(ledger))));
    return rows.map((row) => row.item);
  }

  return {
    /** Items, packs and cases that somebody holds or has held. Costs nothing by the ledger's size. */
    async seenItems(): Promise<string[]> {
      return [
        ...(await seen('item', sql`${documents.key}`)),
        ...(await seen('item', sql`'pack_' || ${documents.key}`)),
        ...(await seen('lootTable', sql`${documents.key}`)),
      ];
    },

    async retired(): Promise<DocumentRef[]> {
      const { kind, key, retired } = documents;
      return orm.select({ kind, key }).from(documents).where(isNotNull(retired));
    },

    async imageHashes(): Promise<string[]> {
      return (await orm.select({ hash: images.hash }).from(images)).map(({ hash }) => hash);
    },

    /** Whether all documents and drafts together are within both bounds. Reads no more than that. */
    async isContentWithin(most: { documents: number; characters: number }): Promise<boolean> {
      const { published, draft } = documents;
      const length = sql`coalesce(length(${published}), 0) + coalesce(length(${draft}), 0)`;
      const first = orm
        .select({ length: length.as('length') })
        .from(documents)
        .limit(most.documents + 1)
        .as('first');
      const [size] = await orm
        .select({ documents: sql`count(*)`.mapWith(Number), characters: sum(first.length) })
        .from(first);
      return (
        (size?.documents ?? 0) <= most.documents && Number(size?.characters) <= most.characters
      );
    },

    async dismissals() {
      return orm.select().from(healthDismissals);
    },

    async dismiss(ids: string[], by: string, at: number): Promise<void> {
      for (const batch of batches(ids)) {
        const rows = batch.map((findingId) => ({ findingId, by, at }));
        await orm.insert(healthDismissals).values(rows).onConflictDoNothing();
      }
    },

    async restore(ids: string[]): Promise<void> {
      for (const batch of batches(ids)) {
        await orm.delete(healthDismissals).where(inArray(healthDismissals.findingId, batch));
      }
    },
  };
}
