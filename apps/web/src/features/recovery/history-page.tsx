'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ArchiveRestore, ChevronLeft, ChevronRight, History } from 'lucide-react';
import { useRouter, useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { Button, buttonClass } from '../../ui/button';
import { Input } from '../../ui/inputs';
import { Link } from '../../ui/leave-guard';
import { Notice } from '../../ui/notice';
import { Card, Page, PageBody, Toolbar } from '../../ui/page';
import { EmptyState, Loaded } from '../../ui/states';
import { formatMoment, localTime } from '../../ui/time';
import { useDialog } from '../../ui/use-dialog';
import { trpc } from '../api/client';
import { InventoryTree } from '../inventory/inventory-tree';
import { inventoryHref } from '../inventory/tree';
import { useForbiddenOn } from '../session/member';
import { historyHref } from './history-link';
import { RestoreDialog } from './restore-dialog';

/** What is typed stays while it is no time yet, such as a year with two digits. */
function TimePicker({ at, onPick }: { at: number; onPick(at: number): void }) {
  const [typed, setTyped] = useState<string>();

  function change(value: string) {
    setTyped(value);
    // The whole of that second counts.
    const time = new Date(value).getTime() + 999;
    if (isTime(time)) onPick(time);
  }

  return (
    <Input
      type="datetime-local"
      step={1}
      aria-label="Time"
      className="w-auto"
      value={typed ?? localTime(at)}
      onChange={({ target }) => change(target.value)}
      onBlur={() => setTyped(undefined)}
    />
  );
}

const isTime = (at: number) => Number.isInteger(at) && at > 0 && at < Date.UTC(9999, 0);

export function HistoryPage() {
  const parameters = useSearchParams();
  const router = useRouter();
  const ref = { serverId: parameters.get('server') ?? '', inventoryId: parameters.get('id') ?? '' };
  const asked = Number(parameters.get('at'));
  const query = useQuery(
    trpc.recovery.lookBack.queryOptions(
      { ...ref, at: isTime(asked) ? asked : undefined },
      { placeholderData: keepPreviousData, gcTime: 0 },
    ),
  );
  const forbidden = useForbiddenOn(ref, 'inventories.restore');
  const [dialog, openDialog] = useDialog();
  const goTo = (at: number | null) =>
    at !== null && window.history.replaceState(null, '', historyHref(ref, at));

  function restore(at: number, name: string) {
    const onDone = () => router.push(inventoryHref(ref));
    openDialog((onClose) => (
      <RestoreDialog moment={{ ...ref, at }} name={name} onDone={onDone} onClose={onClose} />
    ));
  }

  return (
    <Loaded query={query}>
      {({ at, name, serverName, tree, since, previous, next, isPruned }) => (
        <Page
          title={`History of ${name}`}
          description={`On ${serverName}`}
          actions={
            <>
              <Link href={inventoryHref(ref)} className={buttonClass()}>
                See it now
              </Link>
              <Button
                variant="primary"
                icon={ArchiveRestore}
                forbidden={forbidden}
                disabled={tree.inventories.length === 0 || next === null}
                onClick={() => restore(at, name)}
              >
                Restore to this time
              </Button>
            </>
          }
        >
          <Toolbar>
            <Button icon={ChevronLeft} disabled={previous === null} onClick={() => goTo(previous)}>
              Earlier
            </Button>
            <Button icon={ChevronRight} disabled={next === null} onClick={() => goTo(next)}>
              Later
            </Button>
            <TimePicker at={at} onPick={goTo} />
            <p role="status" className="text-muted">
              {since !== null && `Like this from ${formatMoment(since)}`}
              {since !== null && next === null && ' until now'}
            </p>
          </Toolbar>
          <PageBody>
            {isPruned && (
              <Notice>
                History before {formatMoment(at)} has been pruned, so this shows that time.
              </Notice>
            )}
            {tree.inventories.length > 0 ? (
              <InventoryTree view={tree} at={at} />
            ) : (
              <Card>
                <EmptyState icon={History} title="There is no record of it at that time">
                  It did not exist, or the dashboard had not seen it yet.
                </EmptyState>
              </Card>
            )}
          </PageBody>
          {dialog}
        </Page>
      )}
    </Loaded>
  );
}
