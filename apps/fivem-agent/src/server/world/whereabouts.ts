import type { DashboardRequests, Whereabouts } from '@hotdrop/core/protocol';
import { distance, feetOf, type Position } from '@hotdrop/core/world';
import type { Agent } from '../agent';
import type { Character, FrameworkPort } from '../ports/framework-port';

const FATAL_HEALTH = 100;
const LEASH_METRES = 10;

/** The server's own view of a player. `position` is the ped's, about a metre above the ground. */
export type Body = { ped: number; position: Position; bucket: number; isDead: boolean };

export function positionOf(entity: number): Position {
  const [x = 0, y = 0, z = 0] = GetEntityCoords(entity);
  return { x, y, z };
}

/** A client reports its own position, and may report anything. */
const isPlausible = ({ x, y, z }: Position) =>
  Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) < 1e6;

/** Undefined until their ped exists, and always without OneSync. */
export function bodyOf(source: number): Body | undefined {
  const ped = GetPlayerPed(String(source));
  if (!ped || !DoesEntityExist(ped)) return undefined;
  const position = positionOf(ped);
  if (!isPlausible(position)) return undefined;
  const bucket = GetPlayerRoutingBucket(String(source));
  return { ped, position, bucket, isDead: GetEntityHealth(ped) <= FATAL_HEALTH };
}

/** Gives a test of whether the player is alive and still about where they are now. */
export function leash(source: number): () => boolean {
  const start = bodyOf(source);
  return () => {
    const body = bodyOf(source);
    if (!start || !body || body.isDead || body.bucket !== start.bucket) return false;
    return distance(body.position, start.position) <= LEASH_METRES;
  };
}

export const isAdmin = (source: number) =>
  Boolean(IsPlayerAceAllowed(String(source), 'command.hotdrop'));

export function whereaboutsOf({ characterId, name, source }: Character): Whereabouts | undefined {
  const body = bodyOf(source);
  if (!body) return undefined;
  const { ped, position, bucket } = body;
  const heading = Number.isFinite(GetEntityHeading(ped)) ? GetEntityHeading(ped) : 0;
  return {
    characterId,
    name,
    position: feetOf(position),
    heading,
    bucket,
    isAdmin: isAdmin(source),
  };
}

export function allWhereabouts(framework: FrameworkPort): Whereabouts[] {
  return framework.online().flatMap((character) => whereaboutsOf(character) ?? []);
}

/** Gives the reason for a refusal. */
export function teleportAdmin(
  { framework, clients }: Agent,
  { characterId, position, heading }: DashboardRequests['teleport'],
): string | null {
  const source = framework.byCharacterId(characterId)?.source;
  if (source === undefined) return 'That character is not online.';
  if (!isAdmin(source)) return 'That player does not have the ACE command.hotdrop.';
  clients.send(source, () => ['effect', { type: 'teleport', position, heading }]);
  return null;
}
