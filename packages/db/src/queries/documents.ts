import type { ContentDocument, DocumentRef } from '@hotdrop/core/content';
import {
  and,
  asc,
  count,
  desc,
  eq,
  gte,
  inArray,
  isNotNull,
  lte,
  max,
  or,
  type SQL,
  sql,
} from 'drizzle-orm';
import { documents, releaseChanges, releases } from '../schema';
import {
  containsWords,
  fromInsert,
  matchingRefs,
  type Orm,
  type Page,
  searchTextOf,
  upsertBatches,
} from './support';

export type DocumentRow = Omit<typeof documents.$inferSelect, 'searchText'>;

export type DocumentFilter = {
  kind?: string;
  shelf?: string;
  search?: string;
  status?: 'draft' | 'published' | 'retired';
  /** The path of a field that is there and not false, in the draft if there is one. */
  having?: readonly string[];
};

export type DocumentOrder = { sort: 'title' | 'key' | 'updatedAt'; descending: boolean };

const isPresent = or(isNotNull(documents.published), eq(documents.hasDraft, true));

const STATUS_CONDITIONS = {
  draft: eq(documents.hasDraft, true),
  published: and(isNotNull(documents.published), eq(documents.hasDraft, false)),
  retired: and(isNotNull(documents.retired), eq(documents.hasDraft, false)),
};

const SORT_COLUMNS = {
  title: documents.searchText,
  key: documents.key,
  updatedAt: documents.updatedAt,
};

const OVERWRITE = fromInsert(
  'version',
  'published',
  'publishedIn',
  'hasDraft',
  'draft',
  'retired',
  'title',
  'shelf',
  'searchText',
  'updatedBy',
  'updatedAt',
);

function hasField(path: readonly string[]): SQL {
  const { hasDraft, draft, published } = documents;
  const data = sql`(case when ${hasDraft} = 1 then ${draft} else ${published} end)`;
  const field = sql.join([data, ...path.map((name) => sql`${name}`)], sql` -> `);
  return sql`cast(${field} as text) <> 'false'`;
}

function conditionOf({ kind, shelf, search, status, having }: DocumentFilter): SQL | undefined {
  return and(
    kind === undefined ? undefined : eq(documents.kind, kind),
    shelf === undefined ? undefined : eq(documents.shelf, shelf),
    status === undefined ? isPresent : STATUS_CONDITIONS[status],
    containsWords(documents.searchText, search),
    having && hasField(having),
  );
}

export function documentQueries(orm: Orm) {
  async function pageOf(
    filter: DocumentFilter,
    order: DocumentOrder,
    page: Page,
  ): Promise<DocumentRow[]> {
    const direction = order.descending ? desc : asc;
    return orm
      .select()
      .from(documents)
      .where(conditionOf(filter))
      .orderBy(direction(SORT_COLUMNS[order.sort]), documents.kind, documents.key)
      .limit(page.limit)
      .offset(page.offset);
  }

  return {
    async find(refs: readonly DocumentRef[]): Promise<DocumentRow[]> {
      const rows: DocumentRow[] = [];
      for (const condition of matchingRefs(documents.kind, documents.key, refs)) {
        rows.push(...(await orm.select().from(documents).where(condition)));
      }
      return rows;
    },

    /** Those of `refs` that existed in a release, as they were then. */
    async asReleased(refs: readonly DocumentRef[], number: number): Promise<ContentDocument[]> {
      const { kind, key, release, after } = releaseChanges;
      const found: ContentDocument[] = [];
      for (const condition of matchingRefs(kind, key, refs)) {
        const lastChanges = orm
          .select({ kind, key, release: max(release) })
          .from(releaseChanges)
          .where(and(condition, lte(release, number)))
          .groupBy(kind, key);
        const rows = await orm
          .select({ kind, key, data: after })
          .from(releaseChanges)
          .where(sql`(${kind}, ${key}, ${release}) in ${lastChanges}`);
        found.push(...rows.flatMap(({ data, ...ref }) => (data ? [{ ...ref, data }] : [])));
      }
      return found;
    },

    async put(rows: DocumentRow[]): Promise<void> {
      for (const batch of upsertBatches(rows, (row) => [row.kind, row.key])) {
        await orm
          .insert(documents)
          .values(batch.map((row) => ({ ...row, searchText: searchTextOf(row.title, row.key) })))
          .onConflictDoUpdate({ target: [documents.kind, documents.key], set: OVERWRITE });
      }
    },

    async list(filter: DocumentFilter, order: DocumentOrder, page: Page) {
      const rows = await pageOf(filter, order, page);
      return { rows, total: await orm.$count(documents, conditionOf(filter)) };
    },

    /** The first matches by title, without counting the rest. */
    first: (filter: DocumentFilter, limit: number) =>
      pageOf(filter, { sort: 'title', descending: false }, { offset: 0, limit }),

    async allOfKind(kind: string): Promise<DocumentRow[]> {
      return orm
        .select()
        .from(documents)
        .where(and(eq(documents.kind, kind), isPresent))
        .orderBy(documents.key);
    },

    /** In one statement, so that all are of the same moment. */
    async allOfKinds(kinds: string[]): Promise<DocumentRow[]> {
      return orm
        .select()
        .from(documents)
        .where(and(inArray(documents.kind, kinds), isPresent));
    },

    async drafts(): Promise<DocumentRow[]> {
      return orm
        .select()
        .from(documents)
        .where(STATUS_CONDITIONS.draft)
        .orderBy(documents.kind, documents.key);
    },

    async allPublished(): Promise<ContentDocument[]> {
      const rows = await orm
        .select({ kind: documents.kind, key: documents.key, data: documents.published })
        .from(documents)
        .where(isNotNull(documents.published));
      return rows.flatMap(({ data, ...ref }) => (data ? [{ ...ref, data }] : []));
    },

    /** The last definitions of what releases have retired since that time. */
    async retiredSince(time: number): Promise<ContentDocument[]> {
      const rows = await orm
        .select({ kind: documents.kind, key: documents.key, data: documents.retired })
        .from(documents)
        .innerJoin(releases, eq(releases.number, documents.publishedIn))
        .where(and(isNotNull(documents.retired), gte(releases.createdAt, time)));
      return rows.flatMap(({ data, ...ref }) => (data ? [{ ...ref, data }] : []));
    },

    /** Every key of a kind that is published or drafted. */
    async presentKeys(kind: string): Promise<string[]> {
      const rows = await orm
        .select({ key: documents.key })
        .from(documents)
        .where(and(eq(documents.kind, kind), isPresent));
      return rows.map(({ key }) => key);
    },

    async tally() {
      const { kind, shelf, hasDraft } = documents;
      return orm
        .select({ kind, shelf, hasDraft, count: count() })
        .from(documents)
        .where(isPresent)
        .groupBy(kind, shelf, hasDraft);
    },
  };
}
