import { solve } from 'yalps';
import { type Amount, type Good, isAccount, MONEY, scaled, summed } from './goods';
import { marketsOf, repeatable, withBestRates } from './markets';
import { hasFairPrices } from './pricing';
import type { Trade } from './trades';

export const MAX_LOOPS_IN_A_MARKET = 20;
/** The solver's table has a cell for each trade and good, of 8 bytes. */
const MAX_CELLS = 40_000_000;
/** A gain below this share of what changes hands is the solver's rounding. */
const TOLERANCE = 1e-7;

export type Step = { trade: Trade; times: number };

/** Trades that together leave a player with more of something and less of nothing. */
export type Loop = {
  steps: Step[];
  /** The trade that adds most to the gain. */
  payer: Trade;
};

/** `unsearched` holds a trade of each market in which there may be more. */
export type LoopSearch = { loops: Loop[]; unsearched: Trade[] };

type Goal = (good: Good) => boolean;

class TooEntangled extends Error {}

export const isRationed = ({ cooldown, stock }: Trade) => Boolean(cooldown ?? stock);

/** Getting something for waiting or working, and nothing else, is what a job is. */
const isJob = ({ document, takes, cooldown, seconds }: Trade) =>
  takes.length === 0 && document.kind !== 'shop' && Boolean(cooldown ?? seconds);

const netOf = ({ takes, gives }: Trade) => summed([...gives, ...scaled(takes, -1)]);

const total = (amounts: Amount[], goal: Goal) =>
  amounts.reduce((sum, { good, count }) => sum + (goal(good) ? count : 0), 0);

/** What the steps leave over, without the dust of rounding. */
export function gainOf(steps: Step[]): Amount[] {
  const given = summed(steps.flatMap(({ trade, times }) => scaled(trade.gives, times)));
  const turnover = new Map(given.map(({ good, count }) => [good, count]));
  return summed(steps.flatMap(({ trade, times }) => scaled(netOf(trade), times))).filter(
    ({ good, count }) => Math.abs(count) > TOLERANCE * (turnover.get(good) ?? 0),
  );
}

/**
 * A linear programme: the mix of trades that gains most of the goal in a step, while no good runs
 * out. Recipes take and give several goods at once, which no search for cycles in a graph can follow.
 */
function bestLoop(market: Trade[], goal: Goal): Loop | undefined {
  const trades = repeatable(withBestRates(market));
  if (hasFairPrices(trades)) return undefined;
  const nets = trades.map(netOf);
  if (!nets.some((net) => total(net, goal) > 0)) return undefined;
  const spent = new Set(nets.flat().flatMap(({ good, count }) => (count < 0 ? [good] : [])));
  if (spent.size * trades.length > MAX_CELLS) throw new TooEntangled();

  const constraints = new Map<string, { min?: number; max?: number }>([['steps', { max: 1 }]]);
  for (const good of spent) constraints.set(good, { min: 0 });
  const variables = trades.map((trade, index) => {
    const net = nets[index] ?? [];
    const column = new Map(net.map(({ good, count }) => [good, count]));
    return [trade, column.set('steps', 1).set('gain', total(net, goal))] as const;
  });
  const solution = solve(
    { direction: 'maximize', objective: 'gain', constraints, variables },
    { precision: 1e-11, maxPivots: 1000 + 20 * trades.length },
  );
  if (solution.status !== 'optimal') throw new TooEntangled();

  const steps = solution.variables.map(([trade, times]) => ({ trade, times }));
  const share = ({ trade, times }: Step) => total(netOf(trade), goal) * times;
  const [first] = [...steps].sort((a, b) => share(b) - share(a));
  return first && total(gainOf(steps), goal) > 0 ? { steps, payer: first.trade } : undefined;
}

/** A loop that nothing holds back matters more than a richer one that is rationed. */
function worstLoop(trades: Trade[], goal: Goal): Loop | undefined {
  const best = bestLoop(trades, goal);
  if (!best?.steps.some(({ trade }) => isRationed(trade))) return best;
  const unrationed = trades.filter((trade) => !isRationed(trade));
  return bestLoop(unrationed, goal) ?? best;
}

/** After each loop its payer is left out, so that the next one has another cause. */
function searchMarket(market: Trade[], currencies: ReadonlySet<Good>): LoopSearch {
  const loops: Loop[] = [];
  let trades = market;
  function exhaust(goal: Goal) {
    for (let loop = worstLoop(trades, goal); loop; loop = worstLoop(trades, goal)) {
      if (loops.length === MAX_LOOPS_IN_A_MARKET) throw new TooEntangled();
      const { payer } = loop;
      loops.push(loop);
      trades = trades.filter((trade) => trade !== payer);
    }
  }

  try {
    exhaust((good) => good === MONEY);
    exhaust((good) => good !== MONEY && (isAccount(good) || currencies.has(good)));
    // Items that are simply free are no loop, but items that multiply are.
    trades = trades.filter(({ takes }) => takes.length > 0);
    exhaust((good) => good !== MONEY);
    return { loops, unsearched: [] };
  } catch (error) {
    if (!(error instanceof TooEntangled)) throw error;
    return { loops, unsearched: trades.slice(0, 1) };
  }
}

/** The markets that may hold a loop. Their best rates are enough to clear the others. */
function suspectMarkets(trades: Trade[]): Trade[][] {
  const suspect = marketsOf(withBestRates(trades)).filter((market) => !hasFairPrices(market));
  if (suspect.length === 0) return [];
  const best = new Set(suspect.flat());
  return marketsOf(trades).filter((market) => market.some((trade) => best.has(trade)));
}

/** `currencies` are the items that shops take as payment. */
export function findLoops(trades: Trade[], currencies: ReadonlySet<Good>): LoopSearch {
  const markets = suspectMarkets(trades.filter((trade) => !isJob(trade)));
  const searches = markets.map((market) => searchMarket(market, currencies));
  return {
    loops: searches.flatMap(({ loops }) => loops),
    unsearched: searches.flatMap(({ unsearched }) => unsearched),
  };
}
