/** Not a literal, which V8 would make in its old space after a burst, keeping each task alive. */
export class Timer {
  cancelled = false;
  /** Where the timer sits in the heap, or -1. */
  slot = -1;

  constructor(
    readonly sequence: number,
    readonly dueAt: number,
    readonly task: () => void,
  ) {}
}

/** Timers by due time. Removal is real, as socket libraries reset a long timer per packet. */
export class TimerHeap {
  private readonly timers: Timer[] = [];

  get earliest(): Timer | undefined {
    return this.timers[0];
  }

  add(timer: Timer): void {
    this.place(timer, this.timers.length);
    this.raise(timer);
  }

  remove(timer: Timer): void {
    if (timer.slot < 0) return;
    const last = this.timers.pop();
    if (last && last !== timer) {
      this.place(last, timer.slot);
      this.raise(last);
      this.lower(last);
    }
    timer.slot = -1;
  }

  clear(): void {
    for (const timer of this.timers.splice(0)) timer.slot = -1;
  }

  private raise(timer: Timer): void {
    while (timer.slot > 0) {
      const parent = this.timers[(timer.slot - 1) >> 1];
      if (!parent || parent.dueAt <= timer.dueAt) return;
      this.swap(timer, parent);
    }
  }

  private lower(timer: Timer): void {
    for (;;) {
      const left = this.timers[timer.slot * 2 + 1];
      const right = this.timers[timer.slot * 2 + 2];
      const child = left && right && right.dueAt < left.dueAt ? right : left;
      if (!child || child.dueAt >= timer.dueAt) return;
      this.swap(timer, child);
    }
  }

  private swap(first: Timer, second: Timer): void {
    const { slot } = first;
    this.place(first, second.slot);
    this.place(second, slot);
  }

  private place(timer: Timer, slot: number): void {
    this.timers[slot] = timer;
    timer.slot = slot;
  }
}
