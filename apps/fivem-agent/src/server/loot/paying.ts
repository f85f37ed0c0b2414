import { emptyDeal } from '@hotdrop/core/actions';
import { playerInventoryId } from '@hotdrop/core/inventory';
import { itemKind } from '@hotdrop/core/items';
import { type Drop, withDrops } from '@hotdrop/core/loot';
import { t } from '../../shared/locale';
import { checkDeal, settleDeal } from '../actions/deals';
import type { Agent } from '../agent';
import type { ContentStore } from '../content/content-store';
import type { Operation } from '../inventory/operations';
import type { PortResult } from '../ports/results';
import type { Task } from '../runtime/task';

/** What was won stays won, even if its item has been retired since. */
function dealOf(drops: Drop[]) {
  const deal = withDrops(emptyDeal(), drops);
  return { ...deal, grants: deal.grants.map((grant) => ({ ...grant, isReturned: true })) };
}

/** Whether `payOut` would succeed now. */
export function checkPayOut(agent: Agent, characterId: string, drops: Drop[], by: string) {
  const deal = dealOf(drops);
  if (deal.rewards.length > 0) return checkDeal(agent, characterId, deal, by);
  return agent.inventory.check(playerInventoryId(characterId), deal);
}

/** All of the items and the money, or none. */
export function* payOut(
  agent: Agent,
  characterId: string,
  drops: Drop[],
  operation: Operation,
): Task<PortResult> {
  const deal = dealOf(drops);
  if (deal.rewards.length > 0) return yield* settleDeal(agent, characterId, deal, operation);
  if (deal.grants.length === 0) return { ok: true };
  return yield* agent.inventory.give(characterId, deal.grants, operation);
}

/** For players. */
export function listDrops(content: ContentStore, drops: Drop[]): string {
  function describe(drop: Drop): string {
    if (drop.type === 'money') return t('loot.money', { amount: drop.count });
    const own = drop.type === 'custom' ? drop.details.label : undefined;
    const item = String(own ?? content.get(itemKind, drop.item)?.data.label ?? drop.item);
    return t('items.amount', { count: drop.count, item });
  }
  return drops.map(describe).join(', ');
}
