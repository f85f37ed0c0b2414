import type { Json } from '../content/json';
import { parseFlags } from './flags';
import { CAR_CLASS, MAIN_CLASS, MAIN_PROPERTIES } from './properties';
import type { Handling } from './schema';
import { typeOfProperty } from './values';

// What FiveM's natives can change on a vehicle that exists. They take the file's units.

const MAIN_SETTINGS = MAIN_PROPERTIES.filter((name) =>
  ['float', 'integer', 'flags'].includes(typeOfProperty(name)),
);

/** The natives find the first of a class, and so none of those with a number. */
const REACHABLE_SECTION = /^C\w+HandlingData$/;

/** Angles that the natives would store unconverted, unlike a bike's other angles. */
const UNCONVERTED = ['fWheelieBalancePoint', 'fStoppieBalancePoint', 'fBikeOnStandSteerAngle'];

/** These can be set, and scripts then read them, but the game built the vehicle from the old ones. */
const READ_AT_CREATION = ['fMass', 'strModelFlags', 'strDamageFlags'];

function isSettable(section: string, name: string): boolean {
  if (section === MAIN_CLASS) return MAIN_SETTINGS.includes(name);
  if (name === 'strAdvancedFlags') return section === CAR_CLASS;
  const isFloat = typeOfProperty(name) === 'float';
  return isFloat && REACHABLE_SECTION.test(section) && !UNCONVERTED.includes(name);
}

/** Natives take flags as signed integers. */
function numberFor(name: string, value: Json | undefined): number | undefined {
  const type = typeOfProperty(name);
  const number = type === 'flags' ? parseFlags(value) : value;
  if (typeof number !== 'number') return undefined;
  return type === 'float' ? number : number | 0;
}

/** Whether a change takes effect only once it is in a handling.meta that the server loads. */
export function needsFile(section: string, name: string, value?: Json): boolean {
  return !isSettable(section, name) || READ_AT_CREATION.includes(name) || Array.isArray(value);
}

/**
 * Every player gets every vehicle, so the values that all vehicles have travel without their
 * names, in the order of `MAIN_SETTINGS`. The rest are under their class.
 */
export type HandlingView = {
  main: Array<number | null>;
  sub: Record<string, Record<string, number>>;
};

export function handlingView({ properties, subHandling }: Handling): HandlingView {
  const sub: HandlingView['sub'] = {};
  for (const [section, values] of Object.entries(subHandling)) {
    for (const [name, value] of Object.entries(values)) {
      const number = isSettable(section, name) ? numberFor(name, value) : undefined;
      if (number !== undefined) sub[section] = { ...sub[section], [name]: number };
    }
  }
  return { main: MAIN_SETTINGS.map((name) => numberFor(name, properties[name]) ?? null), sub };
}

export type HandlingSetting = { section: string; name: string; isFloat: boolean; value: number };

export function settingsOf({ main, sub }: HandlingView): HandlingSetting[] {
  const named = Object.fromEntries(MAIN_SETTINGS.map((name, index) => [name, main[index]]));
  return Object.entries({ ...sub, [MAIN_CLASS]: named }).flatMap(([section, values]) =>
    Object.entries(values).flatMap(([name, value]) => {
      const isFloat = typeOfProperty(name) === 'float';
      return typeof value === 'number' ? { section, name, isFloat, value } : [];
    }),
  );
}
