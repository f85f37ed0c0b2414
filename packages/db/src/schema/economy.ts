import { index, primaryKey, real, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { boolean, json, time } from './columns';
import { serverId } from './servers';
import { spawns } from './spawns';

const subject = () => ({
  serverId: serverId(),
  /** With `money`, `item` is an account's name. */
  unit: text({ enum: ['item', 'money'] }).notNull(),
  item: text().notNull(),
});

// Sums are doubles: exact up to 2^53, and no cheater's amounts can make them overflow.
const rollUp = () => ({
  ...subject(),
  span: text({ enum: ['hour', 'day'] }).notNull(),
  start: time().notNull(),
  created: real().notNull(),
  destroyed: real().notNull(),
});

/** The ledger added up for charts. The empty `item` stands for all of its unit. */
export const flowsBySource = sqliteTable(
  'flows_by_source',
  { ...rollUp(), cause: text().notNull() },
  (table) => [
    primaryKey({
      columns: [table.unit, table.item, table.span, table.start, table.serverId, table.cause],
    }),
  ],
);

/** The ledger added up for comparing items. */
export const flowsByItem = sqliteTable('flows_by_item', rollUp(), (table) => [
  primaryKey({ columns: [table.span, table.start, table.serverId, table.unit, table.item] }),
]);

/** What pruned lines came to, so that an inventory's ledger still adds up to what it holds. */
export const carriedForward = sqliteTable(
  'carried_forward',
  { ...subject(), inventoryId: text().notNull(), balance: real().notNull() },
  (table) => [primaryKey({ columns: [table.serverId, table.inventoryId, table.unit, table.item] })],
);

/** A serial that the mirror has in several places, which may be only a move that is half told. */
export const serialSuspects = sqliteTable(
  'serial_suspects',
  {
    serverId: serverId(),
    item: text().notNull(),
    serial: text().notNull(),
    /** Who held it. With other holders, the suspicion starts afresh. */
    holders: text().notNull(),
    /** When each holder's copy had last been read at the start, by its server's clock. */
    readings: json<number[]>().notNull(),
    /** From then on, two of them were known to be no stale copies. */
    certainSince: time(),
    isRaised: boolean().notNull(),
  },
  (table) => [primaryKey({ columns: [table.serverId, table.item, table.serial] })],
);

export const reversals = sqliteTable(
  'reversals',
  {
    spawnId: text()
      .primaryKey()
      .references(() => spawns.id, { onDelete: 'cascade' }),
    /** Some parts of the spawn are still on their way, and are to be taken back once they land. */
    isFollowing: boolean().notNull(),
    reason: text().notNull(),
    staff: text().notNull(),
    createdAt: time().notNull(),
  },
  (table) => [index('reversals_following').on(table.isFollowing)],
);
