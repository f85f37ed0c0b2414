import { documentId } from '@hotdrop/core/content';
import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../ui/button';
import { Modal, ModalBody, ModalFooter, ModalHeader } from '../../ui/dialog';
import { formatCount, formatNumber } from '../../ui/format';
import { PagedList } from '../../ui/lists';
import { Notice } from '../../ui/notice';
import { Card } from '../../ui/page';
import { Loaded } from '../../ui/states';
import { formatMoment } from '../../ui/time';
import { usePaged } from '../../ui/use-paged';
import { type Outputs, PAGING, trpc } from '../api/client';
import { ChangeRow, compare } from '../content/diff/change-row';
import { releasing } from '../content/diff/effects';
import { describeCause } from '../inspection/causes';
import { useItemNames } from '../items/item-picker';
import { FigureTable } from '../loot/odds/figure-table';
import { describeRelease } from '../releases/release';
import { type Lens, titleOf } from './economy';

type Effect = Outputs['economy']['release'];
type Shift = Effect['items'][number];

const shiftColumn = (header: string, side: keyof Shift['before']) => ({
  header,
  cell: ({ before, after }: Shift) => (
    <>
      <span className="text-muted">{formatNumber(before[side])} →</span> {formatNumber(after[side])}
    </>
  ),
});

type ShiftsProps = { title: string; header: string; rows: Shift[]; nameOf(key: string): ReactNode };

function Shifts({ title, header, rows, nameOf }: ShiftsProps) {
  if (rows.length === 0) return null;
  const name = {
    header,
    cell: (row: Shift) => <span className="flex items-center gap-2">{nameOf(row.name)}</span>,
  };
  const columns = [name, shiftColumn('Created', 'created'), shiftColumn('Destroyed', 'destroyed')];
  return (
    <Card title={title}>
      <div className="px-4 py-2">
        <FigureTable label={title} rows={rows} columns={columns} step={6} />
      </div>
    </Card>
  );
}

function BeforeAndAfter({
  effect: { hours, sources, items },
  lens,
}: {
  effect: Effect;
  lens: Lens;
}) {
  const nameItem = useItemNames(items.map(({ name }) => name));
  if (hours === 0) {
    return <Notice>There is nothing to compare until a whole hour after it has passed.</Notice>;
  }
  return (
    <>
      <p className="text-muted">
        This compares {formatCount(hours, 'hour')} after it with the same time a day earlier.
        {sources.every(({ rows }) => rows.length === 0) && ' Nothing came or went in either.'}
      </p>
      {sources.map(({ unit, rows }) => (
        <Shifts
          key={unit}
          title={`${titleOf(lens.subject ?? { unit })}, before and after`}
          header="Source"
          rows={rows}
          nameOf={(cause) => <span className="truncate">{describeCause(cause)}</span>}
        />
      ))}
      <Shifts title="Items that changed most" header="Item" rows={items} nameOf={nameItem} />
    </>
  );
}

type ReleaseEffectProps = {
  number: number;
  /** The releases on the chart. */
  numbers: number[];
  lens: Lens;
  onChoose(number: number | null): void;
};

export function ReleaseEffect({ number, numbers, lens, onChoose }: ReleaseEffectProps) {
  const query = useQuery(trpc.economy.release.queryOptions({ ...lens, number }));
  const changes = usePaged(
    useInfiniteQuery(trpc.releases.changes.infiniteQueryOptions({ number, limit: 5 }, PAGING)),
  );
  const release = query.data?.release;
  const stepTo = (to: number) => ({ disabled: !numbers.includes(to), onClick: () => onChoose(to) });

  return (
    <Modal placement="right" onClose={() => onChoose(null)}>
      <ModalHeader
        title={`The effect of release ${number}`}
        subtitle={release && `${release.author}, ${formatMoment(release.createdAt)}`}
      />
      <ModalBody>
        {release && <p className="wrap-anywhere">{describeRelease(release)}</p>}
        <Card title="What it changed">
          <PagedList list={changes} empty={null}>
            {(each) => (
              <ChangeRow
                key={documentId(each)}
                change={compare(each)}
                comparison={releasing(number)}
              />
            )}
          </PagedList>
        </Card>
        <Loaded query={query}>{(effect) => <BeforeAndAfter effect={effect} lens={lens} />}</Loaded>
      </ModalBody>
      <ModalFooter>
        <Button icon={ChevronLeft} {...stepTo(number - 1)}>
          Earlier release
        </Button>
        <Button icon={ChevronRight} {...stepTo(number + 1)}>
          Later release
        </Button>
      </ModalFooter>
    </Modal>
  );
}
