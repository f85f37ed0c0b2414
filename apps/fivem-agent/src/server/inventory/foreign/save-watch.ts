import { countInSlots } from '@hotdrop/core/bridges';
import { type Grant, playerInventoryId } from '@hotdrop/core/inventory';
import { log, messageOf } from '../../runtime/log';
import { bootedAt } from '../../runtime/resources';
import { sleep, type Task } from '../../runtime/task';
import type { Inventories } from '../inventories';

const CHECK_MS = { first: 100, longest: 30_000 };
// Every supported inventory has saved by then.
const ASSUME_SAVED_MS = 15 * 60_000;
// A balance cannot be read back from the database, so a forced save is trusted after this long.
const MONEY_SAVED_MS = 3000;
const DATABASE_DEADLINE_MS = 60_000;

export const INTERRUPTED =
  'The server or Hotdrop stopped in the middle of this, so it may or may not have happened.';
const MONEY_NOT_SAVED = 'The server stopped before its framework had had time to save this money.';
const NOT_SAVED = 'The server stopped before its inventory was known to have saved this.';

/** `after` has the character's counts of the items that changed. */
export type SaveMarker = {
  characterId: string;
  boot: number;
  at: number;
  after?: Grant[];
  isMoney?: boolean;
};

const hasCounts = (held: Grant[], counts: Grant[]) =>
  counts.every(({ item, count }) => countInSlots(held, item) === count);

const describeCounts = (counts: Grant[], stored: Grant[]) =>
  counts
    .map(({ item, count }) => `${item}: ${count} expected, ${countInSlots(stored, item)} saved`)
    .join('; ');

/** Another inventory saves in its own time. This finds out whether a change reached its database. */
export class SaveWatch {
  constructor(private readonly inventory: Inventories) {}

  /** With `items`, of the character as they are now. */
  markerOf(characterId: string, items?: string[]): SaveMarker {
    const after = items && this.countsNow(characterId, items);
    return { characterId, boot: bootedAt(), at: Date.now(), after };
  }

  *saveAndFollow(marker: SaveMarker): Task<string | undefined> {
    try {
      if (this.inventory.bridge) yield* this.inventory.bridge.save(marker.characterId);
    } catch (error) {
      log.warn(`Could not save ${marker.characterId} at once: ${messageOf(error)}`);
    }
    return yield* this.follow(marker);
  }

  /** Ends with nothing once it is saved, or with the reason to doubt that. */
  *follow(marker: SaveMarker): Task<string | undefined> {
    const hasRestarted = marker.boot !== bootedAt();
    if (marker.isMoney) {
      if (!hasRestarted) yield* sleep(MONEY_SAVED_MS);
      return hasRestarted ? MONEY_NOT_SAVED : undefined;
    }
    const deadline = hasRestarted ? Date.now() + DATABASE_DEADLINE_MS : marker.at + ASSUME_SAVED_MS;
    for (let pause = CHECK_MS.first; Date.now() < deadline; pause *= 2) {
      yield* sleep(Math.min(pause, CHECK_MS.longest));
      const stored = yield* this.stored(marker.characterId);
      if (!stored) continue;
      if (this.isSaved(marker, stored, hasRestarted)) return undefined;
      if (hasRestarted) return `${NOT_SAVED} ${describeCounts(marker.after ?? [], stored)}`.trim();
    }
    return hasRestarted ? NOT_SAVED : undefined;
  }

  private isSaved({ characterId, after }: SaveMarker, stored: Grant[], hasRestarted: boolean) {
    if (after && hasCounts(stored, after)) return true;
    // The player may have used some since, and been saved after that.
    const items = hasRestarted ? undefined : after?.map(({ item }) => item);
    const now = items && this.countsNow(characterId, items);
    return now !== undefined && hasCounts(stored, now);
  }

  private *stored(characterId: string): Task<Grant[] | undefined> {
    const { bridge } = this.inventory;
    try {
      return bridge?.handover.standing && (yield* bridge.stored(characterId));
    } catch {
      // The database may still be starting; `follow` tries again until its deadline.
      return undefined;
    }
  }

  private countsNow(characterId: string, items: string[]): Grant[] | undefined {
    const stacks = this.inventory.read(playerInventoryId(characterId))?.stacks;
    return stacks && items.map((item) => ({ item, count: countInSlots(stacks, item) }));
  }
}
