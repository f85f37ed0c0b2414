import { type EventChange, type Reach, reachOf } from './changes';
import { type KeyedEvent, type LiveEvent, runsOf } from './event';
import type { Span } from './occurrences';

/** What two events both change, and when they first run together. */
export type Clash = Reach & { other: string; at: number };

/** An empty list stands for all. Undefined if they have nothing in common. */
function common(a: string[], b: string[]): string[] | undefined {
  if (a.length === 0 || b.length === 0) return [...a, ...b];
  const both = a.filter((each) => b.includes(each));
  return both.length > 0 ? both : undefined;
}

function isSamePlace(a: string, b: string): boolean {
  const theirs = b.split('.');
  return a
    .split('.')
    .slice(0, theirs.length)
    .every((name, index) => name === theirs[index] || name === '*' || theirs[index] === '*');
}

function sharedReach(a: EventChange, b: EventChange): Reach | undefined {
  const [ours, theirs] = [reachOf(a), reachOf(b)];
  const keys = ours.kind === theirs.kind && common(ours.keys, theirs.keys);
  if (!keys) return undefined;
  if ('key' in a || 'key' in b) {
    const isOneHiding = (a.type === 'hide') !== (b.type === 'hide');
    return isOneHiding ? { ...ours, keys, path: '' } : undefined;
  }
  if (a.type === 'prices' && b.type === 'prices' && !common(a.items, b.items)) return undefined;
  return isSamePlace(ours.path, theirs.path) ? { ...ours, keys } : undefined;
}

function firstMeeting(a: LiveEvent, b: LiveEvent, range: Span): number | undefined {
  const theirs = runsOf(b, range);
  for (const { start, end } of runsOf(a, range)) {
    const met = theirs.find((run) => run.start < end && run.end > start);
    if (met) return Math.max(start, met.start);
  }
  return undefined;
}

/** Where an event and others change the same field, on one server at one time within `range`. */
export function clashesOf(event: KeyedEvent, others: KeyedEvent[], range: Span): Clash[] {
  return others.flatMap(({ key, data }) => {
    if (key === event.key || !common(event.data.servers, data.servers)) return [];
    const shared = event.data.changes.flatMap((ours) =>
      data.changes.flatMap((theirs) => sharedReach(ours, theirs) ?? []),
    );
    const at = shared.length > 0 ? firstMeeting(event.data, data, range) : undefined;
    if (at === undefined) return [];
    const distinct = new Map(shared.map((reach) => [JSON.stringify(reach), reach]));
    return [...distinct.values()].map((reach) => ({ ...reach, other: key, at }));
  });
}
