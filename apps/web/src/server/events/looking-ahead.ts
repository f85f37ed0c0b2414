import { documentId } from '@hotdrop/core/content';
import {
  clashesOf,
  isForServer,
  type KeyedEvent,
  runsOf,
  type Span,
  shownBy,
} from '@hotdrop/core/events';
import { DAY_MS } from '@hotdrop/core/time';
import type { Queries } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { canSee } from '../review/people';
import { overlaid } from './overlaid';
import { eventsAfter, storedEvents } from './stored';

const CLASH_HORIZON_MS = 400 * DAY_MS;

/** `drafts` shows the content as it would be with every draft published. */
type Viewpoint = { drafts: boolean; serverId?: string };

const isInView = ({ serverId }: Viewpoint, { data }: KeyedEvent) =>
  serverId === undefined || isForServer(data, serverId);

function namedClashes(event: KeyedEvent, others: KeyedEvent[], range: Span) {
  return others.flatMap((other) =>
    clashesOf(event, [other], range).map((clash) => ({ ...clash, label: other.data.label })),
  );
}

export async function calendarOf(queries: Queries, range: Span, view: Viewpoint) {
  const all = await storedEvents(queries, view.drafts);
  const events = all.filter((event) => isInView(view, event));
  const runs = events.flatMap((event) => {
    const { key, data, isDraft } = event;
    const rivals = events
      .filter((other) => clashesOf(event, [other], range).length > 0)
      .map((other) => ({ label: other.data.label, runs: runsOf(other.data, range) }));
    return runsOf(data, range).map((run) => {
      const meets = ({ start, end }: Span) => start < run.end && end > run.start;
      const clashesWith = rivals.filter(({ runs }) => runs.some(meets)).map(({ label }) => label);
      return { ...run, key, label: data.label, isDraft, clashesWith };
    });
  });
  return runs.sort((a, b) => a.start - b.start);
}

/** The releases that will have gone out by themselves at that time, in their order. */
async function scheduledBy({ proposals }: Queries, viewer: Actor, at: number) {
  const due = (await proposals.due(at)).filter(
    (each) => each.subject.type === 'release' && canSee(viewer, each),
  );
  const changes = await Promise.all(due.map(({ id }) => proposals.changes(id)));
  return {
    releases: due.map(({ id, title, note, dueAt }) => ({ id, title: note || title, dueAt })),
    changes: changes.flat().map(({ kind, key, after }) => ({ kind, key, data: after })),
  };
}

/** How the content at a moment differs from today's while no event runs. */
export async function contentAt(queries: Queries, viewer: Actor, at: number, view: Viewpoint) {
  const { releases, changes } = await scheduledBy(queries, viewer, at);
  const today = await storedEvents(queries, view.drafts);
  const all = eventsAfter(today, changes);
  const moment = { start: at, end: at + 1 };
  const running = all.filter((event) => isInView(view, event) && runsOf(event.data, moment)[0]);
  const events = running.map((event, index) => ({
    key: event.key,
    label: event.data.label,
    isDraft: event.isDraft,
    end: runsOf(event.data, moment).at(-1)?.end ?? at,
    clashes: namedClashes(event, running.slice(index + 1), moment),
  }));
  const scene = { events: today, running, drafts: view.drafts, later: { changes, events: all } };
  return { events, releases, ...(await overlaid(queries, scene)) };
}

/** What players have at all times now, and would have only during this event. */
async function takenAway(queries: Queries, event: KeyedEvent) {
  const published = await storedEvents(queries, false);
  const occasional = new Set(published.flatMap(({ data }) => shownBy(data)).map(documentId));
  const rows = await queries.documents.find(shownBy(event.data));
  return rows
    .filter((row) => row.published && !occasional.has(documentId(row)))
    .map(({ kind, key }) => ({ kind, key }));
}

/** What an event that is being edited would do by itself, and where it meets others. */
export async function rehearseEvent(queries: Queries, event: KeyedEvent, now: number) {
  const others = (await storedEvents(queries, true)).filter(({ key }) => key !== event.key);
  const ahead = { start: now, end: now + CLASH_HORIZON_MS };
  // Staff prepare an event while it is disabled, and want to know all the same.
  const enabled = { ...event, data: { ...event.data, enabled: true } };
  const scene = { events: [...others, event], running: [event], drafts: true };
  return {
    ...(await overlaid(queries, scene)),
    nextRuns: runsOf(enabled.data, ahead).slice(0, 3),
    clashes: namedClashes(enabled, others, ahead),
    takenAway: await takenAway(queries, event),
  };
}
