import { ACTOR_TYPES } from '@hotdrop/core/access';
import type { JsonObject } from '@hotdrop/core/content';
import { index, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { json, serial, time } from './columns';

export const auditLog = sqliteTable(
  'audit_log',
  {
    id: serial(),
    at: time().notNull(),
    actorType: text({ enum: ACTOR_TYPES }).notNull(),
    actorId: text(),
    actorName: text().notNull(),
    action: text().notNull(),
    targetKind: text().notNull(),
    targetKey: text().notNull(),
    before: json<JsonObject>(),
    after: json<JsonObject>(),
    searchText: text().notNull(),
  },
  (table) => [
    index('audit_by_actor').on(table.actorType, table.actorName),
    index('audit_by_action').on(table.action),
    index('audit_by_target_kind').on(table.targetKind),
  ],
);

export const settings = sqliteTable('settings', {
  name: text().primaryKey(),
  value: json<JsonObject>().notNull(),
});
