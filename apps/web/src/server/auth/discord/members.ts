import type { DiscordAccount, Queries } from '@hotdrop/db';
import { UserError } from '../../errors';
import { admit } from '../invitations';
import { recordOwn, requireLogin } from '../logins';

// Leaves room for a number within the 30 characters of a username.
const MAX_STEM_LENGTH = 26;

/** Discord's id decides. A name can be taken by anyone, on either side. */
export async function findLinkedMember({ logins }: Queries, discord: DiscordAccount) {
  const member = await logins.findByDiscord(discord.id);
  if (!member) {
    throw new UserError(
      'forbidden',
      `The Discord account ${discord.username} is not linked to a member. Sign in with your password and link it on your account page, or ask for an invitation.`,
    );
  }
  if (member.discordName !== discord.username) await logins.linkDiscord(member.id, discord);
  return member;
}

export async function linkMember(queries: Queries, memberId: string, discord: DiscordAccount) {
  if (await queries.logins.findByDiscord(discord.id)) {
    throw new UserError(
      'conflict',
      `The Discord account ${discord.username} is linked to a member already.`,
    );
  }
  const member = await requireLogin(queries, memberId);
  await queries.logins.linkDiscord(memberId, discord);
  await recordOwn(queries, member, 'linkDiscord', {
    discordId: discord.id,
    discordName: discord.username,
  });
}

async function freeName({ logins }: Queries, wanted: string): Promise<string> {
  const stem = wanted
    .replace(/[^\w.]/g, '')
    .slice(0, MAX_STEM_LENGTH)
    .padEnd(3, '_');
  let name = stem;
  for (let number = 2; await logins.findByName(name); number++) name = `${stem}${number}`;
  return name;
}

export async function admitByDiscord(queries: Queries, tokenHash: string, discord: DiscordAccount) {
  const username = await freeName(queries, discord.username);
  const member = await admit(queries, tokenHash, { username });
  await linkMember(queries, member.id, discord);
  return member;
}
