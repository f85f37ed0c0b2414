import { isJsonObject, type Json, type JsonObject } from '../content/json';
import { isPropertyConvertableToFlagNames, parseFlags } from './flags';

// A property's value mirrors its XML:
//   <fMass value="1500" />                      1500
//   <AIHandling>AVERAGE</AIHandling>            "AVERAGE"
//   <vecTurnRes x="1" y="2" z="3" />            { x: 1, y: 2, z: 3 }
//   <fTurretSpeed content="float_array">3 0</>  [3, 0]
//   <uWeaponHash><Item>A</Item></uWeaponHash>   ["A"]
// Anything else is an object of its elements, its `@attributes` and its `#text`.

export type Vector = { x: number; y: number; z: number };

export const AXES = ['x', 'y', 'z'] as const;
export const ATTRIBUTE_MARK = '@';
export const TEXT_FIELD = '#text';

const LARGEST_NUMBER = 1e15;
const DEEPEST_VALUE = 8;
const ELEMENT_NAME = /^(?!__proto__$)[A-Za-z_][\w-]{0,99}$/;

export const isElementName = (name: string) => ELEMENT_NAME.test(name);

/** XML does not keep layout, so text is stored without any. */
export const withoutLayout = (text: string) => text.trim().replace(/\s+/g, ' ');

export function isVector(value: Json | undefined): value is Vector {
  if (!isJsonObject(value) || Object.keys(value).length !== AXES.length) return false;
  return AXES.every((axis) => typeof value[axis] === 'number');
}

export function isNumberList(value: Json | undefined): value is number[] {
  return Array.isArray(value) && value.every((entry) => typeof entry === 'number');
}

/** The game's names say what they hold. */
export function typeOfProperty(name: string): 'float' | 'integer' | 'vector' | 'flags' | 'other' {
  if (isPropertyConvertableToFlagNames(name)) return 'flags';
  if (/^f[A-Z]/.test(name)) return 'float';
  if (/^n[A-Z]/.test(name)) return 'integer';
  return /^vec[A-Z]/.test(name) ? 'vector' : 'other';
}

const isMarkup = (field: string) => field === TEXT_FIELD || field.startsWith(ATTRIBUTE_MARK);

/** Such as `value="1*10"`, which is kept for the file and never sent to a vehicle. */
export function isKeptAsWritten(value: Json | undefined): value is JsonObject {
  const fields = isJsonObject(value) ? Object.keys(value) : [];
  return fields.length > 0 && fields.every(isMarkup);
}

/** What a property of this name takes, if the value is something else. */
export function expectedInstead(name: string, value: Json): string | undefined {
  switch (typeOfProperty(name)) {
    case 'float':
      return typeof value === 'number' || isNumberList(value) ? undefined : 'a number';
    case 'integer':
      return Number.isInteger(value) || isNumberList(value) ? undefined : 'a whole number';
    case 'vector':
      return isVector(value) ? undefined : 'a number for each of x, y and z';
    case 'flags':
      return parseFlags(value) === undefined ? 'a hex number of up to 8 digits' : undefined;
    case 'other':
      return undefined;
  }
}

function textProblem(text: Json): string | undefined {
  if (typeof text !== 'string') return 'Enter text';
  if (/[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(text)) return 'Remove the control characters';
  return text === withoutLayout(text) ? undefined : 'Remove the extra spaces';
}

function fieldProblem(name: string, value: Json | undefined, depth: number): string | undefined {
  if (value === undefined) return undefined;
  const bareName = name.startsWith(ATTRIBUTE_MARK) ? name.slice(1) : name;
  if (name !== TEXT_FIELD && !isElementName(bareName)) return 'XML cannot hold this name';
  return isMarkup(name) ? textProblem(value) : writingProblem(value, depth + 1);
}

/** Why a value could not be written to a file, if it could not. */
function writingProblem(value: Json, depth: number): string | undefined {
  if (depth > DEEPEST_VALUE) return `Nest values at most ${DEEPEST_VALUE} levels deep`;
  if (typeof value === 'number') {
    return Math.abs(value) < LARGEST_NUMBER ? undefined : 'Use at most 15 digits';
  }
  if (Array.isArray(value)) {
    return value.map((entry) => writingProblem(entry, depth + 1)).find(Boolean);
  }
  if (!isJsonObject(value)) return textProblem(value);
  const fields = Object.entries(value);
  return fields.map(([name, child]) => fieldProblem(name, child, depth)).find(Boolean);
}

export function propertyProblem(name: string, value: Json): string | undefined {
  if (!isElementName(name)) return 'XML cannot hold this name';
  const expected = isKeptAsWritten(value) ? undefined : expectedInstead(name, value);
  return expected ? `Enter ${expected}` : writingProblem(value, 0);
}
