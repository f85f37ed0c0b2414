import * as z from 'zod';
import { interactionSchema } from '../actions/interaction';
import { flag, integer, labelField, list, number, shownAs, text } from '../content/fields';
import { jsonObjectSchema } from '../content/free-form';
import { packSettingsSchema } from '../packs/settings';
import { MAX_ITEM_COUNT } from './limits';
import {
  containerSchema,
  durabilitySchema,
  eventsSchema,
  propSchema,
  sizeSchema,
  tagsSchema,
  temperatureSchema,
} from './parts';

export { MAX_ITEM_COUNT };
export const RARITIES = ['common', 'uncommon', 'rare', 'epic', 'legendary'] as const;

export const imageHashSchema = z.string().regex(/^[0-9a-f]{32}$/, 'Upload the image again');

export const imageFields = {
  image: text(2000)
    .optional()
    .meta(shownAs('Image file', "A file in your inventory's image folder, or an HTTPS address.")),
  imageHash: imageHashSchema
    .optional()
    .meta(shownAs('Uploaded image', 'Used in place of the image file.')),
};

const callbackSchema = z.union([text(200), jsonObjectSchema], 'Enter a name or a JSON object');

const identity = {
  label: labelField,
  description: text(4000)
    .default('')
    .meta(shownAs('Description', 'Shown in the tooltip, as plain text.')),
  origin: z
    .enum(['catalogue', 'custom'])
    .default('catalogue')
    .meta(shownAs('Origin', 'A custom item was made at run time, by staff or by a script.')),
  ...imageFields,
  type: text(100).default('item').meta(shownAs('Type', 'Usually item or weapon.')),
  rarity: text(50).optional().meta(shownAs('Rarity')),
  value: number(0, 1e12)
    .optional()
    .meta(
      shownAs(
        'Value',
        'What one is worth. Loot tables and review add it up; the game does not read it.',
      ),
    ),
  categories: tagsSchema.meta(
    shownAs('Categories', 'Containers and slots accept or block items by these.'),
  ),
  tags: tagsSchema.meta(shownAs('Tags', 'For sorting items in menus; no effect on rules.')),
};

const carrying = {
  weight: number(0, 1e9).default(0).meta(shownAs('Weight', 'Grams, for one item.')),
  size: sizeSchema.prefault({}).meta(shownAs('Size', 'Cells that it takes up in a grid.')),
  stack: flag().default(false).meta(shownAs('Stackable', 'Identical items share a cell.')),
  maxStack: integer(0, MAX_ITEM_COUNT)
    .default(100)
    .meta(shownAs('Largest stack', '0 means no limit.')),
};

const use = {
  usable: flag().default(false).meta(shownAs('Usable')),
  removeOnUse: flag().default(false).meta(shownAs('Remove on use')),
  close: flag().default(true).meta(shownAs('Closes the inventory')),
  consume: number(0, 1e6)
    .optional()
    .meta(shownAs('Consumed per use', 'A fraction spends durability instead of whole items.')),
  uses: integer(1, 1e6).optional().meta(shownAs('Uses', 'How often one item can be used.')),
  onUse: interactionSchema.optional().meta(shownAs('When a player uses it')),
  weapon: flag().default(false).meta(shownAs('Weapon')),
  repairable: flag().default(false).meta(shownAs('Repairable')),
  decay: number(0, 1e9).optional().meta(shownAs('Decay', 'Minutes until it has worn out.')),
  durability: durabilitySchema.optional().meta(shownAs('Durability')),
  temperature: temperatureSchema.optional().meta(shownAs('Temperature')),
};

const contents = {
  pack: packSettingsSchema
    .optional()
    .meta(shownAs('Pack', 'Several servings in one item, whose key is pack_ and this one.')),
  container: containerSchema.optional().meta(shownAs('Container', 'A grid inside the item.')),
  slotLayout: text(100)
    .optional()
    .meta(shownAs('Slot layout', "The layout inside the item, such as a weapon's attachments.")),
  fillType: text(100)
    .optional()
    .meta(shownAs('Filled from', 'The loot table that fills a new one.')),
};

const appearance = {
  prop: propSchema.optional().meta(shownAs('Prop', 'The model that a player holds or wears.')),
  specialDisplay: text(100).optional().meta(shownAs('Special display', 'A rendering mode.')),
  descriptionFields: jsonObjectSchema
    .optional()
    .meta(shownAs('Description fields', 'Values that the tooltip lists.')),
};

const scripting = {
  metadata: jsonObjectSchema
    .optional()
    .meta(shownAs('Default metadata', 'Copied onto each new item.')),
  events: eventsSchema.optional().meta(shownAs('Events')),
  server: callbackSchema.optional().meta(shownAs('Server callback', 'Never sent to players.')),
  client: callbackSchema.optional().meta(shownAs('Client callback')),
  buttons: list(jsonObjectSchema, 50).optional().meta(shownAs('Context menu buttons')),
  extra: jsonObjectSchema
    .optional()
    .meta(shownAs('Other fields', 'Fields that Hotdrop does not model, kept as they came.')),
  source: z
    .object({ format: text(50), group: text(100).optional() })
    .optional()
    .meta(shownAs('Imported from')),
};

export const itemSchema = z.object({
  ...identity,
  ...carrying,
  ...use,
  ...contents,
  ...appearance,
  ...scripting,
});

export type Item = z.output<typeof itemSchema>;
export type ItemInput = z.input<typeof itemSchema>;
