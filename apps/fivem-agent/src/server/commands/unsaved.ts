import { INTERRUPTED, type SaveMarker, SaveWatch } from '../inventory/foreign/save-watch';
import type { Inventories } from '../inventory/inventories';
import type { Operations } from '../inventory/operations';
import type { MainThread } from '../runtime/main-thread';
import { spawn, type Task, wait } from '../runtime/task';
import type { Journal } from '../storage/journal';

const PREFIX = 'unsaved:';

/**
 * Another inventory saves in its own time, apart from the journal. So a command on one is marked
 * from before it acts until it is seen in the database, and a crash in between is reported.
 */
export class UnsavedCommands {
  private readonly watch: SaveWatch;

  constructor(
    private readonly mainThread: MainThread,
    private readonly journal: Journal,
    private readonly operations: Operations,
    inventory: Inventories,
  ) {
    this.watch = new SaveWatch(inventory);
    for (const key of journal.keys(PREFIX)) this.resume(key.slice(PREFIX.length));
  }

  /** Ends once the intent is on disk. */
  *begin(id: string, characterId: string): Task<void> {
    this.journal.commit([[PREFIX + id, this.watch.markerOf(characterId)]]);
    yield* wait(
      new Promise<void>((resolve) => this.journal.afterFlush(resolve)),
      'Saving an intent',
    );
  }

  /** `item` is one that the outcome may not list, as when it came out of a locker. */
  end(id: string, characterId: string, item?: string): void {
    const outcome = this.operations.outcomeOf(id);
    if (outcome?.state !== 'done') {
      this.clear(id);
      return;
    }
    const items = new Set([...outcome.items.map((each) => each.item), ...(item ? [item] : [])]);
    const marker = this.watch.markerOf(characterId, [...items]);
    this.journal.commit([[PREFIX + id, marker]]);
    spawn(this.mainThread, 'Saving a player', this.conclude(id, this.watch.saveAndFollow(marker)));
  }

  private resume(id: string): void {
    const marker = this.journal.read<SaveMarker>(PREFIX + id);
    const state = this.operations.outcomeOf(id)?.state;
    if (!marker || !state) this.doubt(id, INTERRUPTED);
    else if (state !== 'done') this.clear(id);
    else spawn(this.mainThread, 'Checking a save', this.conclude(id, this.watch.follow(marker)));
  }

  private *conclude(id: string, following: Task<string | undefined>): Task<void> {
    const doubt = yield* following;
    if (doubt) this.doubt(id, doubt);
    else this.clear(id);
  }

  private doubt(id: string, message: string): void {
    this.operations.recordDoubt(id, message, [[PREFIX + id, null]]);
  }

  private clear(id: string): void {
    this.journal.commit([[PREFIX + id, null]]);
  }
}
