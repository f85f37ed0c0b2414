import { existsSync, openSync, readSync } from 'node:fs';
import { performance } from 'node:perf_hooks';

/** Milliseconds. The clock also runs while the thread waits for the disk or for a core. */
export type Busy = { processor: number; clock: number };

const SCHEDULER_FILE = '/proc/thread-self/schedstat';
const scheduler = existsSync(SCHEDULER_FILE) ? openSync(SCHEDULER_FILE, 'r') : undefined;
const line = Buffer.alloc(64);

/** How long this thread has worked so far. Only Linux tells its processor time from the clock's. */
export function busySoFar(): Busy {
  const clock = performance.now() - performance.nodeTiming.idleTime;
  if (scheduler === undefined) return { processor: clock, clock };
  // This counts V8's helper threads too, but makes the kernel bring the file up to date.
  process.cpuUsage();
  const length = readSync(scheduler, line, 0, line.length, 0);
  return { processor: Number.parseInt(line.toString('latin1', 0, length), 10) / 1e6, clock };
}

export function busySince(start: Busy): Busy {
  const { processor, clock } = busySoFar();
  return { processor: processor - start.processor, clock: clock - start.clock };
}
