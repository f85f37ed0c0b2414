import FLAG_NAMES from './flag-names.json';

export type FlagProperty = keyof typeof FLAG_NAMES;

const HEX = /^(?:0x)?0*([\da-f]{0,8})$/i;
const BITS = Array.from({ length: 32 }, (_, bit) => bit);

export function isPropertyConvertableToFlagNames(name: string): name is FlagProperty {
  return Object.hasOwn(FLAG_NAMES, name);
}

/** Undefined for anything but 32 bits in hex. */
export function parseFlags(hex: unknown): number | undefined {
  const digits = typeof hex === 'string' ? HEX.exec(hex)?.[1] : undefined;
  return digits === undefined ? undefined : Number.parseInt(`0${digits}`, 16);
}

export function formatFlags(mask: number): string {
  return (mask >>> 0).toString(16).toUpperCase();
}

/** What two statements of one property come to, if it is a flag field and both are hex. */
export function combineFlags(name: string, first: unknown, second: unknown): string | undefined {
  if (!isPropertyConvertableToFlagNames(name)) return undefined;
  const [one, other] = [parseFlags(first), parseFlags(second)];
  return one === undefined || other === undefined ? undefined : formatFlags(one | other);
}

/** All 32, from the lowest. One that nobody has named is called `(0x1 << 7)`. */
export function flagsOf(property: FlagProperty, mask: number) {
  return BITS.map((bit) => ({
    bit,
    name: FLAG_NAMES[property][bit] ?? `(0x1 << ${bit})`,
    isKnown: bit < FLAG_NAMES[property].length,
    isSet: (mask & (1 << bit)) !== 0,
  }));
}

export function convertFlagsPropertyToFlagNames(hex: string, property: string): string[] | null {
  const mask = parseFlags(hex);
  if (mask === undefined || !isPropertyConvertableToFlagNames(property)) return null;
  return flagsOf(property, mask).flatMap(({ name, isSet }) => (isSet ? name : []));
}
