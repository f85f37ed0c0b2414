import type { Journal } from '../../storage/journal';
import type { Operation } from '../operations';

const PREFIX = 'purged:';

type Purge = { operation: Operation; holders: string[] };

/**
 * Items to take from their holders when they next load, as offline ones are out of reach. Each is
 * visited once, so that an owner can later use the name for an item of their own.
 */
export class Purges {
  private readonly purges = new Map<string, Purge>();

  constructor(private readonly journal: Journal) {
    for (const [item, purge] of journal.entries<Purge>(PREFIX)) this.purges.set(item, purge);
  }

  dueFrom(characterId: string): Array<{ item: string; operation: Operation }> {
    return [...this.purges].flatMap(([item, { operation, holders }]) =>
      holders.includes(characterId) ? [{ item, operation }] : [],
    );
  }

  add(item: string, operation: Operation, holders: string[]): void {
    if (holders.length === 0) {
      this.lift(item, this.purges.get(item)?.operation.recoveryId);
      return;
    }
    this.purges.set(item, { operation, holders });
    this.journal.commit([[PREFIX + item, { operation, holders }]]);
  }

  settle(item: string, characterId: string): void {
    const purge = this.purges.get(item);
    const others = purge?.holders.filter((holder) => holder !== characterId) ?? [];
    if (purge) this.add(item, purge.operation, others);
  }

  /** A script's purge ends when the item exists again. One by staff ends only by its own id. */
  lift(item: string, recoveryId?: string): void {
    if (this.purges.get(item)?.operation.recoveryId !== recoveryId) return;
    if (this.purges.delete(item)) this.journal.commit([[PREFIX + item, null]]);
  }
}
