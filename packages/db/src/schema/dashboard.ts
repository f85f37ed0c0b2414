import type { JsonObject } from '@hotdrop/core/content';
import { sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { json, serial, time } from './columns';

export const auditLog = sqliteTable('audit_log', {
  id: serial(),
  at: time().notNull(),
  actorType: text({ enum: ['user', 'key', 'cli', 'script', 'system'] }).notNull(),
  actorId: text(),
  actorName: text().notNull(),
  action: text().notNull(),
  targetKind: text().notNull(),
  targetKey: text().notNull(),
  before: json<JsonObject>(),
  after: json<JsonObject>(),
  searchText: text().notNull(),
});

export const settings = sqliteTable('settings', {
  name: text().primaryKey(),
  value: json<JsonObject>().notNull(),
});
