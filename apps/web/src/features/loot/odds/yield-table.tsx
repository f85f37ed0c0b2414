import type { Odds } from '@hotdrop/core/loot';
import { Coins, Gift } from 'lucide-react';
import { ItemName, type KnownItems } from '../../items/item-picker';
import { FigureTable } from './figure-table';
import { formatFigure } from './format';
import { itemTitle, moneyTitle } from './outcome-name';
import { type Yield, yieldsOf } from './yield';

export function yieldTitle({ type, name }: Yield, items: KnownItems | undefined): string {
  if (type === 'custom') return name;
  return type === 'money' ? moneyTitle(name) : itemTitle(name, items);
}

function YieldName({ row, items }: { row: Yield; items: KnownItems | undefined }) {
  if (row.type === 'item') return <ItemName itemKey={row.name} items={items} />;
  const Icon = row.type === 'money' ? Coins : Gift;
  return (
    <>
      <Icon className="mx-0.5 text-muted" />
      <span className="truncate">{yieldTitle(row, items)}</span>
    </>
  );
}

function valueText({ value, lacksValue }: Yield) {
  if (!lacksValue) return formatFigure(value);
  return value > 0 ? (
    `at least ${formatFigure(value)}`
  ) : (
    <span className="text-muted">no value</span>
  );
}

export function YieldTable({ odds, items }: { odds: Odds; items: KnownItems | undefined }) {
  return (
    <FigureTable
      label="Expected yield"
      rows={yieldsOf(odds, items)}
      columns={[
        {
          header: 'Reward',
          cell: (row) => (
            <span className="flex items-center gap-2">
              <YieldName row={row} items={items} />
            </span>
          ),
        },
        { header: 'Amount', cell: ({ amount }) => formatFigure(amount) },
        { header: 'Value', cell: valueText },
      ]}
    />
  );
}
