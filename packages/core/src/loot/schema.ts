import * as z from 'zod';
import { descriptionField, flag, integer, labelField, list, shownAs } from '../content/fields';
import { containerSchema } from '../items/parts';
import { imageFields } from '../items/schema';
import { lootEntrySchema } from './entries';
import { DEFAULT_RARITIES, raritiesSchema, rarityKeySchema } from './rarity';

export const MAX_PICKS = 100;

const lootboxSchema = z.object({
  usable: flag()
    .default(true)
    .meta(shownAs('Using the item opens it', 'Otherwise only a script does.')),
  showsOdds: flag().default(true).meta(shownAs('Players see the odds')),
  ...imageFields,
});

const pitySchema = z.object({
  rarity: rarityKeySchema.meta(shownAs('At least', 'This rarity or a rarer one.')),
  within: integer(1, 100_000).default(50).meta(shownAs('Within', 'Opens by one character.')),
});

const fields = z.object({
  label: labelField,
  description: descriptionField,
  picks: integer(1, MAX_PICKS).default(1).meta(shownAs('Picks', 'How many draws one roll makes.')),
  pickCounts: list(integer(0, MAX_PICKS), 100)
    .optional()
    .meta(shownAs('Varying picks', 'In place of picks, each roll takes one of these at random.')),
  entries: list(lootEntrySchema, 1000)
    .refine((entries) => entries.some(({ weight }) => weight > 0), 'Give an entry a weight above 0')
    .meta(shownAs('Entries')),
  rarities: raritiesSchema
    .optional()
    .meta(shownAs('Its own rarities', 'An entry gets the first one that its weight reaches.')),
  pity: pitySchema.optional().meta(shownAs('Pity', 'Guarantees a rarity to the unlucky.')),
  container: containerSchema
    .pick({ width: true, height: true, maxWeight: true })
    .optional()
    .meta(shownAs('Container size', 'Of a bin or a crate that it fills.')),
  lootbox: lootboxSchema
    .optional()
    .meta(shownAs('Lootbox', "Players open it with the item that has this table's key.")),
});

export const lootTableSchema = fields.superRefine((table, context) => {
  const known = (table.rarities ?? DEFAULT_RARITIES).map(({ key }) => key);
  function check(rarity: string | undefined, path: Array<string | number>): void {
    if (rarity === undefined || known.includes(rarity)) return;
    context.addIssue({ code: 'custom', path, message: `Use one of ${known.join(', ')}` });
  }
  for (const [index, { rarity }] of table.entries.entries()) {
    check(rarity, ['entries', index, 'rarity']);
  }
  check(table.pity?.rarity, ['pity', 'rarity']);
  if (table.pickCounts?.length && !table.pickCounts.some((count) => count > 0)) {
    context.addIssue({ code: 'custom', path: ['pickCounts'], message: 'Add a number above 0' });
  }
});

export type LootTable = z.output<typeof lootTableSchema>;
export type LootTableInput = z.input<typeof lootTableSchema>;
