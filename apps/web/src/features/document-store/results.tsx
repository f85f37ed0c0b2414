import type { StoreCollection } from '@hotdrop/core/protocol';
import { useQuery } from '@tanstack/react-query';
import { ChevronLeft, ChevronRight, SearchX } from 'lucide-react';
import { Button, IconButton } from '../../ui/button';
import { formatCount, formatNumber } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { Card } from '../../ui/page';
import { EmptyState, ErrorState, LoadingState } from '../../ui/states';
import { trpc } from '../api/client';
import { errorData } from '../api/errors';
import { useStoreAddress } from './address';
import { DocumentList } from './document-list';

const PAGE_SIZE = 25;

type PagerProps = { page: number; pages: number; onChange(page: number): void };

function Pager({ page, pages, onChange }: PagerProps) {
  return (
    <div className="flex shrink-0 items-center gap-1 text-muted tabular-nums">
      <IconButton
        icon={ChevronLeft}
        label="Previous page"
        disabled={page === 1}
        onClick={() => onChange(page - 1)}
      />
      {formatNumber(page)} of {formatNumber(pages)}
      <IconButton
        icon={ChevronRight}
        label="Next page"
        disabled={page === pages}
        onClick={() => onChange(page + 1)}
      />
    </div>
  );
}

type ResultsProps = { serverId: string; collection: StoreCollection };

export function Results({ serverId, collection }: ResultsProps) {
  const [address, setAddress] = useStoreAddress();
  const { query, sort, projection, pipeline } = address;
  const page = Math.max(1, address.page);
  const given = Object.entries({ query, sort, projection, pipeline }).filter(([, text]) =>
    text.trim(),
  );
  const request = {
    serverId,
    database: collection.database,
    collection: collection.name,
    ...Object.fromEntries(given),
    skip: (page - 1) * PAGE_SIZE,
    limit: PAGE_SIZE,
  };
  // The last answer stays while the next loads, so that the pager keeps the focus.
  const { data, error, refetch, isFetching } = useQuery(
    trpc.documentStore.query.queryOptions(request, { placeholderData: (previous) => previous }),
  );

  if (error && errorData(error)?.code === 'BAD_REQUEST') {
    return <Notice tone="danger">{error.message}</Notice>;
  }
  if (error) return <ErrorState error={error} onRetry={refetch} />;
  if (!data) return <LoadingState />;

  const { documents, total, index } = data;
  const pages = Math.ceil(total / PAGE_SIZE);
  const turnTo = (next: number) => setAddress({ page: next });
  if (total === 0) {
    const title = collection.count === 0 ? 'This collection is empty' : 'Nothing matches';
    return <EmptyState icon={SearchX} title={title} />;
  }
  if (page > pages) {
    const action = <Button onClick={() => turnTo(pages)}>Go to the last page</Button>;
    return <EmptyState icon={SearchX} title="The results end before this page" action={action} />;
  }

  return (
    <div aria-busy={isFetching} className="transition-opacity aria-busy:opacity-60">
      <Card
        title={formatCount(total, 'result')}
        action={pages > 1 && <Pager page={page} pages={pages} onChange={turnTo} />}
      >
        <DocumentList documents={documents} skipped={request.skip} />
        <p className="border-t px-4 py-2 text-muted text-xs">
          {index === null ? 'No index narrowed this search.' : `Found through the index ${index}.`}
        </p>
      </Card>
    </div>
  );
}
