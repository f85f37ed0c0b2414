import { expectationOf, type Odds } from '@hotdrop/core/loot';
import type { ReactNode } from 'react';
import type { Column } from '../../../ui/table/columns';
import { type KnownItems, useItems } from '../../items/item-picker';
import { FigureTable } from '../odds/figure-table';
import { formatChance, formatFigure, formatGrowth } from '../odds/format';
import { itemKeysOf, OutcomeName } from '../odds/outcome-name';
import { RarityBar } from '../odds/rarity-bar';
import { picksAmong, totalValue, yieldsOf } from '../odds/yield';
import { changedChances, differs } from './compare-odds';

const TOTALS = [
  { name: 'Drops per open', format: formatFigure, of: (odds: Odds) => picksAmong(odds) },
  { name: 'Opens with pity', format: formatChance, of: (odds: Odds) => expectationOf(odds).pity },
  {
    name: 'Value per open',
    format: formatFigure,
    of: (odds: Odds, items?: KnownItems) => totalValue(yieldsOf(odds, items)),
  },
];

type Row = { name: ReactNode; before: number; after: number; format(figure: number): string };

function growth({ before, after }: Row): string {
  if (before === 0) return 'new';
  return after === 0 ? 'gone' : formatGrowth(before, after);
}

const NAME: Column<Row> = { header: 'Odds', cell: ({ name }) => name };
const OLD: Column<Row> = { header: 'Old', cell: ({ format, before }) => format(before) };
const NEW: Column<Row> = { header: 'New', cell: ({ format, after }) => format(after) };
const CHANGE: Column<Row> = { header: 'Change', cell: growth };

/** A table that is new has no odds from before. */
export function OddsComparison({ before, after }: { before?: Odds; after: Odds }) {
  const items = useItems([...itemKeysOf(before?.outcomes), ...itemKeysOf(after.outcomes)]);
  const totals = TOTALS.map(({ name, format, of }) => ({
    name: <span className="block truncate font-medium">{name}</span>,
    format,
    before: before ? of(before, items) : 0,
    after: of(after, items),
  }));
  const chances = changedChances(before, after).map(({ entry, rarity, ...sides }) => ({
    name: <OutcomeName {...{ entry, rarity, items }} />,
    format: formatChance,
    ...sides,
  }));
  const rows = [...totals.filter((total) => differs(total.before, total.after)), ...chances];

  return (
    <div className="grid grid-cols-1 gap-2">
      <div className="grid grid-cols-[auto_1fr] items-center gap-x-3 text-muted text-xs">
        {before && (
          <>
            Old <RarityBar odds={before} />
          </>
        )}
        New <RarityBar odds={after} />
      </div>
      {chances.length === 0 && <p className="text-muted">No drop's chance changes.</p>}
      {rows.length > 0 && (
        <FigureTable
          label="Old and new odds"
          step={12}
          rows={rows}
          columns={before ? [NAME, OLD, NEW, CHANGE] : [NAME, NEW]}
        />
      )}
    </div>
  );
}
