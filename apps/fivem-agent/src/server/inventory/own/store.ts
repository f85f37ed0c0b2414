import {
  BUILT_IN_LAYOUTS,
  BUILT_IN_SIZES,
  type Inventory,
  type InventoryChange,
  type InventoryContext,
  type ItemLookup,
  inventorySizeKind,
  type Movement,
  slotLayoutKind,
  type Transaction,
  transact,
} from '@hotdrop/core/inventory';
import { itemKind } from '@hotdrop/core/items';
import type { ContentStore } from '../../content/content-store';
import { type PortResult, refusalOf } from '../../ports/results';
import { randomId } from '../../runtime/random';
import { Signal } from '../../runtime/signal';
import type { Journal, Write } from '../../storage/journal';
import type { Operation, Operations } from '../operations';

const PREFIX = 'inventory:';
const MAX_CACHED = 10_000;
const EVICTED_AT_ONCE = 200;

/** For a change that nobody asked for, and that moves no item. */
export const UPKEEP: Operation = { cause: 'upkeep', by: 'hotdrop' };

export type Commit = { changes: InventoryChange[]; movements: Movement[]; operation: Operation };

/** No other resource's code may run in here: a change that it made would be overwritten. */
export type Work<Value> = (transaction: Transaction) => Value;

/** Hotdrop's own inventories, one to a key of the journal. Each is read when it is first needed. */
export class InventoryStore {
  /** Told in the order of the changes, also when a listener makes another. */
  readonly commits = new Signal<[Commit]>('Following an inventory');
  readonly context: InventoryContext;
  private readonly cache = new Map<string, Inventory>();
  private readonly displays = new Map<string, Inventory>();
  private readonly untold: Commit[] = [];

  constructor(
    private readonly journal: Journal,
    private readonly operations: Operations,
    content: ContentStore,
    uncatalogued: ItemLookup,
  ) {
    this.context = {
      read: this.read,
      lookup(key) {
        const found = content.get(itemKind, key);
        return found ? { item: found.data, retired: found.retired } : uncatalogued(key);
      },
      size: (key) => content.get(inventorySizeKind, key)?.data ?? BUILT_IN_SIZES.get(key),
      layout: (key) => content.get(slotLayoutKind, key)?.data ?? BUILT_IN_LAYOUTS.get(key),
      newId: randomId,
      now: Date.now,
    };
  }

  /** What it gives must not be changed. */
  readonly read = (id: string): Inventory | undefined => {
    const known = this.cache.get(id) ?? this.displays.get(id);
    if (known) return known;
    const stored = this.journal.read<Inventory>(PREFIX + id);
    // KVP ends a key at a NUL, so another id can lead to the same record.
    if (stored?.id !== id) return undefined;
    this.remember(stored);
    return stored;
  };

  /** Costs by how many there are, so keep the prefix narrow. */
  ids(prefix = ''): string[] {
    return this.journal.keys(PREFIX + prefix).map((key) => key.slice(PREFIX.length));
  }

  /** Each stored inventory as it is when its turn comes, past the cache. End it, or call `return`. */
  *scan(): Generator<Inventory | undefined, void> {
    for (const key of this.journal.scan(PREFIX)) yield this.journal.read<Inventory>(key);
  }

  /** Whether `change` would succeed now. */
  check<Value>(work: Work<Value>): PortResult<{ value: Value }> {
    const outcome = transact(this.context, work);
    return outcome.ok ? { ok: true, value: outcome.value } : refusalOf(outcome);
  }

  /** All of `work`, its ledger lines and its command become one journal record, or nothing happens. */
  change<Value>(operation: Operation, work: Work<Value>): PortResult<{ value: Value }> {
    const outcome = transact(this.context, work);
    if (!outcome.ok) return refusalOf(outcome);
    const { changes, movements, value } = outcome;
    const stored = changes.filter(({ before, after }) => !(after ?? before)?.isDisplay);
    if (stored.length > 0 || operation.commandId !== undefined) {
      const writes = stored.map(({ patch, after }): Write => [PREFIX + patch.id, after ?? null]);
      const patches = stored.map(({ patch }) => patch);
      this.operations.record(operation, movements, writes, patches);
    }
    for (const { patch, after } of changes) {
      this.cache.delete(patch.id);
      this.displays.delete(patch.id);
      if (after) this.remember(after);
    }
    if (changes.length > 0) this.tell({ changes, movements, operation });
    return { ok: true, value };
  }

  /** Brings an inventory in line with the content, as any change of it would. */
  refit(id: string): void {
    this.change(UPKEEP, (transaction) => transaction.open(id));
  }

  private remember(inventory: Inventory): void {
    (inventory.isDisplay ? this.displays : this.cache).set(inventory.id, inventory);
    if (this.cache.size <= MAX_CACHED) return;
    // Several at once, since finding a Map's first key walks over all that were deleted before it.
    for (const id of this.cache.keys()) {
      this.cache.delete(id);
      if (this.cache.size <= MAX_CACHED - EVICTED_AT_ONCE) break;
    }
  }

  private tell(commit: Commit): void {
    if (this.untold.push(commit) > 1) return;
    for (const each of this.untold) this.commits.tell(each);
    this.untold.length = 0;
  }
}
