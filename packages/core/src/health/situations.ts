import type { Change } from '../content/document';
import { EventOverlay, isForServer, type KeyedEvent, liveEventKind, runsOf } from '../events';
import { DAY_MS } from '../time';
import type { Content } from './content';

/** How far ahead events are tried together. Each is tried alone however late it starts. */
const HORIZON_MS = 62 * DAY_MS;
const MAX_COMBINATIONS = 30;

/** The content as players meet it while these events run. */
export type Situation = { events: KeyedEvent[]; content: Content };

function willRun({ data }: KeyedEvent, now: number): boolean {
  const start = Math.max(now, Date.parse(`${data.schedule.start}Z`) - DAY_MS);
  return runsOf(data, { start, end: start + HORIZON_MS }).some(({ end }) => end > now);
}

/** The sets of two or more events that will run at once on some server, the soonest first. */
function combinations(events: KeyedEvent[], now: number): KeyedEvent[][] {
  const ahead = { start: now, end: now + HORIZON_MS };
  const runs = events.flatMap((event) => runsOf(event.data, ahead).map((run) => ({ event, run })));
  const moments = new Set(runs.flatMap(({ run }) => [Math.max(now, run.start), run.end]));
  const servers = [undefined, ...new Set(events.flatMap(({ data }) => data.servers))];
  const found = new Map<string, KeyedEvent[]>();
  for (const moment of [...moments].sort((a, b) => a - b)) {
    const running = runs.filter(({ run }) => run.start <= moment && moment < run.end);
    for (const server of servers) {
      const together = running
        .map(({ event }) => event)
        .filter(({ data }) => isForServer(data, server));
      if (together.length > 1) found.set(JSON.stringify(together.map(({ key }) => key)), together);
      if (found.size === MAX_COMBINATIONS) return [...found.values()];
    }
  }
  return [...found.values()];
}

/** An ordinary day first, then each event that is still to run, then those that meet. */
export function* situationsOf(stored: Content, now: number): Generator<Situation> {
  const all = stored.all(liveEventKind).map(([key, data]) => ({ key, data }));
  const coming = all.filter((event) => willRun(event, now));
  for (const events of [[], ...coming.map((event) => [event]), ...combinations(coming, now)]) {
    const overlay = new EventOverlay(all, events, stored.stored);
    const changes = overlay.reach(stored.keysOf).flatMap((ref): Change[] => {
      const { data } = overlay.apply(ref);
      return data === undefined ? [] : [{ ...ref, data }];
    });
    yield { events, content: stored.with(changes) };
  }
}
