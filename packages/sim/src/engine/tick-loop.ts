import { Timer, TimerHeap } from './timer-heap';

/** With the tick wait off, how often work that only wants "every frame" wakes an idle loop. */
const IDLE_FRAME_MS = 50;

/**
 * The main thread, shared by the server and its clients. It sleeps until something is due and
 * then runs on the next tick boundary, so an idle simulation costs nothing.
 */
export class TickLoop {
  tick = 0;
  /** Counts the ticks that ran, where `tick` also counts those slept through. */
  frame = 0;
  tickStartedAt = 0;
  /** True during a tick and the promise continuations that it causes; false in I/O callbacks. */
  onMainThread = false;
  closed = false;
  aroundTick = (tick: () => void) => tick();

  private readonly startedAt = performance.now();
  private readonly timers = new TimerHeap();
  private urgent: Timer[] = [];
  private perFrame: Timer[] = [];
  private tickWaiters: (() => void)[] = [];
  private servedWaiters: (() => void)[] = [];
  private nextSequence = 0;
  private ticking = false;
  private wakeAt = Number.POSITIVE_INFINITY;
  private cancelWake: (() => void) | undefined;

  constructor(
    private readonly tickMs: number,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  now(): number {
    return performance.now() - this.startedAt;
  }

  /** Runs a task on the first tick that is at least `delayMs` away. */
  after(delayMs: number, task: () => void): Timer {
    const timer = this.createTimer(delayMs > 0 ? this.now() + delayMs : 0, task);
    if (this.closed) return timer;
    if (delayMs > 0) this.timers.add(timer);
    else this.urgent.push(timer);
    this.arm();
    return timer;
  }

  soon(task: () => void): Timer {
    return this.after(0, task);
  }

  /** Runs a task on the next tick without hurrying it, so a per-frame loop cannot spin the CPU. */
  nextFrame(task: () => void): Timer {
    const timer = this.createTimer(0, task);
    if (this.closed) return timer;
    this.perFrame.push(timer);
    this.arm();
    return timer;
  }

  cancel(timer: Timer): void {
    timer.cancelled = true;
    this.timers.remove(timer);
  }

  /** Resolves once the next tick and its promise continuations have run. */
  nextTick(): Promise<void> {
    if (this.closed) return Promise.resolve();
    this.soon(() => {});
    return new Promise((resolve) => this.tickWaiters.push(resolve));
  }

  runOnMainThread<Result>(work: () => Result): Result {
    if (!this.onMainThread) {
      this.onMainThread = true;
      // A nextTick queued from a microtask runs only after every other microtask.
      queueMicrotask(() => process.nextTick(() => this.leaveMainThread()));
    }
    return work();
  }

  close(): void {
    this.closed = true;
    this.cancelWake?.();
    this.timers.clear();
    this.urgent = [];
    this.perFrame = [];
    for (const resolve of this.tickWaiters.splice(0)) resolve();
  }

  private leaveMainThread(): void {
    this.onMainThread = false;
    for (const resolve of this.servedWaiters.splice(0)) resolve();
  }

  private createTimer(dueAt: number, task: () => void): Timer {
    return new Timer(this.nextSequence++, dueAt, task);
  }

  private arm(): void {
    if (this.ticking || this.closed) return;
    const wakeAt = this.nextWakeTime();
    if (wakeAt >= this.wakeAt) return;
    this.cancelWake?.();
    this.wakeAt = wakeAt;
    const delayMs = wakeAt - this.now();
    if (delayMs <= 0) {
      const immediate = setImmediate(() => this.wake());
      this.cancelWake = () => clearImmediate(immediate);
    } else {
      const timeout = setTimeout(() => this.wake(), Math.min(Math.ceil(delayMs), 2 ** 31 - 1));
      this.cancelWake = () => clearTimeout(timeout);
    }
  }

  private nextWakeTime(): number {
    let dueAt = this.timers.earliest?.dueAt ?? Number.POSITIVE_INFINITY;
    if (this.urgent.length > 0) dueAt = 0;
    if (this.perFrame.length > 0) {
      dueAt = Math.min(dueAt, this.tickMs > 0 ? 0 : this.tickStartedAt + IDLE_FRAME_MS);
    }
    if (this.tickMs === 0) return dueAt;
    const boundary = Math.ceil(Math.max(dueAt, this.now()) / this.tickMs);
    return Math.max(boundary, this.tick + 1) * this.tickMs;
  }

  private wake(): void {
    this.wakeAt = Number.POSITIVE_INFINITY;
    this.tickStartedAt = this.now();
    const boundary = this.tickMs > 0 ? Math.floor(this.tickStartedAt / this.tickMs) : 0;
    this.tick = Math.max(this.tick + 1, boundary);
    this.frame++;
    this.ticking = true;
    this.servedWaiters = this.servedWaiters.concat(this.tickWaiters.splice(0));
    this.aroundTick(() => this.runOnMainThread(() => this.runDueTasks()));
    this.ticking = false;
    this.arm();
  }

  private runDueTasks(): void {
    const due = this.urgent.concat(this.perFrame);
    this.urgent = [];
    this.perFrame = [];
    let timer = this.timers.earliest;
    while (timer && timer.dueAt <= this.tickStartedAt) {
      this.timers.remove(timer);
      due.push(timer);
      timer = this.timers.earliest;
    }
    // FiveM runs what is due in the order it was created, whatever the delays were.
    due.sort((first, second) => first.sequence - second.sequence);
    for (const timer of due) {
      if (this.closed) return;
      try {
        if (!timer.cancelled) timer.task();
      } catch (error) {
        this.onFailure(error);
      }
    }
  }
}
