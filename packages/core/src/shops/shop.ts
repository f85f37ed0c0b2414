import * as z from 'zod';
import { accountField, conditionsSchema } from '../actions/conditions';
import { interactionReferences } from '../actions/interaction';
import {
  descriptionField,
  flag,
  integer,
  keyOf,
  labelField,
  list,
  shownAs,
} from '../content/fields';
import type { Kind } from '../content/kind';
import { grantSchema, itemReferences } from '../items/amounts';

const price = integer(0, 1_000_000_000);

export const shopEntrySchema = grantSchema
  .omit({ count: true })
  .extend({
    price: price.optional().meta(shownAs('Sells for', 'Empty if players cannot buy it.')),
    buyPrice: price.optional().meta(shownAs('Buys for', 'Empty if players cannot sell it.')),
    currency: keyOf('Paid in', 'Choose an item').optional(),
    stock: integer(1, 1_000_000_000)
      .optional()
      .meta(shownAs('Stock', 'For each start of Hotdrop. Empty never sells out.')),
    conditions: conditionsSchema,
  })
  .refine((entry) => entry.price !== undefined || entry.buyPrice !== undefined, {
    path: ['price'],
    error: 'Enter a price',
  })
  .refine(({ price = Infinity, buyPrice = 0 }) => buyPrice <= price, {
    path: ['buyPrice'],
    error: 'Players could buy and sell back for a profit',
  });

export const shopSchema = z.object({
  label: labelField,
  description: descriptionField,
  account: accountField,
  inInventory: flag()
    .default(false)
    .meta(
      shownAs(
        "Use the inventory's own shop screen",
        'On ox_inventory and qb-inventory. It only sells, takes cash, and bypasses the ledger.',
      ),
    ),
  entries: list(shopEntrySchema, 500).min(1, 'Add an item').meta(shownAs('Items')),
  conditions: conditionsSchema
    .refine(
      (conditions) => conditions.every(({ type }) => type !== 'cooldown'),
      'Put a cooldown on an item, or on what opens the shop',
    )
    .meta(shownAs('Conditions', 'For opening it, from anywhere. All have to hold.')),
});

export type Shop = z.output<typeof shopSchema>;
export type ShopEntry = z.output<typeof shopEntrySchema>;

export const shopKind: Kind<Shop> = {
  name: 'shop',
  singular: 'Shop',
  plural: 'Shops',
  schema: shopSchema,
  title: (shop) => shop.label,
  references: ({ entries, conditions }) => [
    ...itemReferences(entries, 'entries'),
    ...entries.flatMap(({ currency: key }, index) =>
      key ? [{ kind: 'item', key, path: `entries.${index}.currency` }] : [],
    ),
    ...interactionReferences([['', { conditions }]]),
    ...interactionReferences(entries.map((entry, index) => [`entries.${index}.`, entry])),
  ],
};
