import {
  type Change,
  type DocumentRef,
  documentId,
  type JsonObject,
  jsonEquals,
} from '@hotdrop/core/content';
import { EventOverlay, type KeyedEvent, reachOf } from '@hotdrop/core/events';
import { KINDS } from '@hotdrop/core/kinds';
import type { DocumentRow, Queries } from '@hotdrop/db';
import { originsOf } from '../content/prospect';
import { dataOf } from './stored';

const MOST_LISTED = 500;
/** Of a kind that a change covers whole. The editor asks at every pause in typing. */
const MOST_TRIED = 1000;

/** A changed field may name a document of any kind. */
function namedByValues(running: KeyedEvent[]): DocumentRef[] {
  return running
    .flatMap(({ data }) => data.changes)
    .flatMap((each) => (each.type === 'field' && typeof each.value === 'string' ? each.value : []))
    .flatMap((key) => KINDS.flatMap(({ name }) => originsOf({ kind: name, key })));
}

/** Only what the overlays look at, so that a large catalogue costs nothing by itself. */
async function rowsFor({ documents }: Queries, overlays: EventOverlay[], running: KeyedEvent[]) {
  const reaches = running.flatMap(({ data }) => data.changes.map(reachOf));
  const nesting = KINDS.filter((kind) => kind.nestingProblem).map(({ name }) => name);
  const complete = new Set([
    ...overlays.flatMap(({ dependentKinds }) => dependentKinds),
    ...nesting.filter((name) => reaches.some(({ kind }) => kind === name)),
  ]);
  const sampled = reaches.filter(({ kind, keys }) => keys.length === 0 && !complete.has(kind));
  const named = overlays.flatMap((overlay) => overlay.reach(() => []));

  const rows: DocumentRow[] = await documents.allOfKinds([...complete]);
  let untried = 0;
  for (const kind of new Set(sampled.map((reach) => reach.kind))) {
    const order = { sort: 'key', descending: false } as const;
    const page = await documents.list({ kind }, order, { offset: 0, limit: MOST_TRIED });
    rows.push(...page.rows);
    untried += page.total - page.rows.length;
  }
  const found = await documents.find([...named, ...namedByValues(running)]);
  return { rows: [...rows, ...found], untried };
}

type Scene = {
  /** All events, as they are now. */
  events: KeyedEvent[];
  running: KeyedEvent[];
  drafts: boolean;
  /** What scheduled releases will have changed by then, and all events as they are after those. */
  later?: { changes: Change[]; events: KeyedEvent[] };
};

/** How a scene differs from the content while no event runs, by the same code as on the agents. */
export async function overlaid(queries: Queries, scene: Scene) {
  const { events, running, drafts, later = { changes: [], events } } = scene;
  const stored = new Map<string, JsonObject | null>();
  const scheduled = new Map(later.changes.map((change) => [documentId(change), change.data]));
  const findNow = (ref: DocumentRef) => stored.get(documentId(ref));
  const findThen = (ref: DocumentRef) =>
    scheduled.has(documentId(ref)) ? scheduled.get(documentId(ref)) : findNow(ref);
  const during = new EventOverlay(later.events, running, findThen);
  const atRest = new EventOverlay(events, [], findNow);

  const { rows, untried } = await rowsFor(queries, [during, atRest], running);
  const known = [...rows, ...(await queries.documents.find(later.changes))];
  for (const row of known) stored.set(documentId(row), dataOf(row, drafts));

  const keysOf = (wanted: string) => rows.flatMap(({ kind, key }) => (kind === wanted ? key : []));
  const reached = [...during.reach(keysOf), ...atRest.reach(keysOf), ...later.changes];
  const distinct = new Map(
    reached.map(({ kind, key }) => [documentId({ kind, key }), { kind, key }]),
  );
  const refs = [...distinct.values()];
  const changes = refs
    .map((ref) => ({ ...ref, before: atRest.shown(ref) ?? null, after: during.shown(ref) ?? null }))
    .filter(({ before, after }) => !jsonEquals(before, after));
  const skipped = refs.flatMap((ref) => during.apply(ref).skipped);
  return {
    changes: changes.slice(0, MOST_LISTED),
    changeCount: changes.length,
    skipped: skipped.slice(0, MOST_LISTED),
    /** How many more documents a change is for. */
    untried,
  };
}
