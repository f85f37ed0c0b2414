import { type LiveEvent, liveEventKind, liveEventSchema } from '@hotdrop/core/events';
import { HOUR_MS } from '@hotdrop/core/time';
import { CalendarClock } from 'lucide-react';
import type { Collection } from '../content/collection';
import { blankOf } from '../forms/blank';
import { eventDiffLines } from './diff-lines';
import { EventForm } from './editor/event-form';
import { RunningEvents } from './running-events';
import { EventState, NextRun } from './timing';
import { browserZone, toWallTime } from './wording';

/** Two hours, from the next full hour. */
function firstSchedule() {
  const start = new Date().setMinutes(60, 0, 0);
  return {
    timeZone: browserZone(),
    start: toWallTime(start),
    end: toWallTime(start + 2 * HOUR_MS),
    repeat: 'never',
    days: [],
  };
}

export const liveEvents: Collection<LiveEvent> = {
  slug: 'live-events',
  kind: liveEventKind,
  singular: liveEventKind.singular,
  plural: liveEventKind.plural,
  description: 'Changes that lie over the content for a time, and end by themselves.',
  icon: CalendarClock,
  get blank() {
    return blankOf(liveEventSchema, { label: '', schedule: firstSchedule(), changes: [] });
  },
  Form: EventForm,
  Banner: RunningEvents,
  hasWideEditor: true,
  locksOwnFields: true,
  describeValue: eventDiffLines,
  columns: [
    { header: 'State', width: 108, cell: (_event, key) => <EventState eventKey={key} /> },
    { header: 'Next run', from: 'wide', width: 200, cell: (event) => <NextRun event={event} /> },
  ],
};
