import type { Action } from '../../actions/actions';
import { EVERY_BUCKET } from '../../world/buckets';
import { feetOf, type Position } from '../../world/geometry';
import type { Blip } from '../../world/looks';
import { npcKind } from '../../world/npc';
import { pointKind, type WorldPoint } from '../../world/point';
import type { Box } from '../../world/shape';
import { targetKind } from '../../world/target';
import type { TargetOption } from '../../world/target-options';
import { zoneKind } from '../../world/zone';
import { addDocument } from '../lua-data/adding';
import { asNumber, asText, type Field } from '../lua-data/field';
import { tidy } from '../lua-data/vectors';
import { BOX_FIELDS, oxBox, turn } from '../zones/ox-shapes';
import { type Access, keepingConditions } from './access';

const DISTANCE = 2;
const OPTION_FIELDS = ['label', 'icon', 'distance'];
const OLD_BOX_FIELDS = ['loc', 'length', 'width', 'heading', 'minZ', 'maxZ'];

/** A shop, a bench or a stash, as the places that open it need it. */
export type Opened = {
  /** Each of its places has a key that starts with this. */
  key: string;
  label: string;
  prompt: string;
  icon: string;
  blip?: Partial<Blip>;
  use: Partial<WorldPoint['use']>;
  action: Pick<Action, 'type'> & Partial<Action>;
  access: Access;
  /** Of `label` and `blip`, those that the file speaks for. */
  fields: string[];
};

export function readBlip(blip: Field): Partial<Blip> {
  blip.knows(['id', 'colour', 'scale']);
  return {
    sprite: blip.get('id').number(),
    colour: blip.find('colour')?.number() ?? 0,
    scale: blip.find('scale')?.number(),
  };
}

/** ox measures to the player's middle, so that is the height that its files hold. */
export function addPoint(place: Field, key: string, opened: Opened, at: Position): void {
  const { label, blip, use, access } = opened;
  const position = { ...at, z: tidy(feetOf(at).z) };
  addDocument(place, pointKind, {
    key,
    data: { label, blip, use, position, bucket: EVERY_BUCKET, conditions: access.conditions },
    fields: [...opened.fields, 'position', 'use', 'conditions'],
    keeping: (fresh, stored) => ({
      ...fresh,
      conditions: keepingConditions(access, stored.conditions),
    }),
  });
}

function optionFor({ prompt, icon, access, action }: Opened, place?: Field) {
  return {
    label: place?.optional('label', asText) || prompt,
    icon: place?.optional('icon', asText) ?? icon,
    distance: place?.optional('distance', asNumber) ?? DISTANCE,
    conditions: access.conditions,
    actions: [action],
  };
}

/** The file speaks for one option, and for one action of it. Staff's others stay. */
function keepingOptions({ access, action }: Opened) {
  const opens = ({ type }: Action) => type === action.type;
  return <Data extends { options: TargetOption[] }>(fresh: Data, { options }: Data): Data => {
    const [ours] = fresh.options;
    const stored = options.find(({ actions }) => actions.some(opens));
    if (!ours || !stored) return { ...fresh, options: [...fresh.options, ...options] };
    const { label, icon, distance } = ours;
    const conditions = keepingConditions(access, stored.conditions);
    const actions = stored.actions.flatMap((each) => (opens(each) ? ours.actions : each));
    const merged = { ...stored, label, icon, distance, conditions, actions };
    return { ...fresh, options: options.map((each) => (each === stored ? merged : each)) };
  };
}

/**
 * qtarget went by `minZ` and `maxZ`, whereas ox_target gets a box of that height which stands on
 * `loc`. This one covers both.
 */
function oldBox(target: Field): Box {
  const { x, y, z } = target.get('loc').position();
  const heights = [target.get('minZ').number(), target.get('maxZ').number()];
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  return {
    type: 'box',
    centre: { x, y },
    width: target.get('width').number(),
    length: target.get('length').number(),
    rotation: turn(target.find('heading')?.number()),
    floor: Math.min(low, z),
    ceiling: Math.max(high, tidy(z + high - low)),
  };
}

export const centreOf = (target: Field) => (target.find('loc') ?? target.get('coords')).position();

export function addBox(target: Field, key: string, opened: Opened, alsoKnown: string[] = []): void {
  const isOld = target.find('length') !== undefined;
  const shape = isOld ? oldBox(target) : oxBox(target);
  target.knows([...(isOld ? OLD_BOX_FIELDS : BOX_FIELDS), ...OPTION_FIELDS, ...alsoKnown, 'debug']);
  addDocument(target, zoneKind, {
    key,
    data: {
      label: opened.label,
      shape,
      bucket: EVERY_BUCKET,
      options: [optionFor(opened, target)],
    },
    fields: [...opened.fields.filter((field) => field !== 'blip'), 'shape', 'options'],
    keeping: keepingOptions(opened),
  });
}

/** ox creates the ped at `loc` as it is, which makes that the ground. */
export function addPed(target: Field, key: string, opened: Opened): void {
  target.knows(['ped', 'scenario', 'loc', 'heading', ...OPTION_FIELDS]);
  const data = {
    label: opened.label,
    model: target.get('ped').model(),
    position: target.get('loc').position(),
    heading: turn(target.optional('heading', asNumber)),
    scenario: target.optional('scenario', asText) ?? '',
    blip: opened.blip,
    bucket: EVERY_BUCKET,
    options: [optionFor(opened, target)],
  };
  const own = target.speaksFor({ heading: 'heading', scenario: 'scenario' });
  addDocument(target, npcKind, {
    key,
    data,
    fields: [...opened.fields, ...own, 'model', 'position', 'options'],
    keeping: keepingOptions(opened),
  });
}

export function addModels(field: Field, opened: Opened): void {
  const models = (field.value.type === 'table' ? field.list() : [field]).flatMap(
    (each) => each.about(`${field.subject}, a model`).attempt((model) => model.model()) ?? [],
  );
  addDocument(field, targetKind, {
    key: opened.key,
    data: { label: opened.label, models, options: [optionFor(opened)] },
    fields: [...opened.fields.filter((each) => each !== 'blip'), 'on', 'models', 'options'],
    keeping: keepingOptions(opened),
  });
}

/** Goes through a definition's list of places. Each gets a key by its number in the file. */
export function eachPlace(
  definition: Field,
  list: string,
  prefix: string,
  add: (place: Field, key: string) => void,
): void {
  for (const place of definition.optional(list, (field) => field.list()) ?? []) {
    const subject = `${definition.subject}, number ${place.key} of its ${list}`;
    place.about(subject).attempt((field) => add(field, `${prefix}.${place.key}`));
  }
}
