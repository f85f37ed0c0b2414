import type { FinalEntry, Rarity } from '@hotdrop/core/loot';
import { formatNumber } from '../../../ui/format';
import type { KnownItems } from '../../items/item-picker';

/** The items that these outcomes give, bonuses too. */
export function itemKeysOf(outcomes: Array<{ entry: FinalEntry }> = []): string[] {
  return outcomes.flatMap(({ entry }) => {
    if (entry.type === 'nothing') return [];
    const bonus = (entry.bonus ?? []).map(({ item }) => item);
    return entry.type === 'item' ? [entry.item, ...bonus] : bonus;
  });
}

export const moneyTitle = (account: string) => `Money (${account})`;

export const itemTitle = (key: string, items?: KnownItems) => items?.get(key)?.data.label ?? key;

/** "Bandage ×1–3". */
export function outcomeTitle(entry: FinalEntry, items?: KnownItems): string {
  if (entry.type === 'nothing') return 'Nothing';
  const { label, min, max } = entry;
  const name = entry.type === 'money' ? moneyTitle(entry.account) : itemTitle(entry.item, items);
  const range = [...new Set([min, max])].map(formatNumber).join('–');
  return `${label || name}${max > 1 ? ` ×${range}` : ''}`;
}

export function RarityMark({ rarity }: { rarity: Rarity | undefined }) {
  return (
    <span
      role="img"
      aria-label={rarity?.label ?? 'No rarity'}
      title={rarity?.label}
      className="size-2 shrink-0 rotate-45 bg-line-strong"
      style={{ backgroundColor: rarity?.color }}
    />
  );
}

/** An empty result is of no rarity. */
export const rarityOf = ({ entry, tier }: { entry: FinalEntry; tier: number }, all: Rarity[]) =>
  entry.type === 'nothing' ? undefined : all[tier];

type OutcomeNameProps = { entry: FinalEntry; rarity?: Rarity; items?: KnownItems };

export function OutcomeName({ entry, rarity, items }: OutcomeNameProps) {
  return (
    <span className="flex min-w-0 items-center gap-2 pl-0.5">
      <RarityMark rarity={rarity} />
      <span className="truncate">{outcomeTitle(entry, items)}</span>
    </span>
  );
}
