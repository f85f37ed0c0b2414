import type { Rights } from '@hotdrop/core/access';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { json } from './columns';

/** The roles that a team has made. The four built-in ones are in core. */
export const roles = sqliteTable('roles', {
  id: text().primaryKey(),
  name: text().notNull(),
  description: text().notNull(),
  rights: json<Rights>().notNull(),
  version: integer().notNull(),
});
