import type { Refusal } from '@hotdrop/core/protocol';

const MAX_REMEMBERED = 20;
// An agent retries every half minute, so an older refusal is no longer happening.
const REMEMBER_MS = 5 * 60_000;

export type RecordedRefusal = Refusal & { serverId: string | null; address: string; at: number };

const keyOf = ({ serverId, address }: RecordedRefusal) => serverId ?? address;

/** An agent that keeps dialling is refused by one process after another, and is listed once. */
export function latestOf(refusals: RecordedRefusal[]): RecordedRefusal[] {
  const inOrder = refusals.toSorted((a, b) => a.at - b.at);
  return [...new Map(inOrder.map((refusal) => [keyOf(refusal), refusal])).values()];
}

/** Recent refusals, for the Servers page. In memory, because strangers can cause them. */
export class RefusalLog {
  private readonly refusals = new Map<string, RecordedRefusal>();

  /** Returns false for a repeat of the one before it. */
  record(refusal: RecordedRefusal): boolean {
    const key = keyOf(refusal);
    const isNew = this.refusals.get(key)?.message !== refusal.message;
    this.refusals.delete(key);
    this.refusals.set(key, refusal);
    const [oldest = key] = this.refusals.keys();
    if (this.refusals.size > MAX_REMEMBERED) this.refusals.delete(oldest);
    return isNew;
  }

  clear(serverId: string, address: string): void {
    this.refusals.delete(serverId);
    this.refusals.delete(address);
  }

  recent(): RecordedRefusal[] {
    return [...this.refusals.values()].filter(({ at }) => at > Date.now() - REMEMBER_MS);
  }
}
