import type { Action } from '../actions/actions';
import type { Shop, ShopEntry } from './shop';

/** What the player does. */
export type Way = 'buy' | 'sell';

export const listedPrice = (entry: ShopEntry, way: Way) =>
  way === 'buy' ? entry.price : entry.buyPrice;

export function paymentFor(
  shop: Shop,
  { currency }: ShopEntry,
  way: Way,
  amount: number,
): Action[] {
  if (!currency) {
    const direction = way === 'buy' ? 'charge' : 'reward';
    return [{ type: 'pay', direction, account: shop.account, amount }];
  }
  return amount > 0
    ? [{ type: way === 'buy' ? 'take' : 'give', item: currency, count: amount }]
    : [];
}
