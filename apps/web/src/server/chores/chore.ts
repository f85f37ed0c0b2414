import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { App } from '../app';
import { singleFlight } from '../single-flight';

const TAKE_OVER_EVERY_MS = 1000;

/** Work that the dashboard does by itself. What it still owes is in the database, never in memory. */
export type Chore = {
  /** Completes "Could not …". */
  name: string;
  everyMs: number;
  /** Of several processes only one does a chore, unless it concerns each one's own state. */
  inEveryProcess?: true;
  /** A long one ends early when `signal` says that this process is closing, or has to hand over. */
  run(app: App, now: number, signal: AbortSignal): Promise<void>;
};

/** No chore runs twice at once. Settles when `signal` has aborted and they have all ended. */
async function runUntil(signal: AbortSignal, app: App, chores: readonly Chore[]): Promise<void> {
  const underWay = new Map<Chore, Promise<void>>();
  const timers = chores.map((chore) => {
    const work = async () => {
      if (signal.aborted) return;
      underWay.set(chore, chore.run(app, Date.now(), signal));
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
  if (!signal.aborted) await once(signal, 'abort');
  for (const timer of timers) clearInterval(timer);
  await Promise.allSettled(underWay.values());
}

async function runWhileHolder(closing: AbortSignal, app: App, chores: readonly Chore[]) {
  do {
    // The cluster says so itself when the database is out of reach.
    const claim = await app.cluster.claim('chores').catch(() => undefined);
    if (!claim) continue;
    if (app.cluster.isShared) app.log.info('This process now does the scheduled work.');
    await runUntil(AbortSignal.any([closing, claim.lost]), app, chores);
    await claim.release();
  } while (await sleep(TAKE_OVER_EVERY_MS, true, { signal: closing }).catch(() => false));
}

/** Gives a function that stops them all and waits for them. */
export function startChores(app: App, chores: readonly Chore[]): () => Promise<void> {
  const closing = new AbortController();
  const own = chores.filter(({ inEveryProcess }) => inEveryProcess);
  const common = chores.filter(({ inEveryProcess }) => !inEveryProcess);
  const running = [runUntil(closing.signal, app, own), runWhileHolder(closing.signal, app, common)];
  return async () => {
    closing.abort();
    await Promise.all(running);
  };
}
