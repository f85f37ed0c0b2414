import { syncBuiltinESMExports } from 'node:module';
import { setImmediate as nextLoopTurn } from 'node:timers/promises';
import { install } from '@sinonjs/fake-timers';

const START = Date.UTC(2030, 0, 15, 12);
/** The dashboard's polling would take most of the time, and nothing that is checked relies on it. */
const SHORTEST_INTERVAL_MS = 30_000;

/** When nothing has stirred for this long, time leaps, and whatever was due meanwhile runs late. */
const IDLE_AFTER_MS = 150;
const LONGEST_LEAP_MS = 8000;

const isWork = (resource: string) => resource === 'Immediate' || resource.startsWith('FSReq');

/** Waits until nothing but a timer can make anything happen. */
export async function quiet(): Promise<void> {
  do await nextLoopTurn();
  while (process.getActiveResourcesInfo().some(isWork));
}

/** Replaces the timers of the whole process. Time stands still while there is work to do. */
export class Clock {
  private readonly timers = install({
    now: START,
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'],
  });
  private skewMs = 0;
  private stirredAt = 0;

  constructor() {
    performance.now = () => this.elapsedMs;
    globalThis.setInterval = (task, periodMs) =>
      this.timers.setInterval(task, Math.max(periodMs, SHORTEST_INTERVAL_MS));
    syncBuiltinESMExports();
  }

  get elapsedMs(): number {
    return this.trueTime - START;
  }

  get trueTime(): number {
    return this.timers.now - this.skewMs;
  }

  /** Changes what `Date` says, which only the dashboard reads. Timers are not affected. */
  skew(skewMs: number): void {
    this.timers.setSystemTime(this.trueTime + skewMs);
    this.skewMs = skewMs;
  }

  stir(): void {
    this.stirredAt = this.elapsedMs;
  }

  async pass(durationMs: number, afterEachTimer: () => Promise<void>): Promise<void> {
    const end = this.elapsedMs + durationMs;
    let isOver = false;
    setTimeout(() => {
      isOver = true;
    }, durationMs);
    await quiet();
    while (!isOver) {
      const idleMs = this.elapsedMs - this.stirredAt;
      const leapMs = Math.min(2 * idleMs, LONGEST_LEAP_MS, end - this.elapsedMs);
      if (idleMs > IDLE_AFTER_MS && leapMs > 0) this.timers.jump(leapMs);
      else this.timers.next();
      await quiet();
      await afterEachTimer();
    }
  }

  reset(): void {
    this.timers.reset();
    this.skewMs = this.stirredAt = 0;
  }
}
