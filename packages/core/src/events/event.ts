import * as z from 'zod';
import type { DocumentRef } from '../content/document';
import {
  descriptionField,
  flag,
  integer,
  labelField,
  list,
  requiredText,
  shownAs,
  text,
} from '../content/fields';
import { isJsonObject, type JsonObject } from '../content/json';
import type { Kind, Reference } from '../content/kind';
import { type EventChange, eventChangeSchema, LIVE_EVENT, reachOf } from './changes';
import { occurrencesIn, type Span } from './occurrences';
import { scheduleSchema } from './schedule';

export const liveEventSchema = z.object({
  label: labelField,
  description: descriptionField,
  enabled: flag().default(true).meta(shownAs('Enabled', 'A disabled event never starts.')),
  schedule: scheduleSchema.meta(shownAs('When')),
  servers: list(requiredText(100, 'Choose a server'), 200)
    .default(() => [])
    .meta(shownAs('Servers', 'None means all.')),
  changes: list(eventChangeSchema, 200).min(1, 'Add a change').meta(shownAs('Changes')),
  priority: integer(-100, 100)
    .default(0)
    .meta(shownAs('Priority', 'Where events meet, the higher one is applied last.')),
  startMessage: text(500).optional().meta(shownAs('Tell players at the start')),
  endMessage: text(500).optional().meta(shownAs('Tell players at the end')),
  stoppedAt: integer(0, 1e14)
    .optional()
    .meta(shownAs('Stopped at', 'It is over if it began before this. Later repeats still run.')),
});

export type LiveEvent = z.output<typeof liveEventSchema>;
export type KeyedEvent = { key: string; data: LiveEvent };

function referencesOf(change: EventChange, index: number): Reference[] {
  const { kind, keys } = reachOf(change);
  const path = (field: string, at: number) =>
    'key' in change ? `changes.${index}.key` : `changes.${index}.${field}.${at}`;
  const items = change.type === 'prices' ? change.items : [];
  return [
    ...keys.map((key, at) => ({ kind, key, path: path('keys', at) })),
    ...items.map((key, at) => ({ kind: 'item', key, path: path('items', at) })),
  ];
}

export const liveEventKind: Kind<LiveEvent> = {
  name: LIVE_EVENT,
  singular: 'Live event',
  plural: 'Live events',
  schema: liveEventSchema,
  title: (event) => event.label,
  references: ({ changes }) => changes.flatMap(referencesOf),
  reach: ({ changes, servers }) => ({
    kinds: [...new Set(changes.map((change) => reachOf(change).kind))],
    servers,
  }),
};

/** When an event runs, or ran, within `range`. */
export function runsOf({ enabled, schedule, stoppedAt }: LiveEvent, range: Span): Span[] {
  if (!enabled) return [];
  return occurrencesIn(schedule, range)
    .map(({ start, end }) => {
      const isStopped = stoppedAt !== undefined && start <= stoppedAt;
      return { start, end: isStopped ? Math.min(end, stoppedAt) : end };
    })
    .filter(({ start, end }) => start < end && end > range.start);
}

/** A stopped run is over at once, also on a server whose clock is behind the dashboard's. */
export function currentRun(event: LiveEvent, now: number): Span | undefined {
  const runs = runsOf(event, { start: now, end: now + 1 });
  return runs.findLast(({ start }) => start > (event.stoppedAt ?? -Infinity));
}

export function isForServer({ servers }: LiveEvent, serverId: string | undefined): boolean {
  return servers.length === 0 || servers.some((each) => each === serverId);
}

/**
 * The documents that exist only while this event runs. It reads unparsed data, so that an agent
 * which cannot run a newer event still keeps them hidden.
 */
export function shownBy(event: JsonObject | null | undefined): DocumentRef[] {
  const changes = Array.isArray(event?.changes) ? event.changes.filter(isJsonObject) : [];
  return changes
    .filter(({ type }) => type === 'show')
    .map(({ kind, key }) => ({ kind: String(kind), key: String(key) }));
}
