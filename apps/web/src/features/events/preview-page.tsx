'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { CalendarOff } from 'lucide-react';
import { parseAsIsoDateTime, useQueryState } from 'nuqs';
import { useState } from 'react';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { formatCount } from '../../ui/format';
import { Input } from '../../ui/inputs';
import { Link } from '../../ui/leave-guard';
import { Card, Page, PageBody, Toolbar } from '../../ui/page';
import { EmptyState, Loaded } from '../../ui/states';
import { type Outputs, trpc } from '../api/client';
import { ChangeList } from '../content/diff/change-list';
import { FamilyTabs } from '../content/list/family-tabs';
import { proposalHref } from '../review/proposal';
import { Clashes, LeftOut, Unlisted } from './overlay-notices';
import { eventHref } from './use-events';
import { useViewpoint, ViewpointControls } from './viewpoint';
import { browserZone, formatTime, toWallTime } from './wording';

type Preview = Outputs['events']['contentAt'];

function Content({ preview, drafts }: { preview: Preview; drafts: boolean }) {
  const { events, releases, skipped, changeCount } = preview;
  if (events.length + releases.length === 0) {
    return (
      <EmptyState icon={CalendarOff} title="No event runs at this moment">
        The content is as usual, without what only events show.
      </EmptyState>
    );
  }
  return (
    <>
      <Card title="In effect">
        <ul className="divide-y">
          {events.map(({ key, label, end, isDraft }) => (
            <li key={key} className="flex flex-wrap items-center gap-x-2 px-4 py-2.5">
              <Link href={eventHref(key)} className="wrap-anywhere font-medium hover:underline">
                {label}
              </Link>
              {isDraft && <Badge tone="info">Draft</Badge>}
              <span className="text-muted">until {formatTime(end)}</span>
            </li>
          ))}
          {releases.map(({ id, title, dueAt }) => (
            <li key={id} className="flex flex-wrap items-center gap-x-2 px-4 py-2.5">
              <Link
                href={proposalHref({ id })}
                className="wrap-anywhere font-medium hover:underline"
              >
                {title}
              </Link>
              <Badge tone="success">Scheduled release</Badge>
              {dueAt && <span className="text-muted">since {formatTime(dueAt)}</span>}
            </li>
          ))}
        </ul>
      </Card>
      {events.map(({ key, label, clashes }) => (
        <Clashes key={key} clashes={clashes} subject={label} />
      ))}
      <LeftOut skipped={skipped} />
      <Card title={formatCount(changeCount, 'difference')}>
        <ChangeList changes={preview.changes} stage={drafts ? 'drafts' : 'published'} />
        <Unlisted {...preview} />
      </Card>
    </>
  );
}

export function PreviewPage() {
  const viewpoint = useViewpoint();
  const [now, setNow] = useState(Date.now);
  const [chosen, choose] = useQueryState('at', parseAsIsoDateTime);
  const at = chosen?.getTime() ?? now;
  // A year that is half typed is no moment yet.
  const [typed, setTyped] = useState<string>();
  const query = useQuery(
    trpc.events.contentAt.queryOptions({ ...viewpoint, at }, { placeholderData: keepPreviousData }),
  );

  function type(text: string) {
    setTyped(text);
    if (/^2\d{3}-/.test(text)) void choose(new Date(text));
  }

  function goToNow() {
    setNow(Date.now());
    setTyped(undefined);
    void choose(null);
  }

  return (
    <Page
      title="Preview"
      description="What events and scheduled releases make of the content at any moment."
    >
      <FamilyTabs current="/event-preview" />
      <Toolbar>
        <Input
          type="datetime-local"
          aria-label="Moment"
          className="w-auto"
          value={typed ?? toWallTime(at)}
          onChange={({ target }) => type(target.value)}
        />
        <Button onClick={goToNow}>Now</Button>
        <ViewpointControls />
        <span className="ml-auto text-muted text-xs">{browserZone()}</span>
      </Toolbar>
      <PageBody>
        <Loaded query={query}>
          {(preview) => <Content preview={preview} drafts={viewpoint.drafts} />}
        </Loaded>
      </PageBody>
    </Page>
  );
}
