'use client';

import { diffFields } from '@hotdrop/core/content';
import { useInfiniteQuery } from '@tanstack/react-query';
import { ScrollText } from 'lucide-react';
import { parseAsInteger, parseAsStringLiteral, useQueryState } from 'nuqs';
import { Avatar } from '../../ui/avatar';
import { Modal, ModalBody, ModalHeader } from '../../ui/dialog';
import { Select } from '../../ui/inputs';
import { Card, Fact, Facts, Page, Toolbar } from '../../ui/page';
import { SearchInput } from '../../ui/search-input';
import { EmptyState } from '../../ui/states';
import type { Column } from '../../ui/table/columns';
import { DataTable } from '../../ui/table/data-table';
import { formatMoment, TimeAgo } from '../../ui/time';
import { usePaged } from '../../ui/use-paged';
import { useSearch } from '../../ui/use-search';
import { FILTERED_PAGING, trpc } from '../api/client';
import { FieldDiff } from '../content/diff/field-diff';
import { type AuditEntry, describeAction, describeTarget } from './entry';

const SUBJECTS = [
  { value: 'all', label: 'Everything' },
  { value: 'draft', label: 'Drafts' },
  { value: 'release', label: 'Releases' },
  { value: 'customItem', label: 'Custom items' },
  { value: 'image', label: 'Images' },
  { value: 'player', label: 'Players' },
  { value: 'spawn', label: 'Spawns' },
  { value: 'inventory', label: 'Inventories' },
  { value: 'look', label: 'Looking' },
  { value: 'map', label: 'Map' },
  { value: 'server', label: 'Servers' },
  { value: 'member', label: 'Team' },
] as const;

const subjectParser = parseAsStringLiteral(SUBJECTS.map(({ value }) => value)).withDefault('all');

const ACTOR_TYPES = {
  key: 'API key',
  user: 'Staff',
  cli: 'Command line',
  script: 'Script',
  system: 'System',
};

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

function EntrySheet({ entry, onClose }: { entry: AuditEntry; onClose(): void }) {
  return (
    <Modal placement="right" onClose={onClose}>
      <ModalHeader title={describeAction(entry)} subtitle={describeTarget(entry)} />
      <ModalBody>
        <Facts>
          <Fact label={ACTOR_TYPES[entry.actorType]}>{entry.actorName}</Fact>
          <Fact label="When">{formatMoment(entry.at)}</Fact>
        </Facts>
        <Card title="Before and after">
          <div className="px-4 py-3">
            <FieldDiff kind={entry.targetKind} changes={diffFields(entry.before, entry.after)} />
          </div>
        </Card>
      </ModalBody>
    </Modal>
  );
}

export function AuditPage() {
  const [search, searchInput] = useSearch();
  const [subject, setSubject] = useQueryState('subject', subjectParser);
  const [openId, setOpenId] = useQueryState('entry', parseAsInteger);
  const request = { search, subject: subject === 'all' ? undefined : subject };
  const list = usePaged(
    useInfiniteQuery(trpc.audit.list.infiniteQueryOptions(request, FILTERED_PAGING)),
  );
  const open = list.rows.find(({ id }) => id === openId);

  function clearFilters() {
    searchInput.onChange('');
    void setSubject(null);
  }

  return (
    <Page title="Audit log" description="Who changed what, and when.">
      <Toolbar>
        <SearchInput label="Search the log" {...searchInput} />
        <Select
          aria-label="Subject"
          choices={SUBJECTS}
          value={subject}
          onChange={(next) => setSubject(next)}
        />
      </Toolbar>
      <DataTable
        label="Audit log"
        list={list}
        columns={COLUMNS}
        idOf={({ id }) => String(id)}
        onOpen={({ id }) => setOpenId(id)}
        onClearFilters={search || request.subject ? clearFilters : undefined}
        empty={<EmptyState icon={ScrollText} title="Nothing has happened yet" />}
      />
      {open && <EntrySheet entry={open} onClose={() => setOpenId(null)} />}
    </Page>
  );
}
