import { type DocumentRef, documentId } from '@hotdrop/core/content';
import {
  clashesOf,
  currentRun,
  DAY_MS,
  EventOverlay,
  isForServer,
  type KeyedEvent,
  reachOf,
  runsOf,
  type Span,
} from '@hotdrop/core/events';
import { KINDS } from '@hotdrop/core/kinds';
import type { Queries } from '@hotdrop/db';
import { dataOf, storedEvents } from './stored';

const CLASH_HORIZON_MS = 400 * DAY_MS;
const MOST_LISTED = 500;

/** `drafts` shows the content as it would be with every draft published. */
type Viewpoint = { drafts: boolean; serverId?: string };

const isInView = ({ serverId }: Viewpoint, { data }: KeyedEvent) =>
  serverId === undefined || isForServer(data, serverId);

export async function calendarOf(queries: Queries, range: Span, view: Viewpoint) {
  const events = await storedEvents(queries, view.drafts);
  return events
    .filter((event) => isInView(view, event))
    .flatMap(({ key, data, isDraft }) =>
      runsOf(data, range).map((run) => ({ ...run, key, label: data.label, isDraft })),
    )
    .sort((a, b) => a.start - b.start);
}

/** The events that should be running by the clock, and those that servers say they run. */
export async function runningEvents(queries: Queries, now: number) {
  const servers = await queries.servers.list();
  return (await storedEvents(queries, false)).flatMap(({ key, data }) => {
    const run = currentRun(data, now);
    if (!run) return [];
    const ours = servers
      .filter(({ id }) => isForServer(data, id))
      .map(({ id, name, receipt }) => ({ id, name, confirmed: !!receipt?.events?.includes(key) }));
    return { ...run, key, label: data.label, servers: ours };
  });
}

/** What `running` does to each document, by the same code as on the agents. */
async function overlaid(
  queries: Queries,
  all: KeyedEvent[],
  running: KeyedEvent[],
  drafts: boolean,
) {
  const changes = all.flatMap(({ data }) => data.changes);
  // A changed field may name a document of any kind.
  const isAnyKind = changes.some((each) => each.type === 'field' && typeof each.value === 'string');
  const kinds = isAnyKind
    ? KINDS.map(({ name }) => name)
    : changes.map((each) => reachOf(each).kind);
  const rows = await queries.documents.allOfKinds([...new Set(kinds)]);
  const byId = new Map(rows.map((row) => [documentId(row), row]));
  const find = (ref: DocumentRef) => {
    const row = byId.get(documentId(ref));
    return row && dataOf(row, drafts);
  };

  const overlay = new EventOverlay(all, running, find);
  const atRest = new EventOverlay(all, [], find);
  const keysOf = (wanted: string) => rows.flatMap(({ kind, key }) => (kind === wanted ? key : []));
  const results = overlay.reach(keysOf).map((ref) => {
    const { data, skipped } = overlay.apply(ref);
    const stored = find(ref) ?? null;
    const before = atRest.apply(ref).data === null ? null : stored;
    const title = byId.get(documentId(ref))?.title ?? ref.key;
    return {
      change: { ...ref, title, before, after: data === undefined ? stored : data },
      skipped,
    };
  });
  const changed = results
    .map(({ change }) => change)
    .filter(({ before, after }) => before !== after);
  const skipped = results.flatMap((result) => result.skipped);
  return {
    changes: changed.slice(0, MOST_LISTED),
    changeCount: changed.length,
    skipped: skipped.slice(0, MOST_LISTED),
  };
}

/** How the content at a moment differs from that while no event runs. */
export async function contentAt(queries: Queries, at: number, view: Viewpoint) {
  const all = await storedEvents(queries, view.drafts);
  const moment = { start: at, end: at + 1 };
  const running = all.filter((event) => isInView(view, event) && runsOf(event.data, moment)[0]);
  const events = running.map(({ key, data }) => ({ key, label: data.label }));
  return { events, ...(await overlaid(queries, all, running, view.drafts)) };
}

/** What an event that is being edited would do by itself, and where it meets others. */
export async function rehearseEvent(queries: Queries, event: KeyedEvent, now: number) {
  const others = (await storedEvents(queries, true)).filter(({ key }) => key !== event.key);
  const ahead = { start: now, end: now + CLASH_HORIZON_MS };
  return {
    ...(await overlaid(queries, [...others, event], [event], true)),
    nextRuns: runsOf(event.data, ahead).slice(0, 3),
    clashes: clashesOf(event, others, ahead),
  };
}
