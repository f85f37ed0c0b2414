import type { App } from '../app';
import { singleFlight } from '../single-flight';

/** Work that the dashboard does by itself. What it still owes is in the database, never in memory. */
export type Chore = {
  /** Completes "Could not …". */
  name: string;
  everyMs: number;
  /** A long one ends early when `signal` says that the dashboard is closing. */
  run(app: App, now: number, signal: AbortSignal): Promise<void>;
};

/** No chore runs twice at once. Gives a function that stops them all and waits for them. */
export function startChores(app: App, chores: readonly Chore[]): () => Promise<void> {
  const closing = new AbortController();
  const underWay = new Map<Chore, Promise<void>>();
  const timers = chores.map((chore) => {
    const work = async () => {
      if (closing.signal.aborted) return;
      underWay.set(chore, chore.run(app, Date.now(), closing.signal));
      await underWay.get(chore);
      app.metrics?.noteChore(chore.name, 'done');
    };
    const run = singleFlight(work, (error) => {
      app.log.error(`Could not ${chore.name}`, error, { chore: chore.name });
      app.metrics?.noteChore(chore.name, 'failed');
    });
    run();
    return setInterval(run, chore.everyMs);
  });
  return async () => {
    closing.abort();
    for (const timer of timers) clearInterval(timer);
    await Promise.allSettled(underWay.values());
  };
}
