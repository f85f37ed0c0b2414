import { desc, eq } from 'drizzle-orm';
import { apiKeys } from '../schema';
import type { Orm } from './support';

export type ApiKeyRow = typeof apiKeys.$inferSelect;

export function apiKeyQueries(orm: Orm) {
  return {
    async list(): Promise<ApiKeyRow[]> {
      return orm.select().from(apiKeys).orderBy(desc(apiKeys.createdAt));
    },

    async find(id: string): Promise<ApiKeyRow | undefined> {
      const [row] = await orm.select().from(apiKeys).where(eq(apiKeys.id, id));
      return row;
    },

    async add(key: typeof apiKeys.$inferInsert): Promise<void> {
      await orm.insert(apiKeys).values(key);
    },

    async update(id: string, fields: Partial<Omit<ApiKeyRow, 'id'>>): Promise<void> {
      await orm.update(apiKeys).set(fields).where(eq(apiKeys.id, id));
    },
  };
}
