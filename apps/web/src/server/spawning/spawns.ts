import { randomUUID } from 'node:crypto';
import { type JsonObject, jsonEquals } from '@hotdrop/core/content';
import type { Queries, SpawnRow } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { UserError } from '../errors';
import { requireServer, type ServerServices } from '../servers/servers';
import { requireCharacters } from './audiences';
import { actionOf, describeGift, requireServings } from './gifts';

type Spawn = Pick<SpawnRow, 'id' | 'serverId' | 'gift' | 'servings' | 'reason'>;

/** The caller picks `id`, so that a double click or a retried request makes one spawn. */
type SpawnRequest = Spawn & Pick<SpawnRow, 'audience'> & { characterIds: string[] };

export async function readSpawn({ spawns }: Queries, id: string) {
  const spawn = await spawns.find(id);
  if (!spawn) throw new UserError('not_found', 'There is no such spawn.');
  return spawn;
}

function record(
  { audit }: Queries,
  actor: Actor,
  action: string,
  label: string,
  after: JsonObject,
) {
  return audit.record(actor, [{ action, targetKind: 'spawn', targetKey: label, after }]);
}

/** Adds a command for each character, if the gift is still what staff confirmed. */
async function address(queries: Queries, actor: Actor, spawn: Spawn, characterIds: string[]) {
  const { id: spawnId, serverId, gift, reason } = spawn;
  const server = await requireServer(queries, serverId);
  const { label, servings } = await describeGift(queries, server, gift);
  requireServings(servings, spawn.servings);
  const common = { spawnId, serverId, action: actionOf(gift), reason, staff: actor.name };
  await queries.commands.addAll(
    characterIds.map((characterId) => ({ ...common, id: randomUUID(), characterId })),
  );
  const players = characterIds.length;
  return { label, summary: { spawn: spawnId, server: server.name, ...gift, players, reason } };
}

async function isRepeatOf({ spawns }: Queries, earlier: SpawnRow, request: SpawnRequest) {
  const recipients = (await spawns.commandsOf(earlier.id)).map(({ characterId }) => characterId);
  return jsonEquals(
    [earlier.serverId, earlier.gift, recipients.sort()],
    [request.serverId, request.gift, request.characterIds.toSorted()],
  );
}

export async function createSpawn(services: ServerServices, actor: Actor, request: SpawnRequest) {
  const { characterIds, ...spawn } = request;
  await services.db.transaction(async (queries) => {
    const earlier = await queries.spawns.find(spawn.id);
    if (earlier && (await isRepeatOf(queries, earlier, request))) return;
    if (earlier) {
      const why = 'This spawn has been sent already, with other players or another gift.';
      throw new UserError('conflict', why);
    }

    await requireCharacters(queries, spawn.serverId, characterIds);
    const { label, summary } = await address(queries, actor, spawn, characterIds);
    await queries.spawns.add({ ...spawn, label, staff: actor.name });
    await record(queries, actor, 'spawn.create', label, { ...summary, to: spawn.audience });
  });
  services.changes.announce('commands', 'audit');
  services.agents.deliverCommands(spawn.serverId);
  return { id: spawn.id };
}

export async function failedCommandsOf({ spawns }: Queries, id: string) {
  return (await spawns.commandsOf(id)).filter(({ state }) => state === 'failed');
}

/**
 * A new command takes the place of each of these that failed. So a repeat of the request, or a
 * colleague's at the same moment, finds none of them left.
 */
export async function resendFailed(
  { db, changes, agents }: ServerServices,
  actor: Actor,
  { id, commandIds, reason }: { id: string; commandIds: string[]; reason: string },
) {
  const confirmed = new Set(commandIds);
  const { serverId, players } = await db.transaction(async (queries) => {
    const spawn = await readSpawn(queries, id);
    const failed = (await failedCommandsOf(queries, id)).filter((each) => confirmed.has(each.id));
    if (failed.length > 0) {
      await queries.spawns.dismiss(failed.map((each) => each.id));
      const characterIds = failed.flatMap(({ characterId }) => characterId ?? []);
      const { summary } = await address(queries, actor, { ...spawn, reason }, characterIds);
      await record(queries, actor, 'spawn.resend', spawn.label, summary);
    }
    return { serverId: spawn.serverId, players: failed.length };
  });
  changes.announce('commands', 'audit');
  agents.deliverCommands(serverId);
  return { players };
}

export async function cancelSpawn({ db, changes }: ServerServices, actor: Actor, id: string) {
  const players = await db.transaction(async (queries) => {
    const { label } = await readSpawn(queries, id);
    const cancelled = await queries.spawns.cancelWaiting(id);
    if (cancelled === 0) throw new UserError('refused', 'Nothing of this spawn waits any more.');
    await record(queries, actor, 'spawn.cancel', label, { spawn: id, players: cancelled });
    return cancelled;
  });
  changes.announce('commands', 'audit');
  return { players };
}
