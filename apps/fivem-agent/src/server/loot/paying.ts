import { emptyDeal } from '@hotdrop/core/actions';
import { moneyRefusal } from '@hotdrop/core/characters';
import { playerInventoryId } from '@hotdrop/core/inventory';
import { itemKind } from '@hotdrop/core/items';
import { type Drop, withDrops } from '@hotdrop/core/loot';
import { t } from '../../shared/locale';
import { checkDeal, settleDeal } from '../actions/deals';
import type { Agent } from '../agent';
import type { ContentStore } from '../content/content-store';
import type { Operation } from '../inventory/operations';
import { notLoaded, type PortResult, refusal } from '../ports/results';
import type { Task } from '../runtime/task';

/** What was won stays won, even if its item has been retired since. */
function dealOf(drops: Drop[]) {
  const deal = withDrops(emptyDeal(), drops);
  return { ...deal, grants: deal.grants.map((grant) => ({ ...grant, isReturned: true })) };
}

/** Whether `payOut` would succeed now. */
export function checkPayOut(agent: Agent, characterId: string, drops: Drop[], by: string) {
  const deal = dealOf(drops);
  if (deal.rewards.length === 0) return agent.inventory.check(playerInventoryId(characterId), deal);
  const profile = agent.framework.profile(characterId);
  if (!profile) return notLoaded(characterId);
  // A deal words these for the player, and staff need to know the cause.
  for (const { account, amount } of deal.rewards) {
    const refused = moneyRefusal(profile, account, amount);
    if (refused) return refusal(refused.code, refused.message);
  }
  return checkDeal(agent, characterId, deal, by);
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

/** For players. `labelOf` can know items that the catalogue lacks. */
export function listDrops(
  content: ContentStore,
  drops: Drop[],
  labelOf = (item: string) => content.get(itemKind, item)?.data.label ?? item,
): string {
  function describe(drop: Drop): string {
    if (drop.type === 'money') return t('loot.money', { amount: drop.count });
    const own = drop.type === 'custom' ? drop.details.label : undefined;
    const item = String(own || labelOf(drop.item));
    return t('items.amount', { count: drop.count, item });
  }
  return drops.map(describe).join(', ');
}
