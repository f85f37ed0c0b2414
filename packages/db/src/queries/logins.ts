import { randomUUID } from 'node:crypto';
import { and, eq, type SQL } from 'drizzle-orm';
import { alias } from 'drizzle-orm/sqlite-core';
import { account, twoFactor, user, verification } from '../schema';
import type { Orm } from './support';

export type DiscordAccount = { id: string; username: string };

/** A member, with the ways in which they sign in. */
export type Login = {
  id: string;
  name: string;
  role: string;
  hasPassword: boolean;
  hasTwoFactor: boolean;
  discordName: string | null;
};

const password = alias(account, 'password');
const discord = alias(account, 'discord');

export function loginQueries(orm: Orm) {
  async function select(condition?: SQL): Promise<Login[]> {
    const rows = await orm
      .select({
        id: user.id,
        name: user.name,
        role: user.role,
        hasTwoFactor: user.twoFactorEnabled,
        passwordId: password.id,
        discordName: discord.label,
      })
      .from(user)
      .leftJoin(password, and(eq(password.userId, user.id), eq(password.providerId, 'credential')))
      .leftJoin(discord, and(eq(discord.userId, user.id), eq(discord.providerId, 'discord')))
      .where(condition)
      .orderBy(user.createdAt);
    return rows.map(({ passwordId, ...login }) => ({ ...login, hasPassword: passwordId !== null }));
  }

  async function find(condition: SQL): Promise<Login | undefined> {
    return (await select(condition))[0];
  }

  async function write(
    userId: string,
    providerId: string,
    fields: { accountId: string; password?: string; label?: string },
  ) {
    const set = { ...fields, updatedAt: new Date() };
    await orm
      .insert(account)
      .values({ ...set, id: randomUUID(), userId, providerId, createdAt: new Date() })
      .onConflictDoUpdate({ target: [account.userId, account.providerId], set });
  }

  return {
    list: () => select(),
    find: (memberId: string) => find(eq(user.id, memberId)),
    findByName: (name: string) => find(eq(user.username, name.toLowerCase())),
    findByDiscord: (discordId: string) => find(eq(discord.accountId, discordId)),

    setPassword: (memberId: string, hash: string) =>
      write(memberId, 'credential', { accountId: memberId, password: hash }),

    linkDiscord: (memberId: string, { id, username }: DiscordAccount) =>
      write(memberId, 'discord', { accountId: id, label: username }),

    async unlinkDiscord(memberId: string): Promise<void> {
      await orm
        .delete(account)
        .where(and(eq(account.userId, memberId), eq(account.providerId, 'discord')));
    },

    async clearTwoFactor(memberId: string): Promise<void> {
      await orm.delete(twoFactor).where(eq(twoFactor.userId, memberId));
      await orm.update(user).set({ twoFactorEnabled: false }).where(eq(user.id, memberId));
    },

    /** Drops the sign-ins that have passed the password and wait for a code. */
    async dropChallenges(memberId: string): Promise<void> {
      await orm.delete(verification).where(eq(verification.value, memberId));
    },
  };
}
