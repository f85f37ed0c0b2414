import type { Outcome } from './record';

const FAILURES_LISTED = 50;

export class Summary {
  readonly counts = new Map<string, number>();
  readonly failed: number[] = [];
  schedules = 0;
  private processorMs = 0;

  add({ seed, problems, counts, processorMs }: Outcome): void {
    this.schedules += 1;
    this.processorMs += processorMs;
    if (problems.length > 0) this.failed.push(seed);
    for (const [what, times] of Object.entries(counts)) {
      this.counts.set(what, (this.counts.get(what) ?? 0) + times);
    }
  }

  describe(): string {
    const { schedules, failed } = this;
    const counts = [...this.counts].sort(([a], [b]) => a.localeCompare(b));
    const eachMs = Math.round(this.processorMs / schedules);
    const listed = failed.toSorted((a, b) => a - b).slice(0, FAILURES_LISTED);
    return [
      ...counts.map(([what, times]) => `${times.toLocaleString('en').padStart(11)}  ${what}`),
      `Schedules: ${schedules}, at ${eachMs} ms of processor time each. Failed: ${failed.length}.`,
      ...(failed.length > 0 ? [`Failed seeds: ${listed.join(' ')}`] : []),
    ].join('\n');
  }
}
