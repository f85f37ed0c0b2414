import * as z from 'zod';
import { type Action, actionsSchema } from '../actions/actions';
import { type Condition, conditionsSchema } from '../actions/conditions';
import { isQuantityRange, MAX_QUANTITY } from '../actions/filling';
import {
  colorField,
  flag,
  httpsField,
  iconField,
  labelField,
  list,
  number,
  requiredText,
  shownAs,
  text,
} from '../content/fields';

export const MAX_MENU_DEPTH = 6;
export const MAX_RADIAL_DEPTH = 3;
export const MAX_MENU_ENTRIES = 200;
export const MAX_ENTRY_TEXT = 200;

const percentField = number(0, 100).optional().meta(shownAs('Progress bar', 'From 0 to 100.'));
const rangeNumber = () => number(-1e9, 1e9);

const rangeSchema = z
  .object({
    type: z.literal('range'),
    min: rangeNumber().default(1).meta(shownAs('From')),
    max: rangeNumber().default(10).meta(shownAs('To')),
    step: number(0.001, 1e9).default(1).meta(shownAs('Step')),
    start: rangeNumber().optional().meta(shownAs('Starts at')),
    multiplies: flag()
      .default(false)
      .meta(shownAs('It is a quantity', 'Items and money in the actions are multiplied by it.')),
  })
  .refine(({ min, max }) => min <= max, { path: ['max'], error: 'Use at least the lowest value' })
  .refine(({ min, max, start = min }) => min > max || (start >= min && start <= max), {
    path: ['start'],
    error: 'Use a value within the range',
  })
  .refine(({ multiplies, ...range }) => !multiplies || isQuantityRange(range), {
    path: ['multiplies'],
    error: `A quantity runs in whole steps, between 1 and ${MAX_QUANTITY}`,
  });

const controlSchema = z.discriminatedUnion(
  'type',
  [
    z.object({ type: z.literal('button') }).meta(shownAs('Button')),
    z.object({ type: z.literal('header') }).meta(shownAs('Header')),
    z
      .object({
        type: z.literal('checkbox'),
        checked: flag().default(false).meta(shownAs('Starts ticked')),
      })
      .meta(shownAs('Checkbox')),
    z
      .object({
        type: z.literal('list'),
        choices: list(requiredText(MAX_ENTRY_TEXT, 'Enter a choice'), 100)
          .min(1, 'Add a choice')
          .meta(shownAs('Choices')),
      })
      .meta(shownAs('List')),
    rangeSchema.meta(shownAs('Range')),
    z
      .object({
        type: z.literal('text'),
        placeholder: text(MAX_ENTRY_TEXT).optional().meta(shownAs('Placeholder')),
      })
      .meta(shownAs('Text input')),
  ],
  'Choose what it is',
);

const factSchema = z.object({
  label: labelField,
  value: text(200).default('').meta(shownAs('Value')),
  progress: percentField,
});

const sharedFields = {
  label: labelField,
  icon: iconField,
  keepOpen: flag().default(false).meta(shownAs('Stays open afterwards')),
  conditions: conditionsSchema,
  actions: actionsSchema,
};

const menuFieldsSchema = z.object({
  ...sharedFields,
  control: controlSchema.default(() => ({ type: 'button' as const })).meta(shownAs('What it is')),
  description: text(500).optional().meta(shownAs('Description', '**Bold** and *italics* work.')),
  aside: text(40).optional().meta(shownAs('Text at the end', 'Such as a price.')),
  iconColor: colorField('Icon colour').optional(),
  progress: percentField,
  image: httpsField('Image', 'Shown in the side panel.').optional(),
  facts: list(factSchema, 20)
    .default(() => [])
    .meta(shownAs('Side panel', 'Shown while the cursor is on the entry.')),
  showLocked: flag()
    .default(false)
    .meta(shownAs('Show it greyed out to others', 'Otherwise an unmet condition hides it.')),
});

type MenuFields = z.output<typeof menuFieldsSchema>;
export type EntryControl = MenuFields['control'];

/** An entry that staff wrote. One with entries of its own is a submenu. */
export type StaffEntry = Partial<MenuFields> & {
  label: string;
  keepOpen: boolean;
  conditions: Condition[];
  actions: Action[];
  entries: StaffEntry[];
};

function entryList(fields: z.ZodObject, depth: number, deepest = depth): z.ZodType<StaffEntry[]> {
  const deeper =
    depth > 1
      ? entryList(fields, depth - 1, deepest)
      : z.array(z.never(`Entries nest ${deepest} deep at most`));
  const entries = deeper.default(() => []).meta(shownAs('Submenu'));
  // Both sets of fields are parts of StaffEntry.
  return list(fields.extend({ entries }), MAX_MENU_ENTRIES) as z.ZodType as z.ZodType<StaffEntry[]>;
}

const entriesField = (fields: z.ZodObject, depth: number) =>
  entryList(fields, depth)
    .refine((entries) => entries.length > 0, 'Add an entry')
    .meta(shownAs('Entries'));

export const menuEntriesSchema = entriesField(menuFieldsSchema, MAX_MENU_DEPTH);
export const radialEntriesSchema = entriesField(z.object(sharedFields), MAX_RADIAL_DEPTH);

/** Every entry at every depth, with its path. */
export function placedEntries(
  entries: StaffEntry[],
  path = 'entries',
): Array<[string, StaffEntry]> {
  return entries.flatMap((entry, index) => [
    [`${path}.${index}.`, entry] satisfies [string, StaffEntry],
    ...placedEntries(entry.entries, `${path}.${index}.entries`),
  ]);
}
