import { eq } from 'drizzle-orm';
import { roles } from '../schema';
import type { Orm } from './support';

export type RoleRow = typeof roles.$inferSelect;

export function roleQueries(orm: Orm) {
  return {
    async list(): Promise<RoleRow[]> {
      return orm.select().from(roles).orderBy(roles.name);
    },

    async find(id: string): Promise<RoleRow | undefined> {
      const [row] = await orm.select().from(roles).where(eq(roles.id, id));
      return row;
    },

    async put(role: RoleRow): Promise<void> {
      await orm.insert(roles).values(role).onConflictDoUpdate({ target: roles.id, set: role });
    },

    async remove(id: string): Promise<void> {
      await orm.delete(roles).where(eq(roles.id, id));
    },
  };
}
