'use client';

import { useQuery } from '@tanstack/react-query';
import { CircleCheck } from 'lucide-react';
import { buttonClass } from '../../ui/button';
import { Link } from '../../ui/leave-guard';
import { Page } from '../../ui/page';
import { EmptyState, Loaded } from '../../ui/states';
import { trpc } from '../api/client';
import { DraftReview } from './draft-review';
import { PublishTabs } from './publish-tabs';

const NOTHING_WAITING = (
  <EmptyState
    icon={CircleCheck}
    title="No drafts are waiting"
    action={
      <Link href="/releases" className={buttonClass()}>
        See the releases
      </Link>
    }
  >
    Changes that you save as drafts gather here until someone publishes them.
  </EmptyState>
);

export function PublishPage() {
  // Never from the cache: the first list that arrives decides which drafts start ticked.
  const query = useQuery(trpc.releases.drafts.queryOptions(undefined, { gcTime: 0 }));
  return (
    <Page
      title="Publish"
      description="Review the drafts and send them to your servers as one release."
    >
      <PublishTabs current="/publish" />
      <Loaded query={query}>
        {(drafts) => (drafts.length > 0 ? <DraftReview drafts={drafts} /> : NOTHING_WAITING)}
      </Loaded>
    </Page>
  );
}
