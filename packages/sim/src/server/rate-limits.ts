import type { Convars } from '../engine/convars';
import type { TickLoop } from '../engine/tick-loop';

const KIB = 1024;

const DEFAULTS = {
  netEvent: { rate: 50, burst: 200 },
  netEventFlood: { rate: 75, burst: 300 },
  netEventSize: { rate: 128 * KIB, burst: 384 * KIB },
  stateBag: { rate: 75, burst: 125 },
  stateBagFlood: { rate: 150, burst: 175 },
  stateBagSize: { rate: 128 * KIB, burst: 256 * KIB },
  latentEvent: { rate: 75, burst: 125 },
  netCommand: { rate: 7, burst: 14 },
};

export type Limiter = keyof typeof DEFAULTS;

/** The token buckets of one client. Time stands still within a tick, so bursts are repeatable. */
export class RateLimits {
  private readonly buckets = new Map<Limiter, { tokens: number; filledAt: number }>();

  constructor(
    private readonly convars: Convars,
    private readonly loop: TickLoop,
  ) {}

  consume(limiter: Limiter, amount = 1): boolean {
    const rate = this.convars.getNumber(`rateLimiter_${limiter}_rate`, DEFAULTS[limiter].rate);
    const burst = this.convars.getNumber(`rateLimiter_${limiter}_burst`, DEFAULTS[limiter].burst);
    const now = this.loop.tickStartedAt;
    const bucket = this.buckets.get(limiter) ?? { tokens: burst, filledAt: now };
    const tokens = Math.min(burst, bucket.tokens + ((now - bucket.filledAt) / 1000) * rate);
    const allowed = tokens >= amount;
    bucket.tokens = allowed ? tokens - amount : tokens;
    bucket.filledAt = now;
    this.buckets.set(limiter, bucket);
    return allowed;
  }
}
