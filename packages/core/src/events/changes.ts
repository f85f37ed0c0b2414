import * as z from 'zod';
import { keyOf, list, number, requiredText, shownAs, text } from '../content/fields';
import { keySchema } from '../content/key';
import { rarityKeySchema } from '../loot/rarity';

export const LIVE_EVENT = 'liveEvent';

const kindField = z
  .string('Choose a kind')
  .regex(/^\w{1,50}$/, 'Choose a kind')
  .refine((kind) => kind !== LIVE_EVENT, 'An event cannot change another')
  .meta(shownAs('Kind'));

const keysField = (title: string) =>
  list(keySchema, 500)
    .default(() => [])
    .meta(shownAs(title, 'None means all.'));

const oneDocument = { kind: kindField, key: keyOf('Which', 'Choose one') };

const fieldChange = z
  .object({
    type: z.literal('field'),
    kind: kindField,
    keys: keysField('Which'),
    path: requiredText(200, 'Choose a field')
      .regex(/^\w+(\.(\w+|\*))*$/, 'Write it as weight, blip.sprite or entries.*.max')
      .refine((path) => !path.includes('__proto__'), 'Choose another field')
      .meta(shownAs('Field', 'A * stands for each entry of a list.')),
    operation: z.enum(['set', 'multiply', 'add']).default('set').meta(shownAs('Change')),
    value: z
      .union([number(-1e12, 1e12), z.boolean(), text(4000)], 'Enter a value')
      .meta(shownAs('Value')),
  })
  .refine(({ operation, value }) => operation === 'set' || typeof value === 'number', {
    path: ['value'],
    error: 'Enter a number',
  });

export const eventChangeSchema = z.discriminatedUnion(
  'type',
  [
    z
      .object({
        type: z.literal('odds'),
        keys: keysField('Loot tables'),
        rarity: rarityKeySchema.meta(shownAs('Rarity')),
        factor: number(0, 1000).meta(shownAs('Times as likely')),
      })
      .meta(shownAs('Change the odds of a rarity')),
    z
      .object({
        type: z.literal('prices'),
        keys: keysField('Shops'),
        items: keysField('Items'),
        side: z.enum(['price', 'buyPrice']).default('price').meta(shownAs('What players')),
        percent: number(-100, 10_000).meta(shownAs('By', 'Percent. -25 is a quarter off.')),
      })
      .meta(shownAs('Change prices')),
    z
      .object({ type: z.literal('show'), ...oneDocument })
      .meta(shownAs('Make something appear', 'It then exists only while the event runs.')),
    z
      .object({ type: z.literal('hide'), ...oneDocument })
      .meta(shownAs('Make something disappear', 'Players keep an item that does.')),
    fieldChange.meta(shownAs('Change any field')),
  ],
  'Choose a change',
);

export type EventChange = z.output<typeof eventChangeSchema>;
export type ChangeOf<Type extends EventChange['type']> = Extract<EventChange, { type: Type }>;

/** No keys means every document of the kind. An empty path means whether it exists. */
export type Reach = { kind: string; keys: string[]; path: string };

export function reachOf(change: EventChange): Reach {
  switch (change.type) {
    case 'odds':
      return { kind: 'lootTable', keys: change.keys, path: 'entries.*.weight' };
    case 'prices':
      return { kind: 'shop', keys: change.keys, path: `entries.*.${change.side}` };
    case 'field':
      return { kind: change.kind, keys: change.keys, path: change.path };
    default:
      return { kind: change.kind, keys: [change.key], path: '' };
  }
}
