import {
  and,
  desc,
  eq,
  gt,
  inArray,
  isNotNull,
  isNull,
  lt,
  lte,
  max,
  ne,
  or,
  sql,
} from 'drizzle-orm';
import { webhookDeliveries as deliveries, type Notice, webhooks } from '../schema';
import { batches, type Orm, type Page } from './support';

export type WebhookRow = typeof webhooks.$inferSelect;
export type DeliveryRow = typeof deliveries.$inferSelect;

export function webhookQueries(orm: Orm) {
  const waitsFor = (id: string) =>
    and(eq(deliveries.webhookId, id), eq(deliveries.state, 'waiting'));

  return {
    async list(): Promise<WebhookRow[]> {
      return orm.select().from(webhooks).orderBy(webhooks.createdAt);
    },

    async find(id: string): Promise<WebhookRow | undefined> {
      const [row] = await orm.select().from(webhooks).where(eq(webhooks.id, id));
      return row;
    },

    async add(webhook: WebhookRow): Promise<void> {
      await orm.insert(webhooks).values(webhook);
    },

    async update(id: string, fields: Partial<Omit<WebhookRow, 'id'>>): Promise<void> {
      await orm.update(webhooks).set(fields).where(eq(webhooks.id, id));
    },

    async remove(id: string): Promise<void> {
      await orm.delete(webhooks).where(eq(webhooks.id, id));
    },

    /** Takes the turn to send, unless it is too early or another process has taken it. */
    async claim(id: string, now: number, until: number): Promise<WebhookRow | undefined> {
      const [row] = await orm
        .update(webhooks)
        .set({ notBefore: until })
        .where(and(eq(webhooks.id, id), lte(webhooks.notBefore, now)))
        .returning();
      return row;
    },

    async holdAll(until: number): Promise<void> {
      await orm.update(webhooks).set({ notBefore: until }).where(lt(webhooks.notBefore, until));
    },

    async enqueue(webhookId: string, notices: Notice[], createdAt: number): Promise<void> {
      const fresh = { webhookId, state: 'waiting', failures: 0, createdAt } as const;
      for (const batch of batches(notices)) {
        await orm.insert(deliveries).values(batch.map((notice) => ({ ...fresh, notice })));
      }
    },

    /** Oldest first. */
    async waiting(webhookId: string, limit: number): Promise<DeliveryRow[]> {
      return orm
        .select()
        .from(deliveries)
        .where(waitsFor(webhookId))
        .orderBy(deliveries.id)
        .limit(limit);
    },

    async markSent(deliveryIds: number[]): Promise<void> {
      await orm
        .update(deliveries)
        .set({ state: 'sent', problem: null })
        .where(inArray(deliveries.id, deliveryIds));
    },

    /** Counts a failure, and gives up on those that have had their tries. */
    async markTried(deliveryIds: number[], problem: string, mostTries: number): Promise<void> {
      const failures = sql`${deliveries.failures} + 1`;
      const state = sql`case when ${failures} >= ${mostTries} then 'failed' else ${deliveries.state} end`;
      await orm
        .update(deliveries)
        .set({ failures, state, problem })
        .where(inArray(deliveries.id, deliveryIds));
    },

    async failWaiting(webhookId: string, problem: string): Promise<void> {
      await orm.update(deliveries).set({ state: 'failed', problem }).where(waitsFor(webhookId));
    },

    /** Those whose last try failed, unless staff have turned them off since. */
    async failing() {
      const { id, webhookId, state, failures, problem } = deliveries;
      const lastTried = orm
        .select({ id: max(id) })
        .from(deliveries)
        .where(or(eq(state, 'sent'), gt(failures, 0)))
        .groupBy(webhookId);
      const isWanted = or(isNull(webhooks.offReason), eq(webhooks.offReason, problem));
      return orm
        .select({ name: webhooks.name, problem })
        .from(deliveries)
        .innerJoin(webhooks, eq(webhooks.id, webhookId))
        .where(and(inArray(id, lastTried), isNotNull(problem), isWanted));
    },

    async forgetSettled(before: number): Promise<void> {
      await orm
        .delete(deliveries)
        .where(and(ne(deliveries.state, 'waiting'), lt(deliveries.createdAt, before)));
    },

    async deliveries({ offset, limit }: Page) {
      const rows = await orm
        .select({ delivery: deliveries, webhookName: webhooks.name })
        .from(deliveries)
        .innerJoin(webhooks, eq(webhooks.id, deliveries.webhookId))
        .orderBy(desc(deliveries.id))
        .limit(limit)
        .offset(offset);
      const named = rows.map(({ delivery, webhookName }) => ({ ...delivery, webhookName }));
      return { rows: named, total: await orm.$count(deliveries) };
    },
  };
}
