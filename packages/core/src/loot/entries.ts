import * as z from 'zod';
import { accountField } from '../actions/conditions';
import { integer, keyOf, list, number, requiredText, shownAs, text } from '../content/fields';
import { jsonObjectSchema, jsonSchema } from '../content/free-form';
import { grantSchema, itemKeyField } from '../items/amounts';
import { imageFields } from '../items/schema';
import { rarityKeySchema } from './rarity';

const MOST = { items: 1_000_000, money: 1_000_000_000 };

const groupsSchema = list(requiredText(100, 'Enter a name'), 50).optional();

const chance = {
  weight: number(0, 1e9)
    .default(1)
    .meta(shownAs('Weight', 'Its chance is its share of all weights. 0 never drops.')),
  rarity: rarityKeySchema.optional().meta(shownAs('Rarity', 'Empty goes by its weight.')),
  groups: groupsSchema.meta(shownAs('Groups', 'Other tables can draw from these groups alone.')),
};

function prize(most: number) {
  const amount = integer(1, most).default(1);
  return {
    ...chance,
    min: amount.meta(shownAs('Least')),
    max: amount.meta(shownAs('Most')),
    label: text(200).optional().meta(shownAs('Label', 'What the reel and the preview call it.')),
    ...imageFields,
    value: number(0, 1e12).optional().meta(shownAs('Value', "Of one, in place of the item's own.")),
    bonus: list(grantSchema, 20)
      .optional()
      .meta(shownAs('Bonus items', 'Given with it. Players do not see them beforehand.')),
    bonusCash: integer(1, MOST.money).optional().meta(shownAs('Bonus cash')),
  };
}

const metadata = jsonObjectSchema.optional().meta(shownAs('Metadata', 'Set on the dropped item.'));

const itemEntry = z
  .object({
    type: z.literal('item').default('item'),
    item: itemKeyField,
    ...prize(MOST.items),
    metadata,
  })
  .meta(shownAs('Item'));

const moneyEntry = z
  .object({ type: z.literal('money'), account: accountField, ...prize(MOST.money) })
  .meta(shownAs('Money'));

const customEntry = z
  .object({
    type: z.literal('custom'),
    item: keyOf('Name', 'Enter a name').meta(
      shownAs('Name', 'If no hook takes the reward, the item of this name is given.'),
    ),
    rewardType: requiredText(100, 'Enter a reward type').meta(
      shownAs('Reward type', 'The name under which a script registers its hook.'),
    ),
    rewardData: jsonSchema.optional().meta(shownAs('Reward data', 'Passed to the hook.')),
    ...prize(MOST.money),
    metadata,
  })
  .meta(shownAs('Custom reward', 'A script hands it out: a vehicle, say.'));

const tableEntry = z
  .object({
    type: z.literal('table'),
    table: keyOf('Loot table', 'Choose a loot table'),
    onlyGroups: groupsSchema.meta(shownAs('Only these groups', 'Empty draws from all entries.')),
    ...chance,
  })
  .meta(shownAs('Another table', 'One draw from its entries.'));

const nothingEntry = z.object({ type: z.literal('nothing'), ...chance }).meta(shownAs('Nothing'));

export const lootEntrySchema = z
  .discriminatedUnion(
    'type',
    [itemEntry, moneyEntry, customEntry, tableEntry, nothingEntry],
    'Choose what it drops',
  )
  .refine((entry) => !('min' in entry) || entry.max >= entry.min, {
    path: ['max'],
    error: 'Cannot be below the least amount',
  });

export type LootEntry = z.output<typeof lootEntrySchema>;

/** An entry at which a draw ends. */
export type FinalEntry = Exclude<LootEntry, { type: 'table' }>;
export type PrizeEntry = Exclude<FinalEntry, { type: 'nothing' }>;
