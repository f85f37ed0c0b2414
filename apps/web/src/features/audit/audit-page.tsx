'use client';

import type { AuditFormat } from '@hotdrop/core/access';
import { diffFields } from '@hotdrop/core/content';
import { useInfiniteQuery } from '@tanstack/react-query';
import { Braces, Download, ListFilter, ScrollText, Sheet } from 'lucide-react';
import { parseAsInteger, useQueryState } from 'nuqs';
import { Avatar } from '../../ui/avatar';
import { Button } from '../../ui/button';
import { Modal, ModalBody, ModalFooter, ModalHeader } from '../../ui/dialog';
import { download } from '../../ui/download';
import { Menu, MenuItem } from '../../ui/menu';
import { Card, Fact, Facts, Page } from '../../ui/page';
import { EmptyState } from '../../ui/states';
import type { Column } from '../../ui/table/columns';
import { DataTable } from '../../ui/table/data-table';
import { formatMoment, TimeAgo } from '../../ui/time';
import { usePaged } from '../../ui/use-paged';
import { FILTERED_PAGING, trpc } from '../api/client';
import { FieldDiff } from '../content/diff/field-diff';
import { AuditFilters } from './audit-filters';
import { ACTOR_LABELS, type AuditEntry, describeAction, describeTarget } from './entry';
import { useAuditFilter } from './use-audit-filter';

const COLUMNS: Column<AuditEntry>[] = [
  {
    header: 'Who',
    cell: ({ actorName }) => (
      <>
        <Avatar name={actorName} />
        <span className="truncate">{actorName}</span>
      </>
    ),
  },
  { header: 'What', cell: describeAction },
  { header: 'Target', from: 'medium', cell: describeTarget },
  { header: 'When', width: 112, cell: ({ at }) => <TimeAgo at={at} /> },
];

type SheetProps = { entry: AuditEntry; onFollow(): void; onClose(): void };

function EntrySheet({ entry, onFollow, onClose }: SheetProps) {
  return (
    <Modal placement="right" onClose={onClose}>
      <ModalHeader title={describeAction(entry)} subtitle={describeTarget(entry)} />
      <ModalBody>
        <Facts>
          <Fact label={ACTOR_LABELS[entry.actorType]}>{entry.actorName}</Fact>
          <Fact label="When">{formatMoment(entry.at)}</Fact>
        </Facts>
        <Card title="Before and after">
          <div className="px-4 py-3">
            <FieldDiff kind={entry.targetKind} changes={diffFields(entry.before, entry.after)} />
          </div>
        </Card>
      </ModalBody>
      <ModalFooter>
        <Button icon={ListFilter} onClick={onFollow}>
          Show all for this target
        </Button>
      </ModalFooter>
    </Modal>
  );
}

function ExportMenu({ query }: { query: URLSearchParams }) {
  const save = (format: AuditFormat) => () => download(`/api/audit/${format}?${query}`);
  return (
    <Menu trigger={<Button icon={Download}>Export</Button>}>
      <MenuItem icon={Sheet} onSelect={save('csv')}>
        CSV, for a spreadsheet
      </MenuItem>
      <MenuItem icon={Braces} onSelect={save('jsonl')}>
        JSON lines, for a script
      </MenuItem>
    </Menu>
  );
}

export function AuditPage() {
  const filter = useAuditFilter();
  const [openId, setOpenId] = useQueryState('entry', parseAsInteger);
  const list = usePaged(
    useInfiniteQuery(trpc.audit.list.infiniteQueryOptions(filter.request, FILTERED_PAGING)),
  );
  const open = list.rows.find(({ id }) => id === openId);

  function follow({ targetKind, targetKey }: AuditEntry) {
    filter.clear?.();
    void filter.set({ targetKind, targetKey });
    void setOpenId(null);
  }

  return (
    <Page
      title="Audit log"
      description="Who changed what, and when. An export holds all that the filters let through."
      actions={<ExportMenu query={filter.query} />}
    >
      <AuditFilters filter={filter} />
      <DataTable
        label="Audit log"
        list={list}
        columns={COLUMNS}
        idOf={({ id }) => String(id)}
        onOpen={({ id }) => setOpenId(id)}
        onClearFilters={filter.clear}
        empty={<EmptyState icon={ScrollText} title="Nothing has happened yet" />}
      />
      {open && (
        <EntrySheet entry={open} onFollow={() => follow(open)} onClose={() => setOpenId(null)} />
      )}
    </Page>
  );
}
