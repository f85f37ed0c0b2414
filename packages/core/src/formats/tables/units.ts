import { DEFAULT_GRAMS_PER_UNIT, GRAMS_PER_UNIT_RULE, isGramsPerUnit } from '../../esx-weight';
import { ImportFailure, type ImportReport } from '../report';
import type { ImportOptions } from '../types';

const UNITS: Array<[spelling: RegExp, grams: number]> = [
  [/^(g|gr|gramm?e?s?|gramos|г|гр)$/i, 1],
  [/^(kgs?|kilos?|kilogramm?e?s?|кг)$/i, 1000],
  [/^(lbs?|pounds?)$/i, 453.59237],
  [/^(oz|ounces?)$/i, 28.349523125],
];

export function gramsIn(unit: string): number | undefined {
  return UNITS.find(([spelling]) => spelling.test(unit))?.[1];
}

/** The unit among the words of a header or a number format, such as `Weight (kg)`. */
export function gramsNamedIn(text: string): number | undefined {
  return text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .split(/\P{L}+/u)
    .map(gramsIn)
    .find((grams) => grams !== undefined);
}

/** To the digits that a spreadsheet shows, so that 1.1 kg is not 1100.0000000000002 g. */
export function withoutNoise(value: number): number {
  return Number(value.toPrecision(15));
}

export function toGrams(amount: number, gramsPerUnit: number): number {
  return gramsPerUnit === 1 ? amount : withoutNoise(amount * gramsPerUnit);
}

/** What one of ESX's weight units is, which staff are then asked to confirm. */
export function gramsPerUnitOf(options: ImportOptions, report: ImportReport): number {
  const grams = options.gramsPerUnit ?? DEFAULT_GRAMS_PER_UNIT;
  const isValid = isGramsPerUnit(grams);
  report.choices.gramsPerUnit = isValid ? grams : DEFAULT_GRAMS_PER_UNIT;
  if (!isValid) throw new ImportFailure(GRAMS_PER_UNIT_RULE);
  return grams;
}
