import { MINUTE_MS } from '@hotdrop/core/time';

export const REQUESTS_PER_MINUTE = 300;

/** Counts in memory, so each process of a dashboard allows this many. */
export class RateLimit {
  private readonly windows = new Map<string, { endsAt: number; used: number }>();

  constructor(private readonly perMinute = REQUESTS_PER_MINUTE) {}

  /** Counts a request. Gives the seconds to wait, or 0 if it may go ahead. */
  take(keyId: string, now: number): number {
    const open = this.windows.get(keyId);
    const window = open && now < open.endsAt ? open : { endsAt: now + MINUTE_MS, used: 0 };
    window.used += 1;
    this.windows.set(keyId, window);
    return window.used > this.perMinute ? Math.ceil((window.endsAt - now) / 1000) : 0;
  }
}
