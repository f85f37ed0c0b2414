import * as z from 'zod';
import { integer, list, number, requiredText } from '../../content/fields';
import type { JsonObject } from '../../content/json';
import type { Kind } from '../../content/kind';
import { describeProblems } from '../../content/validate';
import { type Draft, documentOf } from '../definitions/document';
import { numeric, type RecordReader } from '../json-data/record';

export const cells = numeric(integer(1, 50));
export const typeNames = list(requiredText(100, 'Enter names in quotes'), 50).optional();

export const gridSchema = z.object(
  {
    Width: cells,
    Height: cells,
    Weight: numeric(number(0, 1e9)).optional(),
    WhitelistedTypes: typeNames,
    BlacklistedTypes: typeNames,
  },
  'Write it as { "Height": 5, "Width": 10, "Weight": 50000 }',
);

/** All but the temperature, which these files do not have. */
export const GRID_FIELDS = [
  'width',
  'height',
  'maxWeight',
  'allowedCategories',
  'blockedCategories',
];

export function gridOf(grid: z.output<typeof gridSchema>, reader: RecordReader, ...path: string[]) {
  if (grid.Weight === undefined) reader.warn('It has no Weight, so it holds 10 kg.', ...path);
  return {
    width: grid.Width,
    height: grid.Height,
    maxWeight: grid.Weight,
    allowedCategories: grid.WhitelistedTypes,
    blockedCategories: grid.BlacklistedTypes,
  };
}

export function addRecord<Data extends JsonObject>(
  reader: RecordReader,
  kind: Kind<Data>,
  draft: Draft<Data>,
): void {
  const document = documentOf(kind, draft);
  if (document.ok) reader.report.add(document.data);
  else reader.error(`${describeProblems(document.problems)}.`);
}
