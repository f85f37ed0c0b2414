import { and, desc, eq, getTableColumns, gt, inArray, isNull, max } from 'drizzle-orm';
import { alerts, servers } from '../schema';
import type { Orm } from './support';

export type NewAlert = Omit<typeof alerts.$inferSelect, 'id' | 'dismissedAt' | 'dismissedBy'>;
export type AlertRow = typeof alerts.$inferSelect & { serverName: string; simulated: boolean };

const MOST_LISTED = 100;

export function alertQueries(orm: Orm) {
  const { id, serverId, dismissedAt } = alerts;
  const withServers = () =>
    orm
      .select({
        ...getTableColumns(alerts),
        serverName: servers.name,
        simulated: servers.simulated,
      })
      .from(alerts)
      .innerJoin(servers, eq(servers.id, serverId));
  const isOpenOn = (serverIds: readonly string[] | undefined) =>
    and(isNull(dismissedAt), serverIds && inArray(serverId, [...serverIds]));

  return {
    /** Returns false if it has been raised before. */
    async raise(alert: NewAlert): Promise<boolean> {
      const added = await orm.insert(alerts).values(alert).onConflictDoNothing().returning({ id });
      return added.length > 0;
    },

    async find(alertId: number): Promise<AlertRow | undefined> {
      const [row] = await withServers().where(eq(id, alertId));
      return row;
    },

    /** Oldest first, dismissed or not. */
    async after(alertId: number, limit = MOST_LISTED): Promise<AlertRow[]> {
      return withServers().where(gt(id, alertId)).orderBy(id).limit(limit);
    },

    async lastId(): Promise<number> {
      const [row] = await orm.select({ id: max(id) }).from(alerts);
      return row?.id ?? 0;
    },

    /** Dismissed or not. */
    async raisedSince(type: NewAlert['type'], time: number) {
      const condition = and(eq(alerts.type, type), gt(alerts.raisedAt, time));
      return orm.select().from(alerts).where(condition);
    },

    /** Newest first, on these servers or on all. */
    async open(serverIds?: readonly string[], limit = MOST_LISTED) {
      const condition = isOpenOn(serverIds);
      const rows: AlertRow[] = await withServers().where(condition).orderBy(desc(id)).limit(limit);
      return { rows, total: await orm.$count(alerts, condition) };
    },

    /** Returns false if it was not open. */
    async dismiss(alertId: number, by: string, at: number): Promise<boolean> {
      const dismissed = await orm
        .update(alerts)
        .set({ dismissedAt: at, dismissedBy: by })
        .where(and(eq(id, alertId), isNull(dismissedAt)))
        .returning({ id });
      return dismissed.length > 0;
    },
  };
}
