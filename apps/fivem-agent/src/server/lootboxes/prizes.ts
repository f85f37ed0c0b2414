import type { BoxHeading, FinalEntry, LootRoller, Odds, Outcome, Prize } from '@hotdrop/core/loot';
import type { Look } from '../loot/looks';

const LONGEST_LABEL = 60;

/** Of the prizes in one message, which then takes a client's stream about a third of a second. */
const MAX_PRIZE_BYTES = 48_000;

type PrizeGroup = { prize: Prize; chance: number };

/** A table as players see it. Outcomes that differ only in what is hidden are one prize. */
export type Prizes = {
  /** The rarest first, and then by label, so that the order says nothing of the weights. */
  groups: PrizeGroup[];
  byOutcome: Map<Outcome, Prize>;
};

export type Box = { roller: LootRoller; prizes: Prizes };

function prizeOf({ entry, tier }: Outcome, look: Look): Prize {
  const { min, max } = entry.type === 'nothing' ? { min: 0, max: 0 } : entry;
  const type = entry.type === 'custom' ? 'item' : entry.type;
  const label = [...look.label].slice(0, LONGEST_LABEL).join('');
  return { type, label, min, max, tier, image: look.image, imageHash: look.imageHash };
}

function inShownOrder({ prize: a }: PrizeGroup, { prize: b }: PrizeGroup): number {
  const emptyLast = Number(a.type === 'nothing') - Number(b.type === 'nothing');
  return emptyLast || b.tier - a.tier || a.label.localeCompare(b.label) || a.min - b.min;
}

export function prizesOf({ outcomes }: Odds, lookOf: (entry: FinalEntry) => Look): Prizes {
  const groups = new Map<string, PrizeGroup>();
  const byOutcome = new Map<Outcome, Prize>();
  for (const outcome of outcomes.filter(({ chance }) => chance > 0)) {
    const prize = prizeOf(outcome, lookOf(outcome.entry));
    const id = JSON.stringify(prize);
    const group = groups.get(id) ?? { prize, chance: 0 };
    group.chance += outcome.chance;
    groups.set(id, group);
    byOutcome.set(outcome, group.prize);
  }
  return { groups: [...groups.values()].sort(inShownOrder), byOutcome };
}

export function headingOf({ key, table, rarities }: Odds): BoxHeading {
  return { key, label: table.label, tiers: rarities.map(({ label, color }) => ({ label, color })) };
}

/** How many of the first of these a message has room for. */
export function countThatFits(prizes: Prize[]): number {
  let bytes = 0;
  const firstTooMany = prizes.findIndex((prize) => {
    // The stream spends six bytes on a character outside ASCII.
    bytes += JSON.stringify(prize).replace(/[\u0080-\uffff]/g, '......').length;
    return bytes > MAX_PRIZE_BYTES;
  });
  return firstTooMany < 0 ? prizes.length : firstTooMany;
}
