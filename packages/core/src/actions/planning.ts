import type { Exchange } from '../inventory/types';
import type { Action, ActionOf } from './actions';

export type Payment = { account: string; amount: number };

/** Everything that changes hands, which happens together or not at all. */
export type Deal = Exchange & { charges: Payment[]; rewards: Payment[] };

type Economic = ActionOf<'give' | 'take' | 'pay' | 'rollLoot'>;
export type Effect = Exclude<Action, Economic | ActionOf<'progress'>>;

/** Actions in the order in which they run, which is not always the order of the list. */
export type ActionPlan = {
  waits: Array<ActionOf<'progress'>>;
  deal: Deal;
  /** Rolled only once the waits are over, and added to the deal. */
  lootTables: string[];
  effects: Effect[];
};

export function emptyDeal(): Deal {
  return { takes: [], grants: [], charges: [], rewards: [] };
}

function addPayment(payments: Payment[], { account, amount }: Payment): void {
  const earlier = payments.find((each) => each.account === account);
  if (earlier) earlier.amount += amount;
  else payments.push({ account, amount });
}

export function planActions(actions: Action[]): ActionPlan {
  const plan: ActionPlan = { waits: [], deal: emptyDeal(), lootTables: [], effects: [] };
  const { deal } = plan;
  for (const action of actions) {
    switch (action.type) {
      case 'progress':
        plan.waits.push(action);
        break;
      case 'give':
        deal.grants.push({ item: action.item, count: action.count, metadata: action.metadata });
        break;
      case 'take':
        deal.takes.push({ item: action.item, count: action.count });
        break;
      case 'pay':
        addPayment(action.direction === 'charge' ? deal.charges : deal.rewards, action);
        break;
      case 'rollLoot':
        plan.lootTables.push(action.table);
        break;
      default:
        plan.effects.push(action);
    }
  }
  return plan;
}

/** Whether a cheater would gain by running them from anywhere. */
export function grantsAnything(actions: Action[]): boolean {
  const { deal, lootTables, effects } = planActions(actions);
  const reachesFar = (effect: Effect) =>
    effect.type === 'openStash' ||
    effect.type === 'openCrate' ||
    (effect.type === 'command' && effect.side === 'server');
  return (
    deal.grants.length + deal.rewards.length + lootTables.length > 0 || effects.some(reachesFar)
  );
}
