import { ACTOR_TYPES, type AuditFilter } from '@hotdrop/core/access';
import type { JsonObject } from '@hotdrop/core/content';
import {
  and,
  type Column,
  desc,
  eq,
  getTableColumns,
  gt,
  gte,
  like,
  lt,
  lte,
  type SQL,
  sql,
} from 'drizzle-orm';
import { auditLog } from '../schema';
import { batches, containsWords, type Orm, type Page, searchTextOf } from './support';

export type AuditRow = Omit<typeof auditLog.$inferSelect, 'searchText'>;
export type AuditActor = { type: AuditRow['actorType']; id?: string; name: string };

export type AuditEvent = {
  /** A subject and what happened to it, such as `draft.save`. */
  action: string;
  targetKind: string;
  targetKey: string;
  before?: JsonObject | null;
  after?: JsonObject | null;
};

const MOST_CHOICES = 500;

function matching(filter: AuditFilter): SQL | undefined {
  const { search, subject, actorType, from, to } = filter;
  const exact = (['actorName', 'targetKind', 'targetKey'] as const).map((name) => {
    const value = filter[name];
    return value === undefined ? undefined : eq(auditLog[name], value);
  });
  // Without a name the index is not in order of time, and every page would sort the whole log.
  const type =
    filter.actorName === undefined ? sql`${auditLog.actorType} || ''` : sql`${auditLog.actorType}`;
  return and(
    ...exact,
    actorType && eq(type, actorType),
    containsWords(auditLog.searchText, search),
    subject ? like(auditLog.action, `${subject}.%`) : undefined,
    from === undefined ? undefined : gte(auditLog.at, from),
    to === undefined ? undefined : lte(auditLog.at, to),
  );
}

export function auditQueries(orm: Orm) {
  const { searchText: _searchText, ...columns } = getTableColumns(auditLog);
  const newestFirst = (condition: SQL | undefined, limit: number) =>
    orm.select(columns).from(auditLog).where(condition).orderBy(desc(auditLog.id)).limit(limit);

  /** Hops through an index from one value to the next, so the length of the log does not matter. */
  async function distinct(column: Column, scope?: SQL): Promise<string[]> {
    const values: string[] = [];
    while (values.length < MOST_CHOICES) {
      const [next] = await orm
        .select({ value: sql<string | null>`min(${column})` })
        .from(auditLog)
        .where(and(scope, gt(column, values.at(-1) ?? '')));
      if (!next?.value) break;
      values.push(next.value);
    }
    return values;
  }

  return {
    async record(actor: AuditActor, events: AuditEvent[], at = Date.now()): Promise<void> {
      const by = { at, actorType: actor.type, actorId: actor.id, actorName: actor.name };
      for (const batch of batches(events)) {
        const rows = batch.map((event) => ({
          ...by,
          ...event,
          searchText: searchTextOf(actor.name, event.action, event.targetKind, event.targetKey),
        }));
        await orm.insert(auditLog).values(rows);
      }
    },

    async list(filter: AuditFilter, { offset, limit }: Page) {
      const rows = await newestFirst(matching(filter), limit).offset(offset);
      return { rows, total: await orm.$count(auditLog, matching(filter)) };
    },

    /** For reading all of it: unlike an offset, an id stays put while the log grows. */
    async olderThan(before: number | undefined, filter: AuditFilter, limit: number) {
      const isOlder = before === undefined ? undefined : lt(auditLog.id, before);
      return newestFirst(and(matching(filter), isOlder), limit);
    },

    /** Oldest first, without what changed. */
    async headlinesAfter(after: number, limit: number) {
      const { id, actorType, actorName, action, targetKind, targetKey } = auditLog;
      return orm
        .select({ id, actorType, actorName, action, targetKind, targetKey })
        .from(auditLog)
        .where(gt(id, after))
        .orderBy(id)
        .limit(limit);
    },

    /** What there is to filter by. */
    async choices() {
      const { actorType, actorName, action, targetKind } = auditLog;
      const actors = [];
      for (const type of ACTOR_TYPES) {
        const names = await distinct(actorName, eq(actorType, type));
        actors.push(...names.map((name) => ({ type, name })));
      }
      const subjects = (await distinct(action)).map((each) => each.replace(/\..*/, ''));
      return { actors, subjects: [...new Set(subjects)], targetKinds: await distinct(targetKind) };
    },
  };
}
