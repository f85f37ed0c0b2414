import { documentId } from '../content/document';
import { revisionOf } from '../content/revision';
import { shopKind } from '../shops';
import type { Content } from './content';
import type { Finding } from './finding';
import { type Amount, isAccount, itemGood, MONEY, nameOf, scaled } from './goods';
import { findLoops, gainOf, isRationed, type Loop, type Step } from './loops';
import type { Trade } from './trades';

const LARGEST_ROUND = 1000;
const NAMED_GOODS = 4;
const HOUR_SECONDS = 3600;

const precise = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const small = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });
const figure = (value: number) => (value < 1 ? small : precise).format(value);

function describeAmounts(content: Content, amounts: Amount[]): string {
  const moneyFirst = [...amounts].sort((a, b) => +isAccount(b.good) - +isAccount(a.good));
  const named = moneyFirst.slice(0, NAMED_GOODS).map(({ good, count }) => {
    const name = nameOf(good);
    if (good === MONEY) return `$${figure(count)}`;
    if (isAccount(good)) return `${figure(count)} ${name}`;
    return `${figure(count)} × ${content.item(name)?.label ?? name}`;
  });
  const rest = amounts.length - named.length;
  return [...named, ...(rest > 0 ? [`${rest} more`] : [])].join(', ') || 'nothing';
}

/** The smallest round in whole steps, or with chance in it, the average of one try. */
function oneRound(steps: Step[]): Step[] {
  const gamble = steps.find(({ trade }) => trade.isChance);
  const unit = gamble?.times ?? Math.min(...steps.map(({ times }) => times));
  const isWhole = (times: number) => Math.abs(times - Math.round(times)) < 1e-4;
  for (let size = 1; size <= (gamble ? 1 : LARGEST_ROUND); size++) {
    const round = steps.map(({ trade, times }) => ({ trade, times: (times / unit) * size }));
    if (!round.every(({ times }) => times > 0.5 && isWhole(times))) continue;
    return round.map(({ trade, times }) => ({ trade, times: Math.round(times) }));
  }
  return steps.map(({ trade, times }) => ({ trade, times: times / unit }));
}

/** Each step after those that supply it, as far as a circle allows. */
function inPlayingOrder(steps: Step[]): Step[] {
  const left = new Set(steps);
  const supplies = (giver: Trade, { takes }: Trade) =>
    giver.gives.some(({ good }) => good !== MONEY && takes.some((take) => take.good === good));
  return steps.flatMap(() => {
    const waiting = [...left];
    const isReady = (step: Step) =>
      !waiting.some((other) => other !== step && supplies(other.trade, step.trade));
    const next = waiting.find(isReady) ?? waiting[0];
    return next && left.delete(next) ? [next] : [];
  });
}

/** What holds a loop back, in sentences. */
function describeLimits(content: Content, round: Step[], gain: Amount[]): string[] {
  const gainIn = (rounds: number) => describeAmounts(content, scaled(gain, rounds));
  const work = round.reduce((sum, { trade, times }) => sum + (trade.seconds ?? 0) * times, 0);
  const [slowest] = round
    .flatMap(({ trade: { cooldown }, times }) =>
      cooldown ? [{ per: cooldown.per, seconds: cooldown.seconds * times }] : [],
    )
    .sort((a, b) => b.seconds - a.seconds);
  const inStock = Math.min(...round.map(({ trade, times }) => (trade.stock ?? Infinity) / times));

  const limits: string[] = [];
  if (slowest) {
    const hourly = gainIn(HOUR_SECONDS / Math.max(work, slowest.seconds));
    limits.push(`A cooldown holds it to ${hourly} an hour for each ${slowest.per}.`);
  }
  if (inStock < Infinity) limits.push(`Stock holds it to ${gainIn(inStock)} for each restart.`);
  if (limits.length === 0) {
    const pace = work > 0 ? `: up to ${gainIn(HOUR_SECONDS / work)} an hour for each player` : '';
    limits.push(`No cooldown or stock limits it${pace}.`);
  }
  if (round.some(({ trade }) => trade.isRestricted || trade.needs.length > 0)) {
    limits.push('Players have to meet the conditions of its steps.');
  }
  return limits;
}

function loopFinding(content: Content, { steps, payer }: Loop): Finding {
  const round = inPlayingOrder(oneRound(steps));
  const leftOver = gainOf(round).filter(({ count }) => count > 0);
  // Beside money, the odds and ends from a case would only blur the figure.
  const money = leftOver.filter(({ good }) => isAccount(good));
  const gain = money.length > 0 ? money : leftOver;
  const average = round.some(({ trade }) => trade.isChance) ? ' on average' : '';
  const profit = `Each round makes a profit of ${describeAmounts(content, gain)}${average}.`;
  // Other prices or limits make it another finding, which no earlier dismissal covers.
  const terms = round.map(({ trade: { document, takes, gives, cooldown, stock } }) =>
    JSON.stringify([documentId(document), takes, gives, cooldown?.seconds, stock]),
  );
  return {
    id: `loop:${documentId(payer.document)}:${revisionOf(terms.sort())}`,
    check: 'loops',
    severity: round.some(({ trade }) => isRationed(trade)) ? 'warning' : 'problem',
    document: content.titled(payer.document),
    message: [profit, ...describeLimits(content, round, gain)].join(' '),
    steps: round.flatMap(({ trade: { action, document, takes, gives }, times }) => {
      if (!action) return [];
      return {
        action,
        document: content.titled(document),
        times,
        takes: describeAmounts(content, scaled(takes, times)),
        gives: describeAmounts(content, scaled(gives, times)),
      };
    }),
  };
}

export function findMoneyLoops(content: Content, trades: Trade[]): Finding[] {
  const entries = content.all(shopKind).flatMap(([, shop]) => shop.entries);
  const currencies = entries.flatMap(({ currency }) => (currency ? [itemGood(currency)] : []));
  const { loops, unsearched } = findLoops(trades, new Set(currencies));
  return [
    ...loops.map((loop) => loopFinding(content, loop)),
    ...unsearched.map(
      ({ document }): Finding => ({
        id: `unsearched:${documentId(document)}`,
        check: 'loops',
        severity: 'warning',
        document: content.titled(document),
        message:
          'The trades around it have too many loops, or are too entangled, to be searched to the end.',
      }),
    ),
  ];
}
