import { documentId } from '@hotdrop/core/content';
import { useQuery } from '@tanstack/react-query';
import { Unlink } from 'lucide-react';
import { Link } from '../../../ui/leave-guard';
import { LongList } from '../../../ui/lists';
import { EmptyState, Loaded } from '../../../ui/states';
import { trpc } from '../../api/client';
import type { StoredDocument } from '../collection';
import { collectionOf, documentHref } from '../collections';
import { StatusBadge } from '../status-badge';
import { Thumbnail } from '../thumbnail';

export function UsedBy({ document: { kind, key } }: { document: StoredDocument }) {
  const query = useQuery(trpc.content.usedBy.queryOptions({ kind, key }));
  if (query.data?.length === 0) {
    return (
      <EmptyState icon={Unlink} title="No other content uses this">
        Scripts on your servers may still name it.
      </EmptyState>
    );
  }
  return (
    <Loaded query={query}>
      {(users) => (
        <LongList rows={users}>
          {(user) => (
            <li key={documentId(user)}>
              <Link
                href={documentHref(user)}
                className="flex h-11 items-center gap-2.5 px-5 -outline-offset-2 hover:bg-subtle/50"
              >
                <Thumbnail collection={collectionOf(user)} />
                <span className="truncate font-medium">{user.title}</span>
                <span className="mr-auto truncate text-muted text-xs">
                  {collectionOf(user)?.singular}
                  {user.through && `, through ${user.through}`}
                  {user.onlyInDraft && ', only in its draft'}
                </span>
                <StatusBadge status={user.status} />
              </Link>
            </li>
          )}
        </LongList>
      )}
    </Loaded>
  );
}
