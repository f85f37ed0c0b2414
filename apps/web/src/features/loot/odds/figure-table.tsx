import { useState } from 'react';
import { Button } from '../../../ui/button';
import { formatNumber } from '../../../ui/format';
import type { Column } from '../../../ui/table/columns';

type FigureTableProps<Row> = {
  label: string;
  rows: readonly Row[];
  /** The first names the row, and the rest are figures. */
  columns: Array<Pick<Column<Row>, 'header' | 'cell'>>;
  /** How many rows show at first. */
  step?: number;
};

export function FigureTable<Row>({ label, rows, columns, step = 25 }: FigureTableProps<Row>) {
  const [shown, setShown] = useState(step);
  const cellClass = (place: number) =>
    place === 0 ? 'w-full max-w-0 py-1.5 text-left' : 'whitespace-nowrap pl-3 text-right sm:pl-6';
  return (
    <div>
      <table aria-label={label} className="w-full tabular-nums">
        <thead className="text-muted text-xs **:font-normal">
          <tr>
            {columns.map(({ header }, place) => (
              <th key={header} className={cellClass(place)}>
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map((row, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: rows hold no state
            <tr key={index} className="border-t">
              {columns.map(({ header, cell }, place) => (
                <td key={header} className={cellClass(place)}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <Button variant="ghost" size="small" className="w-full" onClick={() => setShown(shown * 4)}>
          Show more ({formatNumber(rows.length - shown)} left)
        </Button>
      )}
    </div>
  );
}
