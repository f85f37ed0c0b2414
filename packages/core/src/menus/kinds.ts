import * as z from 'zod';
import {
  interactionCode,
  interactionReferences,
  type PlacedInteraction,
} from '../actions/interaction';
import { flag, labelField, shownAs } from '../content/fields';
import type { JsonObject } from '../content/json';
import type { Kind } from '../content/kind';
import type { StaffEntry } from './entries';
import { menuEntriesSchema, placedEntries, radialEntriesSchema } from './entries';
import { mainWheelView } from './main-wheel';
import { MENU_POSITIONS } from './model';
import { openerCode, openerFields, openerView } from './openers';

export const menuSchema = z.object({
  label: labelField,
  input: z
    .enum(['mouse', 'keyboard'])
    .default('mouse')
    .meta(shownAs('Used with', 'With the keyboard alone, players can walk and drive meanwhile.')),
  position: z.enum(MENU_POSITIONS).default('top-right').meta(shownAs('Position')),
  search: flag().default(false).meta(shownAs('Search box')),
  ...openerFields,
  entries: menuEntriesSchema,
});

export const radialSchema = z.object({
  label: labelField,
  inMainWheel: flag()
    .default(true)
    .meta(shownAs('Part of the main wheel', "Its entries stand beside scripts' under one key.")),
  ...openerFields,
  entries: radialEntriesSchema,
});

export type StaffMenu = z.output<typeof menuSchema>;
export type StaffRadial = z.output<typeof radialSchema>;

function interactionsOf({ conditions, entries }: StaffMenu | StaffRadial): PlacedInteraction[] {
  return [['', { conditions }], ...placedEntries(entries)];
}

/** Whoever decides what a control accepts decides the arguments of the code that it feeds. */
function controlsFeedingCode(entries: StaffEntry[]): JsonObject {
  const feeding = placedEntries(entries).filter((placed) =>
    JSON.stringify(interactionCode([placed])).includes('{value}'),
  );
  return Object.fromEntries(feeding.map(([path, { control }]) => [`${path}control`, control]));
}

const shared = {
  title: ({ label }: StaffMenu | StaffRadial) => label,
  references: (data: StaffMenu | StaffRadial) => interactionReferences(interactionsOf(data)),
  codeFields: (data: StaffMenu | StaffRadial) => ({
    ...openerCode(data),
    ...controlsFeedingCode(data.entries),
    ...interactionCode(interactionsOf(data)),
  }),
};

export const menuKind: Kind<StaffMenu> = {
  ...shared,
  name: 'menu',
  singular: 'Menu',
  plural: 'Menus',
  schema: menuSchema,
  clientView: openerView,
};

export const radialKind: Kind<StaffRadial> = {
  ...shared,
  name: 'radial',
  singular: 'Radial menu',
  plural: 'Radial menus',
  schema: radialSchema,
  clientView(radial) {
    const opener = openerView(radial);
    if (!radial.inMainWheel) return opener;
    return { ...opener, label: radial.label, mainWheel: mainWheelView(radial) };
  },
};
