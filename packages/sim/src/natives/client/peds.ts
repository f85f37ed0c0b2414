import type { ClientMachine } from '../../client/machine';
import { boneIndex, bonePosition } from '../../client/shapes';
import type { Entity } from '../../engine/entities';
import { appendBounded } from '../../support/bounded-log';
import { ORIGIN } from '../../support/position';
import { nativesOn } from '../define';
import { entityField, entityGetter, entitySetter } from '../entity-helpers';

const native = nativesOn<ClientMachine>();

const SPEECH_LIMIT = 100;

const propsOf = ({ looks }: Entity) => (looks.props === 'random' ? {} : looks.props);

const resetClothes = (base: Entity['looks']['base']) =>
  entitySetter([], (ped) => Object.assign(ped.looks, { base, components: {} }));

/** `plain` is the answer for a place that no script has dressed. */
const lookGetter = (part: 'component' | 'prop', field: 0 | 1, plain: number) =>
  native(['int', 'int'], 'int', ({ machine }, handle, id) => {
    const ped = machine.entityArgument(handle);
    return (ped && (part === 'prop' ? propsOf(ped) : ped.looks.components)[id]?.[field]) ?? plain;
  });

export const pedNatives = {
  GetPedDrawableVariation: lookGetter('component', 0, 0),
  GetPedTextureVariation: lookGetter('component', 1, 0),
  GetPedPropIndex: lookGetter('prop', 0, -1),
  GetPedPropTextureIndex: lookGetter('prop', 1, -1),
  SetPedDefaultComponentVariation: resetClothes('default'),
  SetPedRandomComponentVariation: resetClothes('random'),
  SetPedComponentVariation: entitySetter(
    ['int', 'int', 'int', 'int'],
    (ped, component, ...look) => {
      ped.looks.components[component] = look;
    },
  ),
  SetPedRandomProps: entitySetter([], (ped) => {
    ped.looks.props = 'random';
  }),
  SetPedPropIndex: entitySetter(['int', 'int', 'int', 'bool'], (ped, anchor, drawable, texture) => {
    ped.looks.props = { ...propsOf(ped), [anchor]: [drawable, texture] };
  }),
  ClearPedProp: entitySetter(['int'], (ped, anchor) => delete propsOf(ped)[anchor]),
  ClearAllPedProps: entitySetter([], (ped) => {
    ped.looks.props = {};
  }),
  IsPedMale: native(['int'], 'bool', ({ machine }, handle) => {
    const ped = machine.entityArgument(handle);
    return ped !== undefined && !machine.catalogue.isFemale(ped.model);
  }),

  SetPedCanRagdoll: entityField('bool', 'canRagdoll'),
  GetEntityMaxHealth: entityGetter('int', 0, ({ kind }) => (kind === 'ped' ? 200 : 1000)),
  PlayPedAmbientSpeechNative: entitySetter(['string', 'string'], (ped, line) =>
    appendBounded(ped.speech, line, SPEECH_LIMIT),
  ),
  TaskLookAtEntity: entitySetter(['int', 'int', 'int', 'int'], (ped, target) => {
    ped.looksAt = target;
  }),
  IsPedUsingAnyScenario: entityGetter('bool', false, (ped) => ped.scenario !== undefined),
  IsEntityPlayingAnim: native(
    ['int', 'string', 'string', 'int'],
    'bool',
    ({ machine }, handle, dictionary, name) => {
      const animation = machine.entityArgument(handle)?.animation;
      return animation?.dictionary === dictionary && animation.name === name;
    },
  ),
  // Unlike in other natives, the clip comes before its dictionary.
  PlayFacialAnim: native(
    ['int', 'string', 'string'],
    'void',
    ({ machine }, handle, name, dictionary) => {
      const ped = machine.entityArgument(handle);
      if (ped && machine.animations.hasLoaded(dictionary)) {
        ped.facialAnimation = { dictionary, name };
      }
    },
  ),
  StopAnimTask: entitySetter(['string', 'string', 'float'], (ped, dictionary, name) => {
    const { animation } = ped;
    if (animation?.dictionary === dictionary && animation.name === name) ped.animation = undefined;
  }),
  GetPedBoneCoords: native(['int', 'int'], 'vector', ({ machine }, handle, bone) => {
    const ped = machine.entityArgument(handle);
    return ped ? bonePosition(ped, boneIndex(ped, bone)) : ORIGIN;
  }),

  AttachEntityToEntity: native(
    ['int', 'int', 'int', 'float', 'float', 'float', 'float', 'float', 'float'],
    'void',
    ({ machine }, handle, holderHandle, bone) => {
      const [entity, holder] = [handle, holderHandle].map((it) => machine.entityArgument(it));
      if (!entity || !holder || entity === holder) return;
      entity.follow(() => bonePosition(holder, bone));
      entity.attachedTo = holderHandle;
    },
  ),
};
