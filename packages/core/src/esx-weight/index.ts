/** ESX does not say what its weight unit is. Most servers mean a kilogram. */
export const DEFAULT_GRAMS_PER_UNIT = 1000;

const MOST_GRAMS_PER_UNIT = 1_000_000;

export const GRAMS_PER_UNIT_RULE = `A weight unit must be more than 0 grams, and at most ${MOST_GRAMS_PER_UNIT}.`;

export function isGramsPerUnit(grams: number): boolean {
  return grams > 0 && grams <= MOST_GRAMS_PER_UNIT;
}
