import type { Rights } from '@hotdrop/core/access';
import type { JsonObject } from '@hotdrop/core/content';
import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { json, serial, time } from './columns';

export const apiKeys = sqliteTable('api_keys', {
  id: text().primaryKey(),
  name: text().notNull(),
  secretHash: text().notNull(),
  rights: json<Rights>().notNull(),
  /** No foreign key: the key of a member who has left stays listed, and stops working. */
  makerId: text().notNull(),
  makerName: text().notNull(),
  createdAt: time().notNull(),
  expiresAt: time(),
  lastUsedAt: time(),
  revokedAt: time(),
});

/** One thing to tell. Only `lines` may hold users' text. `path` is a page of the dashboard. */
export type Notice = {
  title: string;
  lines: string[];
  tone: 'info' | 'success' | 'warning' | 'danger';
  path: string;
  at: number;
};

export const webhooks = sqliteTable('webhooks', {
  id: text().primaryKey(),
  name: text().notNull(),
  /** A secret: whoever has it can post in the channel. */
  address: text().notNull(),
  /** For each topic that it follows, how far that has been put in its outbox. */
  cursors: json<Record<string, JsonObject>>().notNull(),
  largeGrantValue: integer().notNull(),
  /** Why it is turned off, if it is. */
  offReason: text(),
  /** Nothing is sent before then: a rate limit, a pause after a failure, or a send under way. */
  notBefore: time().notNull(),
  createdAt: time().notNull(),
});

export const webhookDeliveries = sqliteTable(
  'webhook_deliveries',
  {
    id: serial(),
    webhookId: text()
      .notNull()
      .references(() => webhooks.id, { onDelete: 'cascade' }),
    notice: json<Notice>().notNull(),
    state: text({ enum: ['waiting', 'sent', 'failed'] }).notNull(),
    failures: integer().notNull(),
    problem: text(),
    createdAt: time().notNull(),
  },
  (table) => [index('deliveries_by_webhook').on(table.webhookId, table.state, table.id)],
);
