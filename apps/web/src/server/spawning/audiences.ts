import type { Audience, Gift, Queries } from '@hotdrop/db';
import { fieldError, UserError } from '../errors';
import { requireServer } from '../servers/servers';
import { describeGift } from './gifts';

export const MAX_RECIPIENTS = 10_000;
const NAMES_SHOWN = 5;

export async function requireCharacters({ characters }: Queries, serverId: string, ids: string[]) {
  const found = await characters.findMany(serverId, ids);
  const known = new Set(found.map(({ characterId }) => characterId));
  const unknown = ids.find((id) => !known.has(id));
  if (unknown === undefined) return found;
  throw new UserError('not_found', `That server has no character "${unknown}".`);
}

type Plan = { serverId: string; gift: Gift; audience: Audience; characterIds: string[] };

async function membersOf(queries: Queries, { serverId, audience, characterIds }: Plan) {
  if (audience.type === 'selection') return requireCharacters(queries, serverId, characterIds);
  const { characters } = queries;
  if (audience.type === 'everyone') return characters.roster(serverId, { onlineOnly: true });
  const onlineOnly = !audience.includesOffline;
  const members = await characters.roster(serverId, { onlineOnly, job: audience.job });
  if (members.length > 0) return members;
  throw fieldError('job', `Nobody ${onlineOnly ? 'who is online ' : ''}has this job.`);
}

/** What staff confirm. The spawn then goes to these characters, whoever comes or goes meanwhile. */
export async function previewSpawn(queries: Queries, plan: Plan) {
  const server = await requireServer(queries, plan.serverId);
  const described = await describeGift(queries, server, plan.gift);
  const members = await membersOf(queries, plan);
  if (members.length === 0) throw new UserError('refused', `Nobody is online on "${server.name}".`);
  if (members.length > MAX_RECIPIENTS) {
    const why = `That is ${members.length} players, and one spawn takes up to ${MAX_RECIPIENTS}.`;
    throw new UserError('refused', why);
  }
  return {
    ...described,
    characterIds: members.map(({ characterId }) => characterId),
    someNames: members.slice(0, NAMES_SHOWN).map(({ name }) => name),
    offline: members.filter(({ source }) => source === null).length,
  };
}
