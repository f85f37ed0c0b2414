import { currentRun, type KeyedEvent } from '@hotdrop/core/events';
import type { Agent } from '../agent';
import type { Implementations } from '../api/exports';
import { log } from '../runtime/log';
import { Scope } from '../runtime/scope';

/** The clock is watched, as a long timer would miss it being set. */
const CLOCK_CHECK_MS = 250;

/** Starts and ends live events from the cache, and tells players and scripts. */
export function startLiveEvents({ content, framework }: Agent) {
  let announced = content.runningEvents;

  function announce(events: KeyedEvent[], besides: KeyedEvent[], what: 'Started' | 'Ended') {
    for (const { key, data } of events) {
      if (besides.some((each) => each.key === key)) continue;
      log.info(`Live event "${key}" has ${what.toLowerCase()}.`);
      const message = what === 'Started' ? data.startMessage : data.endMessage;
      if (message) for (const { source } of framework.online()) framework.notify(source, message);
      emit(`hotdrop:event${what}`, key, data.label);
    }
  }

  content.eventTurns.listen(() => {
    const [before, now] = [announced, content.runningEvents];
    announced = now;
    announce(before, now, 'Ended');
    announce(now, before, 'Started');
  });
  new Scope().every(CLOCK_CHECK_MS, () => content.followClock());

  return {
    GetActiveEvents: () =>
      content.runningEvents.map(({ key, data }) => ({
        key,
        label: data.label,
        endsAt: Math.floor((currentRun(data, Date.now())?.end ?? Date.now()) / 1000),
      })),
    IsEventActive: (_caller, key) => content.runningEvents.some((each) => each.key === key),
  } satisfies Partial<Implementations>;
}
