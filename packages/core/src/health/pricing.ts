import { type Amount, type Good, MONEY } from './goods';
import type { Trade } from './trades';

const MAX_PASSES = 50;
const ROUNDING = 1 + 1e-12;

/**
 * Tries to price every good, at the least that it costs, so that no trade gives more than it takes.
 * If that works, no mix of trades can gain anything either. Most markets are settled by this alone,
 * far faster than by a search. A failure proves nothing.
 */
export function hasFairPrices(trades: Trade[]): boolean {
  const prices = new Map<Good, number>([[MONEY, 1]]);
  const priceOf = (good: Good) => prices.get(good) ?? Infinity;
  const worth = (amounts: Amount[]) =>
    amounts.reduce((sum, { good, count }) => sum + count * priceOf(good), 0);

  for (let pass = 0; pass < MAX_PASSES; pass++) {
    let [hasChanged, isAllPriced] = [false, true];
    for (const { takes, gives } of trades) {
      const cost = worth(takes);
      if (cost === Infinity) isAllPriced = false;
      if (worth(gives) <= cost * ROUNDING) continue;
      const wares = gives.filter(({ good }) => good !== MONEY);
      const left = cost - worth(gives.filter(({ good }) => good === MONEY));
      if (left <= 0 || wares.length === 0) return false;
      for (const { good, count } of wares) {
        prices.set(good, Math.min(priceOf(good), left / wares.length / count));
      }
      hasChanged = true;
    }
    if (!hasChanged) return isAllPriced;
  }
  return false;
}
