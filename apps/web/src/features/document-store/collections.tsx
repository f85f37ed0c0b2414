import { STORE_DATABASES, type StoreCollection, type StoreIndex } from '@hotdrop/core/protocol';
import type { ReactNode } from 'react';
import { Badge } from '../../ui/badge';
import { Code } from '../../ui/code';
import { formatBytes, formatCount, formatNumber } from '../../ui/format';
import { Link } from '../../ui/leave-guard';
import { LongList } from '../../ui/lists';
import { Card, Fact, Facts, PageBody } from '../../ui/page';
import { fullName, storeHref } from './address';

function describe({ count, bytes, indexes }: StoreCollection): string {
  const indexCount = formatCount(indexes.length, 'index', 'indexes');
  return [formatCount(count, 'document'), formatBytes(bytes), indexCount].join(' · ');
}

type ListProps = { serverId: string; collections: StoreCollection[] };

export function CollectionList({ serverId, collections }: ListProps) {
  return (
    <PageBody>
      {STORE_DATABASES.map((database) => {
        const rows = collections
          .filter((each) => each.database === database)
          .sort((a, b) => a.name.localeCompare(b.name));
        return (
          <Card key={database} title={database}>
            {rows.length === 0 && <p className="px-4 py-3 text-muted">No collections yet.</p>}
            <LongList rows={rows}>
              {(collection) => (
                <li key={collection.name}>
                  <Link
                    href={storeHref(serverId, fullName(collection))}
                    className="flex flex-wrap justify-between gap-x-4 px-4 py-2.5 -outline-offset-2 hover:bg-subtle/50"
                  >
                    <span className="truncate font-medium">{collection.name}</span>
                    <span className="text-muted tabular-nums">{describe(collection)}</span>
                  </Link>
                </li>
              )}
            </LongList>
          </Card>
        );
      })}
    </PageBody>
  );
}

function IndexLine({ keys, unique, sparse }: StoreIndex) {
  const fields = keys.map(([field, order]) => (order === 1 ? field : `${field} (descending)`));
  return (
    <li className="flex flex-wrap items-center gap-x-2">
      <Code>{fields.join(', ')}</Code>
      {unique && <Badge tone="accent">Unique</Badge>}
      {sparse && <Badge>Sparse</Badge>}
    </li>
  );
}

type SummaryProps = { collection: StoreCollection; action: ReactNode };

export function CollectionSummary({ collection, action }: SummaryProps) {
  return (
    <Card title={<span className="truncate">{fullName(collection)}</span>} action={action}>
      <div className="p-4">
        <Facts>
          <Fact label="Documents">{formatNumber(collection.count)}</Fact>
          <Fact label="Size">{formatBytes(collection.bytes)}</Fact>
          <div className="col-span-2">
            <Fact label="Indexes">
              <ul className="grid gap-1">
                {collection.indexes.map((index) => (
                  <IndexLine key={index.name} {...index} />
                ))}
              </ul>
            </Fact>
          </div>
        </Facts>
      </div>
    </Card>
  );
}
