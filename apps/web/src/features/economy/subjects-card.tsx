import type { ReactNode } from 'react';
import { Card } from '../../ui/page';
import { FigureTable } from '../loot/odds/figure-table';
import { type Charts, SUM_COLUMNS } from './economy';

type SubjectsCardProps = {
  title: string;
  header: string;
  rows: Charts['growing'];
  nameOf(key: string): ReactNode;
  onChoose(key: string): void;
};

/** Items or accounts, each of which leads to its own chart. */
export function SubjectsCard({ title, header, rows, nameOf, onChoose }: SubjectsCardProps) {
  const cell = ({ item }: Charts['growing'][number]) => (
    <button
      type="button"
      className="flex min-h-6 max-w-full items-center gap-2 underline underline-offset-2"
      onClick={() => onChoose(item)}
    >
      {nameOf(item)}
    </button>
  );
  return (
    <Card title={title}>
      {rows.length === 0 ? (
        <p className="p-6 text-center text-muted">None in this time.</p>
      ) : (
        <div className="px-4 py-2">
          <FigureTable label={title} rows={rows} columns={[{ header, cell }, ...SUM_COLUMNS]} />
        </div>
      )}
    </Card>
  );
}
