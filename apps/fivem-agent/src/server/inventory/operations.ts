import type { Exchange, InventoryPatch, Movement as ItemMovement } from '@hotdrop/core/inventory';
import type { ItemAmount } from '@hotdrop/core/items';
import type { CommandOutcome, Goods, LedgerEntry, Report } from '@hotdrop/core/protocol';
import { DAY_MS } from '@hotdrop/core/time';
import { Signal } from '../runtime/signal';
import type { Journal, Write } from '../storage/journal';

const COMMAND_PREFIX = 'command:';
// Far longer than any retry, and than the age of a dashboard backup that is worth restoring.
export const REMEMBER_COMMANDS_MS = 180 * DAY_MS;

/** Why items are changing hands, and on whose word. */
export type Operation = Pick<LedgerEntry, 'cause' | 'by' | 'note' | 'recoveryId'> & {
  commandId?: string;
};

export type Movement = ItemMovement & Partial<Pick<LedgerEntry, 'unit'>>;

export function movementsOf(inventoryId: string, { takes, grants }: Exchange): Movement[] {
  return [
    ...takes.map(({ item, count, movedTo, state }) => ({
      inventoryId,
      item,
      delta: -count,
      other: movedTo,
      state,
    })),
    ...grants.map(({ item, count, movedFrom }) => ({
      inventoryId,
      item,
      delta: count,
      other: movedFrom,
    })),
  ];
}

const MAX_ITEMS_IN_OUTCOME = 1000;

function totalsOf(amounts: ItemAmount[]): ItemAmount[] {
  const counts = new Map<string, number>();
  for (const { item, count } of amounts) counts.set(item, (counts.get(item) ?? 0) + count);
  return [...counts].slice(0, MAX_ITEMS_IN_OUTCOME).map(([item, count]) => ({ item, count }));
}

/** How many of each item were made, destroyed or moved. */
function itemsIn(ledger: LedgerEntry[]): ItemAmount[] {
  const lines = ledger.filter(({ unit, delta, other }) => {
    const isOtherHalf = other !== undefined && delta < 0;
    return unit === 'item' && delta !== 0 && !isOtherHalf;
  });
  return totalsOf(lines.map(({ item, delta }) => ({ item, count: Math.abs(delta) })));
}

type SettledCommand = { outcome: CommandOutcome; at: number };

/** Writes an operation's effect, its ledger entries and its command id as one journal record. */
export class Operations {
  /** Told just before the record is written, so a listener must look later. */
  readonly moves = new Signal<[inventoryId: string]>('Following an inventory');
  /** A listener may add to the writes of the record that holds these lines. */
  readonly recording = new Signal<[movements: Movement[], writes: Write[]]>('Keeping the books');

  constructor(private readonly journal: Journal) {}

  record(
    { commandId, ...origin }: Operation,
    movements: Movement[],
    writes: Write[],
    patches?: InventoryPatch[],
  ): void {
    const ledger = movements.map((movement) => ({ unit: 'item' as const, ...movement, ...origin }));
    for (const { inventoryId } of movements) this.moves.tell(inventoryId);
    const all = [...writes];
    this.recording.tell(movements, all);
    if (commandId === undefined) {
      this.journal.commit(all, { ledger, patches });
      return;
    }
    this.settle(commandId, { state: 'done', items: itemsIn(ledger) }, all, { ledger, patches });
  }

  /** For a command of several steps, within the `journal.together` that holds them. */
  recordDone(commandId: string, items: ItemAmount[], money?: Goods['money']): void {
    this.settle(commandId, { state: 'done', items: totalsOf(items), money }, []);
  }

  /** A failure is final too: a retry must not succeed after staff were told that it failed. */
  recordFailure(commandId: string, code: string, message: string): void {
    this.settle(commandId, { state: 'failed', code, message: message.slice(0, 500) }, []);
  }

  /** Staff have to look. Nothing retries it, since it may have happened. */
  recordDoubt(commandId: string, message: string, writes: Write[] = []): void {
    this.settle(commandId, { state: 'needs_checking', message: message.slice(0, 500) }, writes);
  }

  outcomeOf(commandId: string): CommandOutcome | undefined {
    return this.journal.read<SettledCommand>(COMMAND_PREFIX + commandId)?.outcome;
  }

  forgetOldCommands(): void {
    const cutoff = Date.now() - REMEMBER_COMMANDS_MS;
    const isOld = (key: string) => (this.journal.read<SettledCommand>(key)?.at ?? 0) < cutoff;
    const old = this.journal.keys(COMMAND_PREFIX).filter(isOld);
    if (old.length === 0) return;
    // A clock that was wrong, or is, makes even the newest look old.
    const unreported = this.journal.unreportedCommands();
    const reported = old.filter((key) => !unreported.has(key.slice(COMMAND_PREFIX.length)));
    if (reported.length > 0) this.journal.commit(reported.map((key) => [key, null]));
  }

  private settle(id: string, outcome: CommandOutcome, writes: Write[], report?: Report): void {
    const settled: SettledCommand = { outcome, at: Date.now() };
    this.journal.commit([...writes, [COMMAND_PREFIX + id, settled]], {
      ...report,
      command: { id, outcome },
    });
  }
}
