'use client';

import { currentRun, type LiveEvent, runsOf, wallTime } from '@hotdrop/core/events';
import { DAY_MS } from '@hotdrop/core/time';
import { StateBadge, type StateLook } from '../../ui/badge';
import { useNow } from '../../ui/time';
import { useEvents } from './use-events';
import { formatTime } from './wording';

export const CLOCK_MS = 5000;

/** The run that is under way, or else the next. */
export function nextRun(event: LiveEvent, now: number) {
  const first = Math.max(now, wallTime(event.schedule.start));
  // No repeat is further than a month apart.
  const runs = runsOf(event, { start: now, end: first + 33 * DAY_MS });
  return currentRun(event, now) ?? runs.find(({ start }) => start > now);
}

export function isStopped(event: LiveEvent, now: number): boolean {
  return !currentRun(event, now) && Boolean(currentRun({ ...event, stoppedAt: undefined }, now));
}

function lookOf(event: LiveEvent, now: number): StateLook {
  if (!event.enabled) return { label: 'Disabled', tone: 'neutral' };
  if (currentRun(event, now)) return { label: 'Running', tone: 'success' };
  if (isStopped(event, now)) return { label: 'Stopped', tone: 'warning' };
  if (nextRun(event, now)) return { label: 'Upcoming', tone: 'info' };
  return { label: 'Over', tone: 'neutral' };
}

/** A draft runs nowhere, so this goes by what is published. */
export function EventState({ eventKey }: { eventKey: string }) {
  const now = useNow(CLOCK_MS);
  const published = useEvents().find(({ key }) => key === eventKey)?.published;
  return published ? <StateBadge {...lookOf(published, now)} /> : null;
}

export function NextRun({ event }: { event: LiveEvent }) {
  const now = useNow(CLOCK_MS);
  const run = nextRun(event, now);
  if (!run) return null;
  return run.start <= now ? `Until ${formatTime(run.end)}` : formatTime(run.start);
}
