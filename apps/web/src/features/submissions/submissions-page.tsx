'use client';

import { answerText } from '@hotdrop/core/forms';
import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { Download, Inbox, X } from 'lucide-react';
import { parseAsString } from 'nuqs';
import { useState } from 'react';
import { Button } from '../../ui/button';
import { download } from '../../ui/download';
import { formatNumber } from '../../ui/format';
import { Select } from '../../ui/inputs';
import { Page, Toolbar } from '../../ui/page';
import { SearchInput } from '../../ui/search-input';
import { EmptyState } from '../../ui/states';
import type { Column } from '../../ui/table/columns';
import { DataTable } from '../../ui/table/data-table';
import { TimeAgo } from '../../ui/time';
import { useAddressFilter } from '../../ui/use-address-filter';
import { useDialog } from '../../ui/use-dialog';
import { usePaged } from '../../ui/use-paged';
import { FILTERED_PAGING, trpc } from '../api/client';
import { useAction } from '../api/use-action';
import { FamilyTabs } from '../content/list/family-tabs';
import { ServerFilter } from '../inspection/filters';
import { ServerName } from '../servers/server-name';
import { DeleteButton, type ListedSubmission, SubmissionRetentionButton } from './deleting';
import { SubmissionSheet } from './submission-sheet';

const FILTERS = { form: parseAsString, serverId: parseAsString, characterId: parseAsString };

const COLUMNS: Column<ListedSubmission>[] = [
  {
    header: 'From',
    width: 150,
    cell: ({ characterName }) => <span className="truncate">{characterName}</span>,
  },
  { header: 'Form', from: 'medium', width: 170, cell: ({ formLabel }) => formLabel },
  { header: 'Answers', cell: ({ answers }) => answers.map(answerText).filter(Boolean).join(' · ') },
  {
    header: 'Server',
    from: 'widest',
    width: 180,
    cell: ({ serverName, simulated }) => <ServerName name={serverName} simulated={simulated} />,
  },
  { header: 'When', from: 'medium', width: 112, cell: ({ at }) => <TimeAgo at={at} /> },
];

/** A form from the address is offered even if it has no submissions. */
function FormFilter({ value, onChange }: { value: string; onChange(value: string): void }) {
  const { data = [] } = useQuery(trpc.submissions.forms.queryOptions());
  const isListed = value === '' || data.some(({ key }) => key === value);
  const choices = [
    { value: '', label: 'All forms' },
    ...data.map(({ key, label }) => ({ value: key, label })),
    ...(isListed ? [] : [{ value, label: value }]),
  ];
  return (
    <Select
      aria-label="Form"
      className="max-w-52"
      choices={choices}
      value={value}
      onChange={onChange}
    />
  );
}

export function SubmissionsPage() {
  const filter = useAddressFilter(FILTERS);
  const { form = '', serverId = '', characterId } = filter.request;
  const list = usePaged(
    useInfiniteQuery(trpc.submissions.list.infiniteQueryOptions(filter.request, FILTERED_PAGING)),
  );
  const [sheet, openSheet] = useDialog();
  const [ids, setIds] = useState<ReadonlySet<string>>(new Set());
  const selected = list.rows.filter(({ id }) => ids.has(String(id)));
  const selectAll = useAction(async () => {
    setIds(new Set((await list.loadAll()).map(({ id }) => String(id))));
  });

  function open(submission: ListedSubmission) {
    function follow() {
      filter.clear?.();
      void filter.set({ serverId: submission.serverId, characterId: submission.characterId });
    }
    openSheet((onClose) => (
      <SubmissionSheet submission={submission} onFollow={follow} onClose={onClose} />
    ));
  }

  return (
    <Page
      title="Submissions"
      description="What players have sent in through forms."
      actions={
        <>
          <SubmissionRetentionButton />
          <Button icon={Download} onClick={() => download(`/api/submissions.csv?${filter.query}`)}>
            Download CSV
          </Button>
        </>
      }
    >
      <FamilyTabs current="/submissions" />
      <Toolbar>
        <SearchInput label="Search submissions" {...filter.searchInput} />
        <FormFilter value={form} onChange={(next) => filter.set({ form: next || null })} />
        <ServerFilter
          value={serverId}
          onChange={(next) => filter.set({ serverId: next || null })}
        />
        {characterId !== undefined && (
          <Button
            aria-label="From any character"
            className="max-w-56"
            onClick={() => filter.set({ characterId: null })}
          >
            <span className="truncate">{list.rows[0]?.characterName ?? characterId}</span>
            <X />
          </Button>
        )}
        {selected.length > 0 && (
          <div className="ml-auto flex flex-wrap items-center gap-2">
            <span className="text-muted">{formatNumber(selected.length)} selected</span>
            {selected.length < list.total && (
              <Button variant="ghost" {...selectAll}>
                Select all {formatNumber(list.total)}
              </Button>
            )}
            <DeleteButton submissions={selected} />
          </div>
        )}
      </Toolbar>
      <DataTable
        label="Submissions"
        list={list}
        columns={COLUMNS}
        idOf={({ id }) => String(id)}
        onOpen={open}
        onClearFilters={filter.clear}
        selection={{
          ids,
          onChange: setIds,
          nameOf: ({ formLabel, characterName }) => `${formLabel} from ${characterName}`,
        }}
        empty={
          <EmptyState icon={Inbox} title="Nothing has been submitted yet">
            A form that keeps its submissions lists them here as they come in.
          </EmptyState>
        }
      />
      {sheet}
    </Page>
  );
}
