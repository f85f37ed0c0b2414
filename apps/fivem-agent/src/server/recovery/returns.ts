import { MAX_BALANCE, newProfile, type Profile } from '@hotdrop/core/characters';
import { playerInventoryId } from '@hotdrop/core/inventory';
import type { RecoveryReturn, RecoveryStep } from '@hotdrop/core/protocol';
import { giveBack, mergeInventories } from '@hotdrop/core/recovery';
import type { Agent } from '../agent';
import { profileKey } from '../frameworks/standalone';
import type { Movement, Operation } from '../inventory/operations';
import { log } from '../runtime/log';
import { sleep, type Task } from '../runtime/task';

const PREFIX = 'returned:';
const SLICE_MS = 4;

export const hasTakenReturns = (journal: Agent['journal']) => journal.keys(PREFIX).length > 0;

/** Money is added to what they have earned since. A job or gang that they have now stays. */
function mergeProfile(agent: Agent, characterId: string, lost: Profile, operation: Operation) {
  const current = agent.journal.read<Profile>(profileKey(characterId)) ?? newProfile();
  const money = { ...current.money };
  const movements: Movement[] = [];
  for (const [item, amount] of Object.entries(lost.money)) {
    const balance = money[item] ?? 0;
    const delta = Math.min(Math.trunc(amount), MAX_BALANCE - balance);
    money[item] = balance + delta;
    const inventoryId = playerInventoryId(characterId);
    if (delta !== 0) movements.push({ inventoryId, unit: 'money', item, delta });
  }
  const profile = { job: current.job ?? lost.job, gang: current.gang ?? lost.gang, money };
  agent.operations.record(operation, movements, [[profileKey(characterId), profile]]);
}

function bringBack(agent: Agent, entry: RecoveryReturn, operation: Operation): void {
  if ('profile' in entry) {
    mergeProfile(agent, entry.characterId, entry.profile, operation);
    return;
  }
  const made = agent.inventory.store.change(operation, (transaction) =>
    'loss' in entry
      ? giveBack(transaction, entry.loss)
      : mergeInventories(transaction, entry.inventories),
  );
  if (!made.ok) log.warn(`Something could not be brought back. ${made.message}.`);
}

/** Each entry's effect and position are in one record, so none happens twice. */
export function* returnEntries(
  agent: Agent,
  { id, entries, isLast }: Extract<RecoveryStep, { type: 'return' }>,
  operation: Operation,
): Task<void> {
  const { journal, framework } = agent;
  const reached = () => journal.read<{ position: number }>(PREFIX + id)?.position ?? 0;

  function* inSlices(): Task<void> {
    let deadline = Date.now() + SLICE_MS;
    for (const entry of entries) {
      if (Date.now() > deadline) {
        yield* sleep(1);
        deadline = Date.now() + SLICE_MS;
      }
      if (entry.position <= reached()) continue;
      bringBack(agent, entry, operation);
      journal.commit([[PREFIX + id, { position: entry.position }]]);
    }
  }
  yield* journal.together(inSlices());

  const profiles = entries.flatMap((entry) => {
    if (!('profile' in entry)) return [];
    const { characterId } = entry;
    // Reading it also tells the game of someone who is online.
    const profile =
      framework.profile(characterId) ?? journal.read<Profile>(profileKey(characterId));
    return profile ? { characterId, profile } : [];
  });
  const event = isLast ? 'returned' : 'advanced';
  journal.commit([], { recovery: { id, event, cursor: reached(), profiles } });
}
