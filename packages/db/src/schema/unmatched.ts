import { integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { time } from './columns';

/** What players said to a voice action in vain. Nothing here says who, or on which server. */
export const unmatchedSentences = sqliteTable(
  'unmatched_sentences',
  {
    document: text().notNull(),
    sentence: text().notNull(),
    count: integer().notNull(),
    /** The start of the day on which it was last said, since a time of day would tell on a player. */
    lastDay: time().notNull(),
  },
  (table) => [primaryKey({ columns: [table.document, table.sentence] })],
);
