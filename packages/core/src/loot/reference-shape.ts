import * as z from 'zod';
import { flag, integer, list, number, requiredText, text } from '../content/fields';
import { jsonObjectSchema, jsonSchema } from '../content/free-form';
import { isJsonObject } from '../content/json';
import { keySchema } from '../content/key';
import { raritiesSchema, rarityKeySchema } from './rarity';

// Lootboxes as sleepless_lootbox's `config.lua` and its `registerLootbox` export write them.

export const isCash = (name: string) => name === 'money' || name === 'cash';

// An empty Lua table can arrive as either a list or an object.
const isEmptyTable = (value: unknown) =>
  (Array.isArray(value) || isJsonObject(value)) && Object.keys(value).length === 0;

const asList = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess((value) => (isEmptyTable(value) ? [] : value), schema);

const asObject = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess((value) => (isEmptyTable(value) ? {} : value), schema);

/** Lua scripts leave a field out with `false` as often as with `nil`. */
const optional = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess(
    (value) => (value === false || value === null ? undefined : value),
    schema.optional(),
  );

const weight = number(0, 1e9);
const image = optional(text(2000));

const grantFields = {
  name: z.string('Enter a name').min(1, 'Enter a name').pipe(keySchema),
  amount: optional(integer(1, 1_000_000_000)),
  metadata: optional(asObject(jsonObjectSchema)),
};

const A_TABLE = "Write it as { name = 'water', amount = 1 }";

const rewardSchema = z.object(
  {
    ...grantFields,
    rarity: optional(rarityKeySchema),
    label: optional(text(200)),
    image,
    bonusItems: optional(asList(list(z.object(grantFields, A_TABLE), 20))),
    rewardType: optional(requiredText(100, 'Enter a reward type')),
    rewardData: optional(jsonSchema),
  },
  A_TABLE,
);

const pairSchema = z.tuple(
  [weight, rewardSchema],
  "Write it as { 40, { name = 'water', amount = 1 } }",
);

export const referenceBoxSchema = asObject(
  z.object(
    {
      label: optional(text(200)),
      description: optional(text(4000)),
      image,
      items: asList(list(pairSchema, 1000).min(1, 'Add a reward')),
      rarityThresholds: optional(asObject(z.record(z.string(), weight, 'Enter a table'))),
      registerItem: flag().nullish(),
    },
    'Enter a table with items',
  ),
);

const tierSchema = z.object(
  {
    label: optional(text(200)),
    color: optional(
      z
        .string('Enter a colour')
        .transform((color) => color.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3'))
        .pipe(raritiesSchema.element.shape.color),
    ),
    minWeight: optional(weight),
  },
  'Enter a table with label, color and minWeight',
);

/** What `config.lua` sets for all boxes. */
export const referenceSettingsSchema = z.object({
  rarities: optional(asObject(z.record(rarityKeySchema, tierSchema, 'Enter a table'))),
  rarityOrder: optional(asList(list(rarityKeySchema, 12).min(1, 'Add a rarity'))),
  registerUsableItems: flag().optional(),
  imagePath: optional(text(1000)),
  imageExtension: optional(text(20)),
});

export type ReferenceBox = z.output<typeof referenceBoxSchema>;
export type ReferenceReward = z.output<typeof rewardSchema>;
export type ReferenceSettings = z.output<typeof referenceSettingsSchema>;
