import type { Odds } from '@hotdrop/core/loot';
import type { KnownItems } from '../../items/item-picker';
import { FigureTable } from '../odds/figure-table';
import { formatChance, formatOneIn } from '../odds/format';
import { OutcomeName, rarityOf } from '../odds/outcome-name';

type NestedProps = { odds: Odds; index: number; items: KnownItems | undefined };

/** Where the entry at `index` leads, with the chances in a draw from the whole table. */
export function NestedOutcomes({ odds, index, items }: NestedProps) {
  const outcomes = odds.outcomes.filter(({ via }) => via.includes(index));
  const isShared = outcomes.some(({ via }) => via.length > 1);
  return (
    <div className="grid grid-cols-1 gap-1">
      <FigureTable
        label="Outcomes"
        step={10}
        rows={outcomes.toSorted((a, b) => b.chance - a.chance)}
        columns={[
          {
            header: 'Outcome',
            cell: (row) => (
              <OutcomeName entry={row.entry} rarity={rarityOf(row, odds.rarities)} items={items} />
            ),
          },
          {
            header: 'Chance',
            cell: ({ chance, via }) => `${formatChance(chance)}${via.length > 1 ? ' *' : ''}`,
          },
          { header: 'Odds', cell: ({ chance }) => formatOneIn(chance) },
        ]}
      />
      {isShared && <p className="text-muted text-xs">* With the other entries that lead to it.</p>}
    </div>
  );
}
