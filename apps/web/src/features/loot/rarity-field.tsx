import { DEFAULT_RARITIES, type Rarity } from '@hotdrop/core/loot';
import { SelectField } from '../forms/fields';
import { type BoundProps, useField } from '../forms/use-field';

export function useRarities(): Rarity[] {
  return useField<Rarity[]>({ name: 'rarities' }).value ?? DEFAULT_RARITIES;
}

/** One of the table's rarities. `none` names the choice that leaves it empty. */
export function RarityField({ none, ...props }: BoundProps & { none?: string }) {
  const chosen = useField<string>(props).value;
  const rarities = useRarities();
  const labels = new Map(none ? [['', none]] : []);
  for (const { key, label } of rarities) if (key) labels.set(key, label);
  // One that the table has lost stays on show, beside its error.
  if (chosen && !labels.has(chosen)) labels.set(chosen, chosen);
  return (
    <SelectField {...props} choices={[...labels].map(([value, label]) => ({ value, label }))} />
  );
}
