import * as z from 'zod';
import { colorField, labelField, list, number, requiredText, shownAs } from '../content/fields';

export const rarityKeySchema = requiredText(50, 'Enter a rarity');

const raritySchema = z.object({
  key: rarityKeySchema.meta(shownAs('Name', 'As scripts and entries call it.')),
  label: labelField,
  color: colorField('Colour'),
  minWeight: number(0, 1e9).meta(shownAs('From weight')),
});

/** From the commonest to the rarest. */
export const raritiesSchema = list(raritySchema, 12)
  .min(1, 'Add a rarity')
  .refine(
    (rarities) => new Set(rarities.map(({ key }) => key)).size === rarities.length,
    'Give each rarity its own name',
  );

export type Rarity = z.output<typeof raritySchema>;

export const DEFAULT_RARITIES: Rarity[] = [
  { key: 'common', label: 'Common', color: '#94999a', minWeight: 17 },
  { key: 'uncommon', label: 'Uncommon', color: '#26c057', minWeight: 4 },
  { key: 'rare', label: 'Rare', color: '#0aa7e6', minWeight: 1 },
  { key: 'epic', label: 'Epic', color: '#d02e9b', minWeight: 0.3 },
  { key: 'legendary', label: 'Legendary', color: '#ffc500', minWeight: 0 },
];

// A nested entry's weight is a product, which can fall a hair short of its threshold.
const ROUNDING = 1 + 1e-9;

/** The index of the named rarity, or else of the first that this weight reaches, or the last. */
export function tierOf(rarities: Rarity[], weight: number, named?: string): number {
  const chosen = rarities.findIndex(({ key }) => key === named);
  if (chosen >= 0) return chosen;
  const reached = rarities.findIndex(({ minWeight }) => weight * ROUNDING >= minWeight);
  return reached >= 0 ? reached : rarities.length - 1;
}
