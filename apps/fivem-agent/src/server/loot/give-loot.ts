import type { ItemAmount } from '@hotdrop/core/items';
import { dropsOf, itemGrants, type Roll } from '@hotdrop/core/loot';
import type { Agent } from '../agent';
import { type Implementations, loadedCharacter, refuse } from '../api/exports';
import type { Operation } from '../inventory/operations';
import type { PortResult } from '../ports/results';
import type { Task } from '../runtime/task';
import { payOut } from './paying';
import type { Rewards } from './rewards';

/** All of a roll's items and money, or nothing. Custom rewards follow through their hooks. */
export function giveLoot(
  agent: Agent,
  rewards: Rewards,
  characterId: string,
  tableKey: string,
  { commandId, ...operation }: Operation,
): Task<PortResult<{ items: ItemAmount[] }>> {
  function* pay(rolls: Roll[]): Task<PortResult<{ items: ItemAmount[] }>> {
    const drops = rolls.flatMap(dropsOf);
    const paid = yield* payOut(agent, characterId, drops, operation);
    if (!paid.ok) return paid;
    rewards.oweCustom(characterId, rolls, operation);
    const items = itemGrants(drops).map(({ item, count }) => ({ item, count }));
    if (commandId !== undefined) agent.operations.recordDone(commandId, items);
    return { ok: true, items };
  }
  return agent.journal.together(agent.loot.rollFor(characterId, [tableKey], pay));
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
