import type { FinalEntry, Odds, Rarity } from '@hotdrop/core/loot';
import { rarityOf } from '../odds/outcome-name';

export type ChanceChange = { entry: FinalEntry; rarity?: Rarity; before: number; after: number };

/** Entries move and tables get renested, so an outcome is known by what it drops. */
function identityOf(entry: FinalEntry): string {
  if (entry.type === 'nothing') return entry.type;
  const name = entry.type === 'money' ? entry.account : entry.item;
  const metadata = entry.type === 'money' ? undefined : entry.metadata;
  return JSON.stringify([entry.type, name, entry.min, entry.max, metadata]);
}

/** Scaling all weights alike changes chances in their last digits only. */
export const differs = (a: number, b: number) => Math.abs(a - b) > 1e-12 * Math.max(a, b);

/** From 1 for what comes or goes, down to 0 for what stays. */
const sizeOf = ({ before, after }: ChanceChange) => Math.abs(after - before) / (after + before);

/** The drops whose chance in one draw differs. Those that differ most, for their size, come first. */
export function changedChances(before: Odds | undefined, after: Odds): ChanceChange[] {
  const drops = new Map<string, ChanceChange>();
  function add(side: 'before' | 'after', { outcomes, rarities }: Odds) {
    for (const outcome of outcomes) {
      const id = identityOf(outcome.entry);
      const drop = { before: 0, after: 0, ...drops.get(id), entry: outcome.entry };
      drop[side] += outcome.chance;
      drops.set(id, { ...drop, rarity: rarityOf(outcome, rarities) });
    }
  }
  if (before) add('before', before);
  add('after', after);
  return [...drops.values()]
    .filter((drop) => differs(drop.before, drop.after))
    .sort((a, b) => Number((sizeOf(b) - sizeOf(a)).toFixed(9)) || b.after - a.after);
}
