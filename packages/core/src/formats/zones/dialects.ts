import type { Shape } from '../../world/shape';
import type { Field } from '../lua-data/field';
import { fieldOf, type Value } from '../lua-data/value';
import { vectorOf } from '../lua-data/vectors';
import { BOX_FIELDS, oxBox, oxPolygon, oxSphere } from './ox-shapes';
import { polyZoneBox, polyZoneCircle, polyZonePolygon } from './polyzone-shapes';

/** One way of writing one shape. */
export type Dialect = {
  /** The functions that take it. */
  called: RegExp;
  /** What PolyZone takes before its options, by the names that its config format has for them. */
  leading: string[];
  options: string[];
  read(part: (name: string) => Field, options: Field): Shape;
};

/** These only draw a zone or make it faster. */
export const HARMLESS_FIELDS = [
  ...['name', 'debug', 'debugColour', 'drawSprite', 'debugPoly', 'debugColor', 'debugColors'],
  ...['debugGrid', 'debugBlip', 'useGrid', 'lazyGrid', 'gridDivisions'],
];

function ox(name: string, options: string[], read: (zone: Field) => Shape): Dialect {
  const called = new RegExp(`^(lib\\.zones\\.${name}|exports\\.ox_target\\.add${name}Zone)$`, 'i');
  return { called, leading: [], options, read: (_part, zone) => read(zone) };
}

const OX_BOX = ox('box', BOX_FIELDS, oxBox);
const OX_SPHERE = ox('sphere', ['coords', 'radius'], oxSphere);
const OX_POLYGON = ox('poly', ['points', 'thickness'], oxPolygon);

const BOX: Dialect = {
  called: /^BoxZone\.(Create|new)$/,
  leading: ['coords', 'length', 'width'],
  options: ['heading', 'minZ', 'maxZ', 'scale', 'offset'],
  read: (part, options) => polyZoneBox(part('coords'), part('length'), part('width'), options),
};

const CIRCLE: Dialect = {
  called: /^CircleZone\.(Create|new)$/,
  leading: ['coords', 'radius'],
  options: ['useZ'],
  read: (part, options) => polyZoneCircle(part('coords'), part('radius'), options),
};

const POLYGON: Dialect = {
  called: /^PolyZone\.(Create|new)$/,
  leading: ['points'],
  options: ['minZ', 'maxZ'],
  read: (part, options) => polyZonePolygon(part('points'), options),
};

export const DIALECTS = [OX_BOX, OX_SPHERE, OX_POLYGON, BOX, CIRCLE, POLYGON];

/** The coordinates that a zone starts with, if they are written out. */
export function anchorOf(first: Value | undefined): number[] | undefined {
  const place = fieldOf(first, 'coords') ?? fieldOf(first, 'points') ?? first;
  return vectorOf(place) ?? vectorOf(fieldOf(place, 1));
}

/** A table that no function is given shows its shape by its fields. */
export function dialectOfTable(zone: Value): Dialect | undefined {
  const has = (name: string) => zone.type === 'table' && zone.entries.has(name);
  if (has('points')) {
    const isFlat = anchorOf(zone)?.length === 2 || has('minZ') || has('maxZ');
    return isFlat ? POLYGON : OX_POLYGON;
  }
  if (!has('coords')) return undefined;
  if (has('size')) return OX_BOX;
  if (has('length')) return BOX;
  if (has('radius')) return has('useZ') ? CIRCLE : OX_SPHERE;
  return undefined;
}
