import { sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { time } from './columns';

/** Findings of the health checks that staff have declared harmless. */
export const healthDismissals = sqliteTable('health_dismissals', {
  findingId: text().primaryKey(),
  by: text().notNull(),
  at: time().notNull(),
});
