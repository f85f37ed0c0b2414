import { isJsonObject, type Json, type JsonObject } from '@hotdrop/core/content';
import {
  AXES,
  convertFlagsPropertyToFlagNames,
  isKeptAsWritten,
  isVector,
} from '@hotdrop/core/handling';

export type Figure = { label: string; property: string; unit?: string };

export const TOP_SPEED: Figure = {
  label: 'Geared speed',
  property: 'fInitialDriveMaxFlatVel',
  unit: ' km/h',
};
export const MASS: Figure = { label: 'Mass', property: 'fMass', unit: ' kg' };

/** The numbers that say most about a vehicle. */
export const FIGURES: Figure[] = [
  TOP_SPEED,
  { label: 'Drive force', property: 'fInitialDriveForce' },
  { label: 'Gears', property: 'nInitialDriveGears' },
  { label: 'Braking', property: 'fBrakeForce' },
  { label: 'Grip', property: 'fTractionCurveMax' },
  { label: 'Sliding grip', property: 'fTractionCurveMin' },
  { label: 'Steering lock', property: 'fSteeringLock', unit: '°' },
  { label: 'Drag', property: 'fInitialDragCoeff' },
  MASS,
];

export const ABSENT = '–';

export function figureText({ property, unit = '' }: Figure, properties: JsonObject): string {
  const value = properties[property];
  if (typeof value !== 'number') return ABSENT;
  return value.toLocaleString('en', { maximumFractionDigits: value >= 100 ? 0 : 3 }) + unit;
}

export function drivenWheels({ fDriveBiasFront: bias }: JsonObject): string {
  if (typeof bias !== 'number') return ABSENT;
  if (bias < 0.1) return 'Rear';
  return bias > 0.9 ? 'Front' : 'All';
}

/** A line for each flag, so that a diff shows only those that came and went. */
export function valueLines(property: string, value: Json | undefined): string[] {
  if (value === undefined) return [];
  if (typeof value === 'string') {
    return [value, ...(convertFlagsPropertyToFlagNames(value, property) ?? [])];
  }
  if (isVector(value)) return [AXES.map((axis) => value[axis]).join(', ')];
  return [isKeptAsWritten(value) ? Object.values(value).join(' ') : JSON.stringify(value)];
}

/** For diffs. A whole vehicle or class takes a line for each property. */
export function describeHandling(path: string[], value: Json | undefined): string[] | undefined {
  const [root] = path;
  if (root !== 'properties' && root !== 'subHandling') return undefined;
  const propertyDepth = root === 'properties' ? 2 : 3;
  if (path.length >= propertyDepth || !isJsonObject(value)) {
    return valueLines(path.at(-1) ?? '', value);
  }
  const lines = Object.entries(value).flatMap(([name, child]) => {
    const own = describeHandling([...path, name], child) ?? [];
    if (own.length === 0) return [];
    const isProperty = path.length + 1 === propertyDepth;
    return isProperty ? `${name}: ${own.join(', ')}` : own.map((line) => `${name} › ${line}`);
  });
  return lines.length === 0 && path.length > 1 ? ['No properties'] : lines;
}
