import { formatNumber } from '../../ui/format';
import type { Outputs } from '../api/client';
import { useItemNames } from '../items/item-picker';
import { FigureTable } from '../loot/odds/figure-table';
import { accountLabel } from '../players/profile';

export type Tally = Outputs['economy']['previewReversal']['totals'][number];

export function labelOf({ unit, item }: Tally): string {
  if (unit === 'custom') return `${item} (by a script)`;
  return unit === 'money' ? accountLabel(item) : item;
}

/** `header` names what comes back. */
export function TallyTable({ tallies, header }: { tallies: Tally[]; header: string }) {
  const nameItem = useItemNames(tallies.map(({ item }) => item));
  if (tallies.length === 0) return null;
  const name = (tally: Tally) => (
    <span className="flex items-center gap-2">
      {tally.unit === 'item' ? nameItem(tally.item) : labelOf(tally)}
    </span>
  );
  return (
    <FigureTable
      label="What the spawn gave"
      rows={tallies}
      step={8}
      columns={[
        { header: 'What', cell: name },
        { header: 'Given', cell: ({ given }) => formatNumber(given) },
        { header, cell: ({ back }) => formatNumber(back) },
      ]}
    />
  );
}
