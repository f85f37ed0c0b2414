import { index, integer, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core';
import { boolean, time } from './columns';

// better-auth reads and writes all but the last of these tables, and fixes their names and fields.

const date = () => integer({ mode: 'timestamp_ms' });
const timestamps = () => ({ createdAt: date().notNull(), updatedAt: date().notNull() });

export const user = sqliteTable('users', {
  id: text().primaryKey(),
  name: text().notNull(),
  email: text().notNull().unique(),
  emailVerified: boolean().notNull(),
  image: text(),
  username: text().unique(),
  displayUsername: text(),
  role: text().notNull().default('viewer'),
  twoFactorEnabled: boolean().notNull().default(false),
  ...timestamps(),
});

const userId = () =>
  text()
    .notNull()
    .references(() => user.id, { onDelete: 'cascade' });

export const session = sqliteTable(
  'sessions',
  {
    id: text().primaryKey(),
    userId: userId(),
    token: text().notNull().unique(),
    expiresAt: date().notNull(),
    ipAddress: text(),
    userAgent: text(),
    ...timestamps(),
  },
  (table) => [index('sessions_by_user').on(table.userId)],
);

export const account = sqliteTable(
  'accounts',
  {
    id: text().primaryKey(),
    userId: userId(),
    accountId: text().notNull(),
    providerId: text().notNull(),
    password: text(),
    accessToken: text(),
    refreshToken: text(),
    idToken: text(),
    accessTokenExpiresAt: date(),
    refreshTokenExpiresAt: date(),
    scope: text(),
    /** Hotdrop's own: the name on Discord, which is only ever shown. */
    label: text(),
    ...timestamps(),
  },
  (table) => [
    uniqueIndex('accounts_by_user').on(table.userId, table.providerId),
    uniqueIndex('accounts_by_provider').on(table.providerId, table.accountId),
  ],
);

export const verification = sqliteTable('verifications', {
  id: text().primaryKey(),
  identifier: text().notNull(),
  value: text().notNull(),
  expiresAt: date().notNull(),
  ...timestamps(),
});

export const twoFactor = sqliteTable('two_factors', {
  id: text().primaryKey(),
  userId: userId().unique(),
  secret: text().notNull(),
  backupCodes: text().notNull(),
  verified: boolean().notNull(),
  failedVerificationCount: integer().notNull().default(0),
  lockedUntil: date(),
});

export const invitations = sqliteTable('invitations', {
  id: text().primaryKey(),
  tokenHash: text().notNull().unique(),
  role: text().notNull(),
  note: text().notNull(),
  makerId: userId(),
  createdAt: time().notNull(),
  expiresAt: time().notNull(),
});
