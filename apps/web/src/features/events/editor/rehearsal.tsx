import { jsonEquals } from '@hotdrop/core/content';
import { eventChangeSchema, type LiveEvent, liveEventSchema } from '@hotdrop/core/events';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Telescope } from 'lucide-react';
import { useWatch } from 'react-hook-form';
import { useDebounce } from 'use-debounce';
import { capitalise } from '../../../ui/format';
import { Notice } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { EmptyState, Loaded } from '../../../ui/states';
import { type Outputs, trpc } from '../../api/client';
import { useOtherKinds } from '../../content/other-kinds';
import { describeField } from '../../forms/describe-field';
import { Clashes, LeftOut, Unlisted } from '../overlay-notices';
import { browserZone, describeRefs, formatSpan } from '../wording';

const TYPING_PAUSE_MS = 300;

/** The event as far as it is filled in, or what it still needs. */
function useEventInForm(): { key: string; data: LiveEvent } | { needs: string } {
  const { key, schedule, servers, changes, priority, stoppedAt } = useWatch();
  const complete = changes.filter((each: unknown) => eventChangeSchema.safeParse(each).success);
  const given = { label: 'This event', schedule, servers, changes: complete, priority, stoppedAt };
  const { data, error } = liveEventSchema.safeParse(given);
  if (data) return { key, data };
  const { path = [], message } = error.issues[0] ?? {};
  const { title } = describeField(liveEventSchema, path.map(String));
  return {
    needs: path[0] === 'changes' ? 'Add a change and fill it in.' : `${title}: ${message}.`,
  };
}

function NextRuns({ runs }: { runs: Outputs['events']['rehearse']['nextRuns'] }) {
  if (runs.length === 0) {
    return <Notice tone="warning">It has no run ahead in the next 400 days.</Notice>;
  }
  return (
    <Card
      title="Next runs"
      action={<span className="pr-2 text-muted text-xs">{browserZone()}</span>}
    >
      <ul className="grid gap-1 px-4 py-2.5 tabular-nums">
        {runs.map((run) => (
          <li key={run.start}>{formatSpan(run)}</li>
        ))}
      </ul>
    </Card>
  );
}

function Rehearsed({ event }: { event: { key: string; data: LiveEvent } }) {
  const { ChangeList } = useOtherKinds();
  const [settled] = useDebounce(event, TYPING_PAUSE_MS, { equalityFn: jsonEquals });
  const query = useQuery(
    trpc.events.rehearse.queryOptions(settled, { gcTime: 0, placeholderData: keepPreviousData }),
  );
  return (
    <Loaded query={query}>
      {(rehearsal) => (
        <>
          {rehearsal.takenAway.length > 0 && (
            <Notice tone="warning">
              {capitalise(describeRefs(rehearsal.takenAway))}: in the game at all times now, but
              only during this event once it is published.
            </Notice>
          )}
          <Clashes clashes={rehearsal.clashes} subject="This event" />
          <LeftOut skipped={rehearsal.skipped} />
          <NextRuns runs={rehearsal.nextRuns} />
          <Card title="What it does">
            {rehearsal.changeCount === 0 && (
              <p className="px-4 py-2.5 text-muted">It changes nothing in today's content.</p>
            )}
            <ChangeList changes={rehearsal.changes} stage="drafts" />
            <Unlisted {...rehearsal} />
          </Card>
        </>
      )}
    </Loaded>
  );
}

/** What the event in the form would do to the content, drafts included. */
export function Rehearsal() {
  const event = useEventInForm();
  if ('data' in event) return <Rehearsed event={event} />;
  return (
    <EmptyState icon={Telescope} title="What it does shows here">
      {event.needs}
    </EmptyState>
  );
}
