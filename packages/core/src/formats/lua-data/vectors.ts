import { fieldOf, type Value } from './value';

const VECTOR = /^vec(?:tor)?([234])?$/;
const AXES = ['x', 'y', 'z', 'w'];

const numberOf = (value: Value | undefined) =>
  value?.type === 'constant' && typeof value.value === 'number' ? value.value : undefined;

function partsOf(value: Value): Value[] {
  if (value.type === 'table') {
    const parts = AXES.map((axis, index) => fieldOf(value, axis) ?? fieldOf(value, index + 1));
    const count = parts.findLastIndex(Boolean) + 1;
    const given = parts.slice(0, count).filter((part) => part !== undefined);
    return given.length === count && value.entries.size === count ? given : [];
  }
  const call = value.type === 'unknown' ? value.call : undefined;
  const match = VECTOR.exec(call?.name ?? '');
  if (!call || !match) return [];
  // `vec3(x, y, z, heading)` is a common slip.
  const parts = call.args.slice(0, Number(match[1] ?? AXES.length));
  return match[1] && parts.length < Number(match[1]) ? [] : parts;
}

/** The numbers of `vec3(1, 2, 3)`, `{ x = 1, y = 2 }` or `{ 1, 2, 3 }`, if all are known. */
export function vectorOf(value: Value | undefined): number[] | undefined {
  const parts = value ? partsOf(value) : [];
  const numbers = parts.map(numberOf).filter((part) => part !== undefined);
  return numbers.length >= 2 && numbers.length === parts.length ? numbers : undefined;
}

/** Without the noise that arithmetic leaves in a decimal fraction. */
export const tidy = (metres: number) => Number(metres.toFixed(6));
