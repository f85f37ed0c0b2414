import { type Odds, type Rarity, rarityChances, totalChance } from '@hotdrop/core/loot';
import { formatChance, formatOneIn } from './format';
import { RarityMark } from './outcome-name';

type Share = { label: string; rarity?: Rarity; chance: number };

/** Those that can drop, from the commonest rarity to the rarest, and then the empty results. */
function sharesOf(odds: Odds): Share[] {
  const chances = rarityChances(odds);
  const empty = odds.outcomes.filter(({ entry }) => entry.type === 'nothing');
  const tiers = odds.rarities.map((rarity, tier) => {
    return { label: rarity.label, rarity, chance: chances[tier] ?? 0 };
  });
  const shares = [...tiers, { label: 'Nothing', chance: totalChance(empty) }];
  return shares.filter(({ chance }) => chance > 0);
}

export function RarityBar({ odds }: { odds: Odds }) {
  const shares = sharesOf(odds);
  const text = shares.map(({ label, chance }) => `${label} ${formatChance(chance)}`).join(', ');
  return (
    <span
      role="img"
      aria-label={text}
      title={text}
      className="flex h-2 w-full gap-px overflow-hidden rounded-full"
    >
      {shares.map(({ rarity, chance }) => (
        <span
          key={rarity?.key ?? ''}
          className="min-w-0.75 bg-line-strong"
          style={{ width: `${chance * 100}%`, backgroundColor: rarity?.color }}
        />
      ))}
    </span>
  );
}

export function RarityFigures({ odds }: { odds: Odds }) {
  return (
    <ul aria-label="Rarities" className="grid grid-cols-[auto_1fr_auto_auto] gap-x-2.5 gap-y-1">
      {sharesOf(odds).map(({ label, rarity, chance }) => (
        <li
          key={rarity?.key ?? ''}
          className="col-span-full grid grid-cols-subgrid items-center tabular-nums"
        >
          <RarityMark rarity={rarity} />
          <span className="truncate">{label}</span>
          <span className="text-right font-medium">{formatChance(chance)}</span>
          <span className="text-right text-muted text-xs">{formatOneIn(chance)}</span>
        </li>
      ))}
    </ul>
  );
}
