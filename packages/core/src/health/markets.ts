import { type Good, MONEY } from './goods';
import type { Trade } from './trades';

/** The trades that each good is found in, by `goodsOf`. */
export function indexByGood(trades: Trade[], goodsOf: (trade: Trade) => Good[]) {
  const index = new Map<Good, Trade[]>();
  for (const trade of trades) {
    for (const good of goodsOf(trade)) {
      const known = index.get(good);
      if (known) known.push(trade);
      else index.set(good, [trade]);
    }
  }
  return index;
}

const goodsIn = (amounts: Trade['takes']) =>
  amounts.map(({ good }) => good).filter((good) => good !== MONEY);

/** Without the trades that take something which none of the rest gives. */
export function repeatable(trades: Trade[]): Trade[] {
  const givers = indexByGood(trades, ({ gives }) => goodsIn(gives));
  const takers = indexByGood(trades, ({ takes }) => goodsIn(takes));
  const giversLeft = new Map([...givers].map(([good, { length }]) => [good, length]));
  const left = new Set(trades);
  const exhausted = [...takers.keys()].filter((good) => !givers.has(good));
  for (const good of exhausted) {
    for (const trade of takers.get(good) ?? []) {
      if (!left.delete(trade)) continue;
      for (const given of goodsIn(trade.gives)) {
        const count = (giversLeft.get(given) ?? 0) - 1;
        giversLeft.set(given, count);
        if (count === 0) exhausted.push(given);
      }
    }
  }
  return [...left];
}

/**
 * Splits trades into markets, which share no good but money. A loop through several markets holds
 * a loop within one, so each can be searched alone.
 */
export function marketsOf(all: Trade[]): Trade[][] {
  const trades = repeatable(all);
  const goodsOf = ({ takes, gives }: Trade) => goodsIn([...takes, ...gives]);
  const unvisited = indexByGood(trades, goodsOf);
  const unplaced = new Set(trades);
  const markets: Trade[][] = [];
  for (const first of unplaced) {
    const market = [first];
    unplaced.delete(first);
    for (const trade of market) {
      for (const good of goodsOf(trade)) {
        for (const other of unvisited.get(good) ?? []) {
          if (unplaced.delete(other)) market.push(other);
        }
        unvisited.delete(good);
      }
    }
    markets.push(market);
  }
  return markets;
}

/** Of the trades that swap one good for one other, only that with the best rate can matter. */
export function withBestRates(trades: Trade[]): Trade[] {
  const best = new Map<string, { trade: Trade; rate: number }>();
  const others: Trade[] = [];
  for (const trade of trades) {
    const { takes, gives } = trade;
    const [taken, given] = [takes[0], gives[0]];
    if (!taken || !given || takes.length + gives.length > 2) {
      others.push(trade);
      continue;
    }
    const [pair, rate] = [`${taken.good} ${given.good}`, given.count / taken.count];
    if (rate > (best.get(pair)?.rate ?? 0)) best.set(pair, { trade, rate });
  }
  return [...[...best.values()].map(({ trade }) => trade), ...others];
}
