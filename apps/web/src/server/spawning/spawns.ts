import { type JsonObject, jsonEquals } from '@hotdrop/core/content';
import type { ProposalRow, Queries, SpawnRow } from '@hotdrop/db';
import { type Actor, requirePermission } from '../auth/actor';
import { UserError } from '../errors';
import { sha256 } from '../hashing';
import { type Granted, holdGrant } from '../review/grant-gate';
import { type Pending, requireOpen } from '../review/proposals';
import { grantValue } from '../review/worth';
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

/** Refuses a gift that is no longer what staff confirmed. */
async function requireGift(queries: Queries, spawn: Spawn) {
  const server = await requireServer(queries, spawn.serverId);
  const { label, servings } = await describeGift(queries, server, spawn.gift);
  requireServings(servings, spawn.servings);
  return { server, label };
}

/** `origin` is the id of the spawn, or of the failed command that this one takes the place of. */
type Recipient = { origin: string; characterId: string };

/** Never random: if a restored backup lets it be issued again, the agent knows that it has run. */
const commandIdOf = ({ origin, characterId }: Recipient) =>
  sha256(JSON.stringify([origin, characterId])).slice(0, 32);

/** Adds a command for each character. Gives what the audit log keeps of that. */
async function address(queries: Queries, actor: Actor, spawn: Spawn, recipients: Recipient[]) {
  const { id: spawnId, serverId, gift, reason } = spawn;
  const server = await requireServer(queries, serverId);
  const common = { spawnId, serverId, action: actionOf(gift), reason, staff: actor.name };
  await queries.commands.addAll(
    recipients.map((each) => ({ ...common, id: commandIdOf(each), characterId: each.characterId })),
  );
  return { spawn: spawnId, server: server.name, ...gift, players: recipients.length, reason };
}

/** Stores a new spawn, or a proposal in its place. */
export async function enterSpawn(
  queries: Queries,
  actor: Actor,
  request: SpawnRequest,
  approved?: ProposalRow,
): Promise<Pending | undefined> {
  const { characterIds, ...spawn } = request;
  requirePermission(actor, 'players.give', spawn);
  const [first] = await requireCharacters(queries, spawn.serverId, characterIds);
  const { server, label } = await requireGift(queries, spawn);

  const players = characterIds.length;
  const recipients = players === 1 ? first?.name : `${players.toLocaleString('en')} players`;
  const grant = {
    subject: { type: 'spawn', request } as const,
    title: `Spawn ${spawn.gift.count} × ${label} for ${recipients}`,
    worth: await grantValue(queries, server, { action: actionOf(spawn.gift), players }),
  };
  const proposal = await holdGrant(queries, actor, grant, approved);
  if (proposal) return proposal;

  const parts = [...new Set(characterIds)].map((characterId) => ({
    origin: spawn.id,
    characterId,
  }));
  const summary = await address(queries, actor, spawn, parts);
  await queries.spawns.add({ ...spawn, label, staff: actor.name });
  await record(queries, actor, 'spawn.create', label, { ...summary, to: spawn.audience });
  return undefined;
}

type Delivery = Pick<SpawnRequest, 'serverId' | 'gift' | 'characterIds'>;

function requireRepeat(earlier: Delivery | undefined, request: Delivery): void {
  const essence = (each: Delivery) => [each.serverId, each.gift, each.characterIds.toSorted()];
  if (earlier && jsonEquals(essence(earlier), essence(request))) return;
  const why = 'This spawn has been sent already, with other players or another gift.';
  throw new UserError('conflict', why);
}

export async function createSpawn(
  services: ServerServices,
  actor: Actor,
  request: SpawnRequest,
): Promise<Granted> {
  const { id, serverId } = request;
  requirePermission(actor, 'players.give', { serverId });
  const proposal = await services.db.transaction(async (queries) => {
    const earlier = await queries.spawns.find(id);
    if (earlier) {
      const commands = await queries.spawns.commandsOf(id);
      const characterIds = commands.flatMap(({ characterId }) => characterId ?? []);
      requireRepeat({ ...earlier, characterIds }, request);
      return undefined;
    }
    const held = await queries.proposals.find(id);
    if (!held) return enterSpawn(queries, actor, request);
    requireRepeat(held.subject.type === 'spawn' ? held.subject.request : undefined, request);
    return requireOpen(held);
  });
  services.changes.announce(proposal ? 'reviews' : 'commands', 'audit');
  services.agents.deliverCommands(serverId);
  return { id, proposal };
}

export async function failedCommandsOf({ spawns }: Queries, id: string) {
  return (await spawns.commandsOf(id)).filter(({ state }) => state === 'failed');
}

/**
 * A new command takes the place of each of these that failed. So a repeat of the request, or a
 * colleague's at the same moment, finds none of them left. Review has counted them already.
 */
export async function resendFailed(
  { db, changes, agents }: ServerServices,
  actor: Actor,
  { id, commandIds, reason }: { id: string; commandIds: string[]; reason: string },
) {
  const confirmed = new Set(commandIds);
  const { serverId, players } = await db.transaction(async (queries) => {
    const spawn = await readSpawn(queries, id);
    requirePermission(actor, 'players.give', spawn);
    if (await queries.reversals.find(id)) {
      throw new UserError('refused', 'This spawn has been reversed.');
    }
    const failed = (await failedCommandsOf(queries, id)).filter((each) => confirmed.has(each.id));
    if (failed.length > 0) {
      await queries.spawns.dismiss(failed.map((each) => each.id));
      const parts = failed.flatMap(({ id: origin, characterId }) =>
        characterId === null ? [] : { origin, characterId },
      );
      await requireGift(queries, spawn);
      const summary = await address(queries, actor, { ...spawn, reason }, parts);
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
    const { label, serverId } = await readSpawn(queries, id);
    requirePermission(actor, 'players.give', { serverId });
    const cancelled = await queries.spawns.cancelWaiting(id);
    if (cancelled === 0) throw new UserError('refused', 'Nothing of this spawn waits any more.');
    await record(queries, actor, 'spawn.cancel', label, { spawn: id, players: cancelled });
    return cancelled;
  });
  changes.announce('commands', 'audit');
  return { players };
}
