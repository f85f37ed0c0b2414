import { useVirtualizer } from '@tanstack/react-virtual';
import { SearchX } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { Button } from '../button';
import { cn } from '../cn';
import { formatCount } from '../format';
import { Checkbox } from '../inputs';
import { EmptyState, ErrorState, Loaded } from '../states';
import type { Paged } from '../use-paged';
import { type Column, cellClass, type Selection, toggled } from './columns';
import { type Sorting, TableHead } from './table-head';

const ROW_HEIGHT = 40;
const ROWS_AHEAD = 12;

type DataTableProps<Row> = {
  label: string;
  list: Paged<Row>;
  /** The first column names the row, and is the button that opens it. */
  columns: Column<Row>[];
  idOf(row: Row): string;
  onOpen(row: Row): void;
  empty: ReactNode;
  /** Given while a search or filter is on, so that "no match" differs from "nothing yet". */
  onClearFilters?: () => void;
  sorting?: Sorting;
  /** `nameOf` is for rows whose id is not fit to be read out. */
  selection?: Selection & { nameOf?(row: Row): string };
};

/** Draws only the rows in view, and loads the next page as the end comes near. */
export function DataTable<Row>(props: DataTableProps<Row>) {
  const { list, empty, onClearFilters } = props;
  const noMatch = (
    <EmptyState
      icon={SearchX}
      title="Nothing matches"
      action={<Button onClick={onClearFilters}>Clear filters</Button>}
    />
  );
  const whenEmpty = onClearFilters ? noMatch : empty;
  return (
    <Loaded query={list.query}>
      {() => (list.rows.length > 0 ? <Rows {...props} /> : whenEmpty)}
    </Loaded>
  );
}

function Rows<Row>({
  label,
  list,
  columns,
  idOf,
  onOpen,
  sorting,
  selection,
}: DataTableProps<Row>) {
  const { rows, total, query } = list;
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: ROWS_AHEAD,
  });
  const inView = virtualizer.getVirtualItems();
  const first = inView[0]?.index ?? 0;
  const end = first + inView.length;

  const { hasNextPage, isFetching, isError, fetchNextPage } = query;
  const needsMore = end >= rows.length && hasNextPage && !isFetching && !isError;
  useEffect(() => {
    if (needsMore) void fetchNextPage();
  }, [needsMore, fetchNextPage]);

  function checkbox(name: string, ids: string[]) {
    if (!selection) return undefined;
    const selected = ids.filter((id) => selection.ids.has(id)).length;
    return (
      <Checkbox
        aria-label={name}
        className="relative z-10"
        checked={selected === ids.length}
        mixed={selected > 0 && selected < ids.length}
        onChange={(on) => selection.onChange(toggled(selection.ids, ids, on))}
      />
    );
  }

  return (
    <div ref={scroller} className="@container relative min-h-0 flex-1 overflow-y-auto">
      <table
        aria-label={label}
        aria-rowcount={total + 1}
        className="w-full table-fixed border-separate border-spacing-0"
      >
        <TableHead
          columns={columns}
          sorting={sorting}
          selectAll={checkbox('Select all', rows.map(idOf))}
        />
        <tbody>
          <Spacer rows={first} />
          {rows.slice(first, end).map((row, offset) => (
            <tr
              key={idOf(row)}
              aria-rowindex={first + offset + 2}
              style={{ height: ROW_HEIGHT }}
              className="relative hover:bg-subtle/50 has-checked:bg-accent/8 has-focus-visible:bg-subtle/50"
            >
              {selection && (
                <td className="border-b pl-5">
                  {checkbox(`Select ${(selection.nameOf ?? idOf)(row)}`, [idOf(row)])}
                </td>
              )}
              <Cells columns={columns} row={row} onOpen={onOpen} />
            </tr>
          ))}
          <Spacer rows={rows.length - end} />
        </tbody>
      </table>
      {query.isFetchNextPageError ? (
        <ErrorState error={query.error} onRetry={fetchNextPage} />
      ) : (
        <p className="py-3 text-center text-muted text-xs">
          {hasNextPage ? 'Loading more…' : `End of the list · ${formatCount(total, 'row')}`}
        </p>
      )}
    </div>
  );
}

function Spacer({ rows }: { rows: number }) {
  return rows > 0 && <tr style={{ height: rows * ROW_HEIGHT }} />;
}

type CellsProps<Row> = Pick<DataTableProps<Row>, 'columns' | 'onOpen'> & { row: Row };

function Cells<Row>({ columns, row, onOpen }: CellsProps<Row>) {
  return columns.map((column, index) => (
    <td key={column.header} className={cn(cellClass(column), index > 0 && 'text-muted')}>
      {index === 0 ? (
        <button
          type="button"
          className="flex w-full items-center gap-2.5 text-left font-medium outline-none after:absolute after:inset-0 after:outline-accent-ink after:-outline-offset-2 focus-visible:after:outline-2"
          onClick={() => onOpen(row)}
        >
          {column.cell(row)}
        </button>
      ) : (
        column.cell(row)
      )}
    </td>
  ));
}
