import { distance, type Position } from '@hotdrop/core/world';
import { positionOf } from '../world/sweep';
import type { Aim, EntityType, Option } from './model';

// The longest distance that staff can give an option, and room for a camera behind the player.
const RAY_METRES = 60;
const EVERYTHING_SOLID = 1 | 2 | 4 | 8 | 16;
const IGNORE_NO_COLLISION = 4;
const BONE_REACH = 1;
const OFFSET_REACH = 1;
const ENTITY_TYPES: Record<number, EntityType> = { 1: 'ped', 2: 'vehicle', 3: 'object' };

const fromList = ([x = 0, y = 0, z = 0]: number[]): Position => ({ x, y, z });

function modelOf(entity: number): number | undefined {
  try {
    return GetEntityModel(entity) | 0;
  } catch {
    // Parts of the map have handles too, and the game throws for most of them.
    return undefined;
  }
}

export function describeAim(entity: number, coords: Position): Aim {
  const aim = { entity, coords, distance: distance(positionOf(PlayerPedId()), coords) };
  if (!entity) return aim;
  const type = ENTITY_TYPES[GetEntityType(entity)];
  if (!type) return { ...aim, model: modelOf(entity) };
  return {
    ...aim,
    type: type === 'ped' && IsPedAPlayer(entity) ? 'player' : type,
    model: modelOf(entity),
    netId: NetworkGetEntityIsNetworked(entity) ? NetworkGetNetworkIdFromEntity(entity) : undefined,
  };
}

/** Synchronous, because qb-target's `canInteract` cannot wait for a result. */
export function castRay(): Aim {
  const from = fromList(GetFinalRenderedCamCoord());
  const degrees = fromList(GetFinalRenderedCamRot(2));
  const [pitch, yaw] = [(degrees.x * Math.PI) / 180, (degrees.z * Math.PI) / 180];
  const to = {
    x: from.x - Math.sin(yaw) * Math.cos(pitch) * RAY_METRES,
    y: from.y + Math.cos(yaw) * Math.cos(pitch) * RAY_METRES,
    z: from.z + Math.sin(pitch) * RAY_METRES,
  };
  const probe = StartExpensiveSynchronousShapeTestLosProbe(
    ...([from.x, from.y, from.z, to.x, to.y, to.z] as const),
    EVERYTHING_SOLID,
    PlayerPedId(),
    IGNORE_NO_COLLISION,
  );
  const [, hasHit, coords, , entity] = GetShapeTestResult(probe);
  return hasHit ? describeAim(entity, fromList(coords)) : describeAim(0, to);
}

/** The index of the nearest of these bones that is within reach of the aim. */
export function aimedBone({ entity, type, coords }: Aim, bones: string[]): number | undefined {
  if (!type) return undefined;
  const away = (bone: number) =>
    distance(fromList(GetWorldPositionOfEntityBone(entity, bone)), coords);
  return bones
    .map((name) => GetEntityBoneIndexByName(entity, name))
    .filter((bone) => bone !== -1 && away(bone) <= BONE_REACH)
    .sort((a, b) => away(a) - away(b))[0];
}

export function isAtOffset({ entity, type, coords }: Aim, { offset }: Option): boolean {
  if (!offset) return true;
  if (!type) return false;
  const spot = GetOffsetFromEntityInWorldCoords(entity, offset.x, offset.y, offset.z);
  return distance(fromList(spot), coords) <= OFFSET_REACH;
}
