import type { ItemAmount } from '@hotdrop/core/items';
import { customDrops, dropsOf, itemGrants, type Roll } from '@hotdrop/core/loot';
import type { Agent } from '../agent';
import { type Implementations, loadedCharacter, refuse } from '../api/exports';
import type { Operation } from '../inventory/operations';
import type { PortResult } from '../ports/results';
import type { Task } from '../runtime/task';
import { payOut } from './paying';
import type { Rewards } from './rewards';
import { noLootTable } from './tables';

/** Once its items and money are paid: the rest of a roll, for the same record. */
export function concludeRoll(
  { loot, mainThread }: Agent,
  rewards: Rewards,
  characterId: string,
  roll: Roll,
  operation: Operation,
): void {
  loot.countForPity(characterId, roll);
  const id = rewards.owe(characterId, roll, customDrops(dropsOf(roll)), operation);
  mainThread.run(() => rewards.give(id));
}

/** All of a roll's items and money, or nothing. Custom rewards follow through their hooks. */
export function giveLoot(
  agent: Agent,
  rewards: Rewards,
  characterId: string,
  tableKey: string,
  { commandId, ...operation }: Operation,
): Task<PortResult<{ items: ItemAmount[] }>> {
  function* steps(): Task<PortResult<{ items: ItemAmount[] }>> {
    const roll = agent.loot.roll(tableKey, characterId);
    if (!roll) return noLootTable(tableKey);
    const drops = dropsOf(roll);
    const paid = yield* payOut(agent, characterId, drops, operation);
    if (!paid.ok) return paid;
    concludeRoll(agent, rewards, characterId, roll, operation);
    const items = itemGrants(drops).map(({ item, count }) => ({ item, count }));
    if (commandId !== undefined) agent.operations.recordDone(commandId, items);
    return { ok: true, items };
  }
  return agent.journal.together(steps());
}

export function lootExports(agent: Agent, rewards: Rewards) {
  return {
    *GiveLoot(caller, player, tableKey) {
      const { characterId } = loadedCharacter(agent.framework, player);
      const operation = { cause: 'loot', by: caller, note: tableKey };
      const loot = yield* giveLoot(agent, rewards, characterId, tableKey, operation);
      return loot.ok ? loot.items : refuse(loot.message);
    },
  } satisfies Partial<Implementations>;
}
