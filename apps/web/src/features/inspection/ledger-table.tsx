import { useInfiniteQuery } from '@tanstack/react-query';
import { Banknote } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import { cn } from '../../ui/cn';
import { formatNumber } from '../../ui/format';
import { Select } from '../../ui/inputs';
import { Toolbar } from '../../ui/page';
import type { Column } from '../../ui/table/columns';
import { DataTable } from '../../ui/table/data-table';
import { TimeAgo } from '../../ui/time';
import { usePaged } from '../../ui/use-paged';
import { FILTERED_PAGING, type Outputs, trpc } from '../api/client';
import { GapNotices } from '../backups/gap-notices';
import { choicesOf } from '../forms/fields';
import type { InventoryRef } from '../inventory/tree';
import { useItemNames } from '../items/item-picker';
import { accountLabel } from '../players/profile';
import { CAUSES, describeWhy } from './causes';
import { ItemFilter, SerialFilter, ServerFilter } from './filters';
import { HolderLink, holderHref, trailHref } from './links';

type Line = Outputs['inventories']['ledger']['rows'][number];

const CHANGES = [
  { value: 'all', label: 'Any change' },
  { value: 'created', label: 'Created' },
  { value: 'received', label: 'Received' },
  { value: 'handedOn', label: 'Handed on' },
  { value: 'destroyed', label: 'Destroyed' },
] as const;

const text = parseAsString.withDefault('');
const FILTERS = {
  ...{ on: text, item: text, serial: text, cause: text },
  change: parseAsStringLiteral(CHANGES.map(({ value }) => value)).withDefault('all'),
};

const WITHOUT_CHANGE = new Map([
  ['reward_cancelled', 'Not given'],
  ['uncertain', 'Unknown'],
  // A custom reward is no item, so its line counts none.
  ...['lootbox', 'loot', 'action', 'staff'].map((cause) => [cause, 'By a hook'] as const),
]);

export function Change({ delta, cause = '' }: { delta: number; cause?: string }) {
  if (delta === 0) return WITHOUT_CHANGE.get(cause) ?? '±0';
  return (
    <span className={cn('font-medium tabular-nums', delta > 0 ? 'text-success' : 'text-danger')}>
      {delta > 0 ? '+' : '−'}
      {formatNumber(Math.abs(delta))}
    </span>
  );
}

const HOLDER: Column<Line> = {
  header: 'Holder',
  cell: ({ holder }) => <HolderLink holder={holder} />,
};
const CHANGE: Column<Line> = {
  header: 'Change',
  width: 96,
  numeric: true,
  cell: (line) => <Change {...line} />,
};
const COUNTERPART: Column<Line> = {
  header: 'From or to',
  from: 'wide',
  cell: ({ counterpart }) => counterpart && <HolderLink holder={counterpart} />,
};
const WHY: Column<Line> = {
  header: 'Why',
  cell: (line) => (
    <span title={describeWhy(line)} className="relative z-10">
      {describeWhy(line)}
    </span>
  ),
};
const WHEN: Column<Line> = {
  header: 'When',
  from: 'medium',
  width: 116,
  cell: ({ at }) => <TimeAgo at={at} />,
};

function hrefOf({
  unit,
  serverId: server,
  serial,
  inventoryId: holder,
  item,
  ...line
}: Line): string {
  // Flows count only what came or went.
  if (unit === 'money' || (line.delta === 0 && !serial)) return holderHref(line.holder);
  return trailHref(serial ? { server, serial } : { server, holder, item });
}

/** Of one holder, or of everyone. A row opens its item's trail. */
export function LedgerTable({ holder }: { holder?: InventoryRef }) {
  const router = useRouter();
  const [{ on, item, serial, cause, change }, setFilters] = useQueryStates(FILTERS);
  const filters = {
    serverId: on || undefined,
    item: item || undefined,
    serial: serial || undefined,
    cause: cause || undefined,
    change: change === 'all' ? undefined : change,
  };
  const list = usePaged(
    useInfiniteQuery(
      trpc.inventories.ledger.infiniteQueryOptions({ ...filters, ...holder }, FILTERED_PAGING),
    ),
  );
  const nameItem = useItemNames(
    list.rows.flatMap((line) => (line.unit === 'item' ? line.item : [])),
  );

  const subject: Column<Line> = {
    header: 'Item',
    cell: (line) =>
      line.unit === 'item' ? (
        nameItem(line.item)
      ) : (
        <>
          <Banknote role="img" aria-label="Money" className="mx-0.5 text-muted" />
          <span className="truncate">{accountLabel(line.item)}</span>
        </>
      ),
  };
  const middle = holder
    ? [COUNTERPART, WHY]
    : [HOLDER, COUNTERPART, { ...WHY, from: 'medium' as const }];

  return (
    <>
      <Toolbar>
        <ItemFilter value={item} onChange={(next) => setFilters({ item: next })} />
        <SerialFilter value={serial} onChange={(next) => setFilters({ serial: next })} />
        <Select
          aria-label="Change"
          choices={CHANGES}
          value={change}
          onChange={(next) => setFilters({ change: next })}
        />
        <Select
          aria-label="Cause"
          choices={choicesOf({ '': 'Any cause', ...CAUSES })}
          value={cause}
          onChange={(next) => setFilters({ cause: next })}
        />
        {!holder && <ServerFilter value={on} onChange={(next) => setFilters({ on: next })} />}
      </Toolbar>
      <GapNotices serverId={holder?.serverId ?? filters.serverId} />
      <DataTable
        label="Ledger"
        list={list}
        columns={[subject, CHANGE, ...middle, WHEN]}
        idOf={({ id }) => String(id)}
        onOpen={(line) => router.push(hrefOf(line))}
        onClearFilters={Object.values(filters).some(Boolean) ? () => setFilters(null) : undefined}
        empty={<p className="p-6 text-center text-muted">No item or money has come or gone yet.</p>}
      />
    </>
  );
}
