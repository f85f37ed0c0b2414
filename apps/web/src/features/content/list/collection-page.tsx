'use client';

import { useInfiniteQuery } from '@tanstack/react-query';
import { Plus, Upload } from 'lucide-react';
import { notFound, useRouter } from 'next/navigation';
import { useState } from 'react';
import { Button } from '../../../ui/button';
import { inSentence } from '../../../ui/format';
import { type Choice, Select } from '../../../ui/inputs';
import { Page, Toolbar } from '../../../ui/page';
import { SearchInput } from '../../../ui/search-input';
import { EmptyState } from '../../../ui/states';
import { DataTable } from '../../../ui/table/data-table';
import { usePaged } from '../../../ui/use-paged';
import { FILTERED_PAGING, trpc } from '../../api/client';
import { ActingOn, useForbiddenOn } from '../../session/member';
import type { Collection } from '../collection';
import { COLLECTIONS } from '../collections';
import { EditorSheet } from '../editor/editor-sheet';
import { useEditorTarget } from '../editor/use-editor-target';
import { documentColumns } from './document-columns';
import { FamilyTabs } from './family-tabs';
import { SelectionBar } from './selection-bar';
import { type StatusFilter, useListFilters } from './use-list-filters';

const NO_KEYS: ReadonlySet<string> = new Set();

function statusChoices({ kind }: Collection): Choice<StatusFilter>[] {
  const choices: Choice<StatusFilter>[] = [
    { value: 'all', label: 'All statuses' },
    { value: 'draft', label: 'Drafts' },
    { value: 'published', label: 'Published' },
  ];
  return kind.retires ? [...choices, { value: 'retired', label: 'Retired' }] : choices;
}

export function CollectionPage({ slug }: { slug: string }) {
  const collection = COLLECTIONS.find((each) => each.slug === slug) ?? notFound();
  const { kind, shelf, inbox } = collection;
  const plural = inSentence(collection.plural);
  const router = useRouter();
  const forbidden = useForbiddenOn({ kind: kind.name }, 'content.edit');
  const editor = useEditorTarget();
  const filters = useListFilters();
  const list = usePaged(
    useInfiniteQuery(
      trpc.content.list.infiniteQueryOptions(
        { ...filters.request, kind: kind.name, shelf },
        FILTERED_PAGING,
      ),
    ),
  );
  const [selectedKeys, setSelectedKeys] = useState(NO_KEYS);
  // Only listed rows count, so a bulk action never reaches a document that a filter hides.
  const selected = list.rows.filter(({ key }) => selectedKeys.has(key));

  async function selectAll() {
    const rows = await list.loadAll();
    setSelectedKeys(new Set(rows.map(({ key }) => key)));
  }

  const importButton = collection.importable && (
    <Button icon={Upload} forbidden={forbidden} onClick={() => router.push('/import')}>
      Import
    </Button>
  );
  const newButton = (
    <Button
      variant="primary"
      icon={Plus}
      forbidden={forbidden}
      onClick={() => editor.open({ new: true })}
    >
      New {inSentence(collection.singular)}
    </Button>
  );

  return (
    <ActingOn value={{ kind: kind.name }}>
      <Page
        title={collection.plural}
        description={collection.description}
        actions={
          <>
            {importButton}
            {newButton}
          </>
        }
      >
        <FamilyTabs current={`/${slug}`} />
        {collection.Banner && (
          <div className="max-h-[35dvh] shrink-0 overflow-y-auto border-b px-5 py-3 empty:hidden">
            <collection.Banner />
          </div>
        )}
        <Toolbar>
          <SearchInput label={`Search ${plural}`} {...filters.search} />
          <Select aria-label="Status" choices={statusChoices(collection)} {...filters.status} />
          {selected.length > 0 && (
            <SelectionBar
              collection={collection}
              documents={selected}
              total={list.total}
              onSelectAll={selectAll}
              onClear={() => setSelectedKeys(NO_KEYS)}
            />
          )}
        </Toolbar>
        <DataTable
          label={collection.plural}
          list={list}
          columns={documentColumns(collection)}
          idOf={({ key }) => key}
          onOpen={({ key }) => editor.open({ key })}
          sorting={filters.sorting}
          selection={{ ids: selectedKeys, onChange: setSelectedKeys }}
          onClearFilters={filters.clear}
          empty={
            <EmptyState icon={collection.icon} title={`No ${plural} yet`}>
              {collection.importable
                ? "Import your server's file, or create the first one."
                : 'Create the first one. It stays a draft until you publish it.'}
            </EmptyState>
          }
        />
        {inbox && (
          <inbox.List
            search={filters.request.search}
            onOpen={(key) => editor.open({ key })}
            onAdopt={(from) => editor.open({ from })}
          />
        )}
        {editor.isOpen && <EditorSheet collection={collection} />}
      </Page>
    </ActingOn>
  );
}
