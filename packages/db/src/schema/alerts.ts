import { index, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core';
import { serial, time } from './columns';
import { serverId } from './servers';

export const alerts = sqliteTable(
  'alerts',
  {
    id: serial(),
    serverId: serverId(),
    type: text({ enum: ['rise', 'duplicateSerial'] }).notNull(),
    /** Names the occasion, which is raised once. */
    key: text().notNull(),
    /** With `money`, `item` is an account's name. */
    unit: text({ enum: ['item', 'money'] }).notNull(),
    item: text().notNull(),
    serial: text(),
    /** Plain text, which can hold what players and scripts wrote. */
    title: text().notNull(),
    message: text().notNull(),
    raisedAt: time().notNull(),
    dismissedAt: time(),
    dismissedBy: text(),
  },
  (table) => [
    uniqueIndex('alerts_by_key').on(table.serverId, table.type, table.key),
    index('alerts_by_dismissal').on(table.dismissedAt, table.id),
  ],
);
