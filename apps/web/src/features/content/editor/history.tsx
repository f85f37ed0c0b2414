import { diffFields, type JsonObject } from '@hotdrop/core/content';
import { useInfiniteQuery } from '@tanstack/react-query';
import { History as HistoryIcon } from 'lucide-react';
import { Button } from '../../../ui/button';
import { Link } from '../../../ui/leave-guard';
import { PagedList } from '../../../ui/lists';
import { EmptyState } from '../../../ui/states';
import { TimeAgo } from '../../../ui/time';
import { usePaged } from '../../../ui/use-paged';
import { PAGING, trpc } from '../../api/client';
import { releaseHref } from '../../releases/release';
import { useForbidden } from '../../session/member';
import type { StoredDocument } from '../collection';
import { Effects, releasing } from '../diff/effects';
import { FieldDiff } from '../diff/field-diff';

type HistoryProps = { document: StoredDocument; onRestore(data: JsonObject): void };

export function History({ document: { kind, key }, onRestore }: HistoryProps) {
  const forbidden = useForbidden('content.edit');
  const list = usePaged(
    useInfiniteQuery(trpc.content.history.infiniteQueryOptions({ kind, key, limit: 20 }, PAGING)),
  );

  return (
    <PagedList list={list} empty={<EmptyState icon={HistoryIcon} title="Not published yet" />}>
      {({ release, before, after }) => (
        <li key={release.number} className="px-5 py-3">
          <div className="flex min-h-7 items-center gap-2">
            <Link
              href={releaseHref(release.number)}
              className="shrink-0 font-medium hover:underline"
            >
              Release {release.number}
            </Link>
            <span className="mr-auto truncate text-muted">
              {release.author}, <TimeAgo at={release.createdAt} />
              {release.note && ` · ${release.note}`}
            </span>
            {after && (
              <Button size="small" forbidden={forbidden} onClick={() => onRestore(after)}>
                Restore
              </Button>
            )}
          </div>
          {before && after ? (
            <>
              <Effects document={{ kind, key }} comparison={releasing(release.number)} />
              <FieldDiff kind={kind} changes={diffFields(before, after)} data={after} />
            </>
          ) : (
            <p className="text-muted">{after ? 'Added' : 'Deleted'}</p>
          )}
        </li>
      )}
    </PagedList>
  );
}
