import { setImmediate } from 'node:timers/promises';
import { type DocumentRef, EMPTY_CONTENT_HASH } from '@hotdrop/core/content';
import type { ContentHead } from '@hotdrop/core/protocol';
import { and, desc, eq, gt, lte, sql } from 'drizzle-orm';
import { releaseChanges, releases } from '../schema';
import { batches, type Orm, type Page } from './support';

export type ReleaseRow = typeof releases.$inferSelect;
export type ReleaseChange = Omit<typeof releaseChanges.$inferSelect, 'release'>;

const CHANGES_AT_ONCE = 1000;
const BEFORE_ANY_RELEASE: ContentHead = { release: 0, hash: EMPTY_CONTENT_HASH };

export function releaseQueries(orm: Orm) {
  const { kind, key, before, after } = releaseChanges;
  const changeColumns = { kind, key, before, after };
  const headColumns = { release: releases.number, hash: releases.hash };
  const newestFirst = desc(releases.number);
  const latestHead = orm.select(headColumns).from(releases).orderBy(newestFirst).limit(1).prepare();

  return {
    async head(): Promise<ContentHead> {
      const [head] = await latestHead.all();
      return head ?? BEFORE_ANY_RELEASE;
    },

    /** Whether this database ever had exactly that content. */
    async passedThrough({ release, hash }: ContentHead): Promise<boolean> {
      if (release === 0) return hash === EMPTY_CONTENT_HASH;
      const condition = and(eq(releases.number, release), eq(releases.hash, hash));
      return (await orm.$count(releases, condition)) > 0;
    },

    async find(number: number): Promise<ReleaseRow | undefined> {
      const [row] = await orm.select().from(releases).where(eq(releases.number, number));
      return row;
    },

    async add(release: ReleaseRow, changes: ReleaseChange[]): Promise<void> {
      await orm.insert(releases).values(release);
      for (const batch of batches(changes)) {
        const rows = batch.map((change) => ({ ...change, release: release.number }));
        await orm.insert(releaseChanges).values(rows);
      }
    },

    async list({ offset, limit }: Page) {
      const rows = await orm
        .select()
        .from(releases)
        .orderBy(newestFirst)
        .limit(limit)
        .offset(offset);
      return { rows, total: await orm.$count(releases) };
    },

    async changesIn(release: number, { offset, limit }: Page): Promise<ReleaseChange[]> {
      return orm
        .select(changeColumns)
        .from(releaseChanges)
        .where(eq(releaseChanges.release, release))
        .orderBy(kind, key)
        .limit(limit)
        .offset(offset);
    },

    /** The changes of the releases after `from` up to and including `to`, oldest first. */
    async changesBetween(from: number, to: number): Promise<ReleaseChange[]> {
      const { release } = releaseChanges;
      const changes: ReleaseChange[] = [];
      let isUnread = gt(release, from);
      for (;;) {
        const page = await orm
          .select()
          .from(releaseChanges)
          .where(and(isUnread, lte(release, to)))
          .orderBy(release, kind, key)
          .limit(CHANGES_AT_ONCE);
        changes.push(...page.map(({ release: _release, ...change }) => change));
        const last = page[CHANGES_AT_ONCE - 1];
        if (!last) return changes;
        isUnread = sql`(${release}, ${kind}, ${key}) > (${last.release}, ${last.kind}, ${last.key})`;
        // A large import must not keep the process from everything else.
        await setImmediate();
      }
    },

    async historyOf(ref: DocumentRef, { offset, limit }: Page) {
      const condition = and(eq(kind, ref.kind), eq(key, ref.key));
      const rows = await orm
        .select({ release: releases, before, after })
        .from(releaseChanges)
        .innerJoin(releases, eq(releases.number, releaseChanges.release))
        .where(condition)
        .orderBy(desc(releaseChanges.release))
        .limit(limit)
        .offset(offset);
      return { rows, total: await orm.$count(releaseChanges, condition) };
    },
  };
}
