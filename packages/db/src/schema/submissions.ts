import type { KeptAnswer } from '@hotdrop/core/forms';
import { index, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { json, serial, time } from './columns';
import { serverId } from './servers';

/** What players sent in through staff's forms, with the names and labels of that moment. */
export const submissions = sqliteTable(
  'submissions',
  {
    id: serial(),
    serverId: serverId(),
    at: time().notNull(),
    form: text().notNull(),
    formLabel: text().notNull(),
    button: text().notNull(),
    characterId: text().notNull(),
    characterName: text().notNull(),
    answers: json<KeptAnswer[]>().notNull(),
    searchText: text().notNull(),
  },
  (table) => [
    index('submissions_by_form').on(table.form, table.id, table.serverId),
    index('submissions_by_character').on(table.characterId, table.id),
    index('submissions_by_server').on(table.serverId, table.id),
    index('submissions_by_time').on(table.at),
  ],
);
