import type { FinalEntry, Rarity } from '@hotdrop/core/loot';
import { Badge } from '../../../ui/badge';
import { BarChart } from '../../../ui/charts/bar-chart';
import { formatNumber } from '../../../ui/format';
import { useItems } from '../../items/item-picker';
import { FigureTable } from '../odds/figure-table';
import { formatFigure, formatGrowth } from '../odds/format';
import { itemKeysOf, OutcomeName, outcomeTitle, rarityOf } from '../odds/outcome-name';

/** More outcomes than this are charted by rarity. */
const MOST_BARS = 20;

const SERIES = [
  { name: 'Expected', color: 'color-mix(in srgb, var(--color-muted) 60%, transparent)' },
  { name: 'Seen', color: 'var(--color-accent)' },
];

type Count = {
  entry: FinalEntry;
  tier: number;
  expected: number;
  seen: number;
  isFlagged?: boolean;
};

function barsByRarity(counts: Count[], rarities: Rarity[]) {
  return [...rarities, undefined].flatMap((rarity) => {
    const own = counts.filter((count) => rarityOf(count, rarities) === rarity);
    const sumOf = (side: 'expected' | 'seen') => own.reduce((sum, count) => sum + count[side], 0);
    const values = [sumOf('expected'), sumOf('seen')];
    return own.length > 0 ? { label: rarity?.label ?? 'Nothing', values } : [];
  });
}

function Difference({ expected, seen, isFlagged }: Count) {
  if (isFlagged) return <Badge tone="danger">{seen > expected ? 'Too often' : 'Too seldom'}</Badge>;
  return <span className="text-muted">{expected >= 1 ? formatGrowth(expected, seen) : '–'}</span>;
}

export function SeenAgainstExpected({ counts, rarities }: { counts: Count[]; rarities: Rarity[] }) {
  const items = useItems(itemKeysOf(counts));
  const rows = counts
    .filter(({ expected, seen }) => expected > 0 || seen > 0)
    .sort((a, b) => b.expected - a.expected);
  const bars =
    rows.length > MOST_BARS
      ? barsByRarity(rows, rarities)
      : rows.map((row) => ({
          label: outcomeTitle(row.entry, items),
          values: [row.expected, row.seen],
        }));

  return (
    <>
      <figure className="rounded-lg border p-3">
        <figcaption className="mb-2 text-muted text-xs">
          Drops, on a scale where each line is ten times the last
        </figcaption>
        <BarChart title="Seen against expected" series={SERIES} rows={bars} logarithmic />
      </figure>
      <FigureTable
        label="Seen against expected"
        rows={[...rows.filter((row) => row.isFlagged), ...rows.filter((row) => !row.isFlagged)]}
        columns={[
          {
            header: 'Outcome',
            cell: (row) => (
              <OutcomeName entry={row.entry} rarity={rarityOf(row, rarities)} items={items} />
            ),
          },
          { header: 'Expected', cell: ({ expected }) => formatFigure(expected) },
          { header: 'Seen', cell: ({ seen }) => formatNumber(seen) },
          { header: 'Difference', cell: (row) => <Difference {...row} /> },
        ]}
      />
    </>
  );
}
