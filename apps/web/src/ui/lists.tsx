import { type ReactNode, useState } from 'react';
import { Button } from './button';
import { formatNumber } from './format';
import { Loaded } from './states';
import type { Paged } from './use-paged';

const ROWS_PER_STEP = 50;

type ShowMoreProps = { left: number; busy?: boolean; onClick(): void };

function ShowMore({ left, ...button }: ShowMoreProps) {
  if (left <= 0) return null;
  return (
    <li className="p-2 text-center">
      <Button variant="ghost" {...button}>
        Show more ({formatNumber(left)} left)
      </Button>
    </li>
  );
}

type LongListProps<Row> = {
  rows: readonly Row[];
  first?: number;
  children(row: Row, index: number): ReactNode;
};

/** For rows of uneven height that are all in memory: draws them a step at a time. */
export function LongList<Row>({ rows, first = ROWS_PER_STEP, children }: LongListProps<Row>) {
  const [shown, setShown] = useState(first);
  return (
    <ul className="divide-y">
      {rows.slice(0, shown).map(children)}
      <ShowMore left={rows.length - shown} onClick={() => setShown(shown + ROWS_PER_STEP * 2)} />
    </ul>
  );
}

type PagedListProps<Row> = { list: Paged<Row>; empty: ReactNode; children(row: Row): ReactNode };

/** For rows of uneven height that arrive a page at a time. */
export function PagedList<Row>({
  list: { rows, total, query },
  empty,
  children,
}: PagedListProps<Row>) {
  return (
    <Loaded query={query}>
      {() =>
        rows.length === 0 ? (
          empty
        ) : (
          <ul className="divide-y">
            {rows.map(children)}
            <ShowMore
              left={total - rows.length}
              busy={query.isFetchingNextPage}
              onClick={() => query.fetchNextPage()}
            />
          </ul>
        )
      }
    </Loaded>
  );
}
