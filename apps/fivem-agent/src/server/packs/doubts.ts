import { playerInventoryId } from '@hotdrop/core/inventory';
import type { Agent } from '../agent';
import { UNCERTAIN } from '../ports/results';
import { log } from '../runtime/log';

/** `what` completes "Check whether this character …". */
export type PackStake = { characterId: string; item: string; what: string };

/** Nothing is retried or handed back, since it may have happened. Staff find it in the ledger. */
export function reportDoubt({ operations }: Agent, stake: PackStake, why: string): void {
  const { characterId, item, what } = stake;
  const note = `Check whether ${characterId} ${what}. ${why}`;
  const line = { inventoryId: playerInventoryId(characterId), item, delta: 0 };
  operations.record({ cause: UNCERTAIN, by: 'packs', note: note.slice(0, 500) }, [line], []);
  log.warn(note);
}
