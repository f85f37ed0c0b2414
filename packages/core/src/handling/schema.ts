import * as z from 'zod';
import { labelField, shownAs, text } from '../content/fields';
import { isJsonObject, type JsonObject } from '../content/json';
import { propertyProblem } from './values';

export const NAME_ELEMENT = 'handlingName';
export const SUB_HANDLING_ELEMENT = 'SubHandlingData';
export const MAX_DLC_LENGTH = 100;

/** A class, and a number for any but the first of it: `CFlyingHandlingData#2`. */
const SECTION_NAME = /^(?!NULL\b)[A-Za-z]\w{0,99}(#[2-9])?$/;

export const isSectionName = (name: string) => SECTION_NAME.test(name);
export const classOf = (section: string) => section.replace(/#.*/, '');

function checkProperties(properties: JsonObject, context: z.RefinementCtx): void {
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined) continue;
    const isReserved = name === NAME_ELEMENT || name === SUB_HANDLING_ELEMENT;
    const message = isReserved ? 'This is not a property' : propertyProblem(name, value);
    if (message) context.addIssue({ code: 'custom', path: [name], message });
  }
}

const propertiesSchema = z
  .custom<JsonObject>(isJsonObject, 'Enter properties, such as { "fMass": 1500 }')
  .superRefine(checkProperties);

export const handlingSchema = z.object({
  label: labelField,
  dlc: text(MAX_DLC_LENGTH)
    .optional()
    .meta(shownAs('DLC', 'The pack that it comes from. An import takes it from the file’s name.')),
  properties: propertiesSchema.default(() => ({})).meta(shownAs('Handling')),
  subHandling: z
    .record(z.string().regex(SECTION_NAME), propertiesSchema, 'Name a class of sub-handling')
    .default(() => ({}))
    .meta(shownAs('Sub-handling')),
});

export type Handling = z.output<typeof handlingSchema>;

/** In the same order on every machine, with the first of a class before its others. */
export function sectionsOf({ subHandling }: Pick<Handling, 'subHandling'>) {
  return Object.entries(subHandling).sort(([a], [b]) => (a < b ? -1 : 1));
}
