import type { ClientMachine } from '../../client/machine';
import { nativesOn } from '../define';
import { deleteEntity, entityField, entityGetter, entitySetter } from '../entity-helpers';

const native = nativesOn<ClientMachine>();

/** Peds die at this health, not at zero. */
const FATAL_PED_HEALTH = 100;

/** What a ped's `scenario` shows when the game would have picked one from its surroundings. */
export const NEAREST_SCENARIO = '(nearest)';

export const clientEntityNatives = {
  DeletePed: deleteEntity,
  DeleteObject: deleteEntity,
  DeleteVehicle: deleteEntity,
  SetEntityAsMissionEntity: entitySetter(['bool', 'bool'], (entity) => {
    entity.isMissionEntity = true;
  }),
  SetEntityAsNoLongerNeeded: entitySetter([], (entity) => {
    entity.isMissionEntity = false;
  }),
  NetworkGetEntityIsNetworked: entityGetter('bool', false, (entity) => entity.networkId !== 0),

  IsEntityAPed: entityGetter('bool', false, (entity) => entity.kind === 'ped'),
  IsEntityAVehicle: entityGetter('bool', false, (entity) => entity.kind === 'vehicle'),
  IsEntityAnObject: entityGetter('bool', false, (entity) => entity.kind === 'object'),

  SetEntityCoordsNoOffset: entitySetter(['float', 'float', 'float'], (entity, x, y, z) =>
    entity.moveTo({ x, y, z }),
  ),
  PlaceObjectOnGroundProperly: native(['int'], 'bool', ({ machine }, handle) => {
    const object = machine.entityArgument(handle);
    const ground = object && machine.terrain.groundBelow(object.position);
    if (object && ground !== undefined) object.moveTo({ ...object.position, z: ground });
    return ground !== undefined;
  }),
  SetEntityCollision: entitySetter(['bool', 'bool'], (entity, collides) => {
    entity.collides = collides;
  }),
  SetEntityAlpha: entitySetter(['int', 'bool'], (entity, alpha) => {
    entity.alpha = alpha;
  }),
  SetEntityHealth: entityField('int', 'health'),
  SetEntityInvincible: entityField('bool', 'invincible'),
  SetBlockingOfNonTemporaryEvents: entityField('bool', 'ignoresEvents'),
  IsEntityDead: entityGetter(
    'bool',
    true,
    (entity) => entity.health <= (entity.kind === 'ped' ? FATAL_PED_HEALTH : 0),
  ),
  HasCollisionLoadedAroundEntity: native(['int'], 'bool', ({ machine }, handle) => {
    const entity = machine.entityArgument(handle);
    return entity !== undefined && machine.terrain.hasCollisionAt(entity.position);
  }),
  GetGroundZFor_3dCoord: native(
    ['float', 'float', 'float', 'bool'],
    'bool,float',
    ({ machine }, x, y, z) => {
      const ground = machine.terrain.groundBelow({ x, y, z });
      return [ground !== undefined, ground ?? 0] as const;
    },
  ),

  GetAmmoInPedWeapon: native(
    ['int', 'hash'],
    'int',
    ({ machine }, ped, weapon) => machine.entities.get(ped)?.weapons.get(weapon) ?? 0,
  ),
  TaskStartScenarioInPlace: entitySetter(
    ['string', 'int', 'bool'],
    (ped, scenario, timeToLeave) => {
      ped.scenario = scenario;
      ped.idlesForever = timeToLeave < 0;
    },
  ),
  TaskUseNearestScenarioToCoordWarp: entitySetter(
    ['float', 'float', 'float', 'float', 'int'],
    (ped) => {
      ped.scenario = NEAREST_SCENARIO;
    },
  ),
  TaskPlayAnim: native(
    ['int', 'string', 'string', 'float', 'float', 'int', 'int', 'float', 'bool', 'bool', 'bool'],
    'void',
    ({ machine }, handle, dictionary, name) => {
      const ped = machine.entityArgument(handle);
      if (ped && machine.animations.hasLoaded(dictionary)) ped.animation = { dictionary, name };
    },
  ),
};
