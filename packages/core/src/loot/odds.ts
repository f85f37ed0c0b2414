import { revisionOf } from '../content/revision';
import type { FinalEntry, LootEntry } from './entries';
import { DEFAULT_RARITIES, type Rarity, tierOf } from './rarity';
import type { LootTable } from './schema';

export const MAX_NESTING = 8;
export const MAX_OUTCOMES = 5000;

export type FindTable = (key: string) => LootTable | undefined;

/** One way in which a draw can end. */
export type Outcome = {
  /** `<index>@<table>`. It holds until that table is edited. */
  id: string;
  /** The table that has the entry, which may be a nested one, and its place there. */
  table: string;
  index: number;
  entry: FinalEntry;
  /** The entries of the rolled table that lead to it. */
  via: number[];
  /** In one draw. */
  chance: number;
  /** What it would weigh as an entry of the rolled table. */
  weight: number;
  /** An index into `rarities`. Higher is rarer. */
  tier: number;
};

/** All that a table can drop. What is shown and what is rolled both come from this. */
export type Odds = {
  key: string;
  table: LootTable;
  outcomes: Outcome[];
  rarities: Rarity[];
  /** A roll makes one of these numbers of draws, each as likely as the next. */
  pickCounts: number[];
  /** `outcomes` are those that meet the guarantee. */
  pity?: { within: number; outcomes: Outcome[] };
  /** Differs whenever an outcome's id, drop or chance does. */
  revision: number;
};

type ProblemCode = 'missing' | 'cycle' | 'too_large' | 'empty' | 'pity';

/** `problem` continues a sentence that starts with the table's name. */
export type OddsResult = ({ ok: true } & Odds) | { ok: false; code: ProblemCode; problem: string };

class Unrollable extends Error {
  constructor(
    readonly code: ProblemCode,
    problem: string,
  ) {
    super(problem);
  }
}

type Leaf = Omit<Outcome, 'weight' | 'tier'> & { rarity?: string };
type Flattened = { leaves: Leaf[]; depth: number };

export const totalWeight = (entries: Array<{ weight: number }>) =>
  entries.reduce((sum, { weight }) => sum + weight, 0);

/** Each entry's share of its table. */
export function entryChances(entries: Array<{ weight: number }>): number[] {
  const total = totalWeight(entries);
  return entries.map(({ weight }) => (total > 0 ? weight / total : 0));
}

export const isInGroups = (entry: LootEntry, groups: string[]) =>
  groups.length === 0 || groups.some((group) => entry.groups?.includes(group));

const tooDeep = () => new Unrollable('too_large', `nests tables more than ${MAX_NESTING} deep`);

/** Works each nested table out once, however many ways lead to it. */
class Flattener {
  private readonly known = new Map<string, Flattened>();
  private readonly path: string[] = [];

  constructor(private readonly find: FindTable) {}

  tableAt(key: string): LootTable {
    const table = this.find(key);
    if (table) return table;
    const problem = this.path.length > 0 ? `uses "${key}", which does not exist` : 'does not exist';
    throw new Unrollable('missing', problem);
  }

  flatten(key: string, groups: string[] = []): Flattened {
    if (this.path.includes(key)) {
      throw new Unrollable('cycle', `goes round in a circle: ${[...this.path, key].join(' → ')}`);
    }
    if (this.path.length > MAX_NESTING) throw tooDeep();
    const id = JSON.stringify([key, groups]);
    const flattened = this.known.get(id) ?? this.work(key, groups);
    this.known.set(id, flattened);
    if (flattened.depth > MAX_NESTING) throw tooDeep();
    return flattened;
  }

  private work(key: string, groups: string[]): Flattened {
    const drawable = [...this.tableAt(key).entries.entries()].filter(([, entry]) =>
      isInGroups(entry, groups),
    );
    const chances = entryChances(drawable.map(([, entry]) => entry));
    if (!chances.some((chance) => chance > 0)) {
      const within = groups.length > 0 ? ` in the groups ${groups.join(', ')}` : '';
      throw new Unrollable('empty', `finds nothing that can drop${within} in "${key}"`);
    }

    const merged = new Map<string, Leaf>();
    let depth = 0;
    this.path.push(key);
    for (const [place, [index, entry]] of drawable.entries()) {
      const below = this.below(key, index, entry);
      depth = Math.max(depth, below.depth);
      for (const leaf of below.leaves) {
        const first = { ...leaf, chance: 0, via: [], rarity: leaf.rarity ?? entry.rarity };
        const sum: Leaf = merged.get(leaf.id) ?? first;
        sum.chance += leaf.chance * (chances[place] ?? 0);
        sum.via.push(index);
        merged.set(leaf.id, sum);
      }
      if (merged.size > MAX_OUTCOMES) {
        throw new Unrollable('too_large', `has more than ${MAX_OUTCOMES} outcomes`);
      }
    }
    this.path.pop();
    return { leaves: [...merged.values()], depth };
  }

  private below(table: string, index: number, entry: LootEntry): Flattened {
    if (entry.type === 'table') {
      const { leaves, depth } = this.flatten(entry.table, entry.onlyGroups);
      return { leaves, depth: depth + 1 };
    }
    const leaf = { id: `${index}@${table}`, table, index, entry, via: [], chance: 1 };
    return { leaves: [leaf], depth: 0 };
  }
}

function pityOf({ pity }: LootTable, rarities: Rarity[], all: Outcome[]): Odds['pity'] {
  if (!pity) return undefined;
  const least = tierOf(rarities, 0, pity.rarity);
  const outcomes = all.filter(
    ({ tier, chance, entry }) => tier >= least && chance > 0 && entry.type !== 'nothing',
  );
  if (outcomes.length > 0) return { within: pity.within, outcomes };
  throw new Unrollable('pity', `guarantees "${pity.rarity}", but nothing that rare can drop`);
}

export const pickCountsOf = ({ picks, pickCounts }: LootTable) =>
  pickCounts?.length ? pickCounts : [picks];

const nameOf = (entry: FinalEntry) => ('item' in entry ? entry.item : entry.type);

function calculate(key: string, find: FindTable): Odds {
  const flattener = new Flattener(find);
  const table = flattener.tableAt(key);
  const { entries, rarities = DEFAULT_RARITIES } = table;
  const total = totalWeight(entries);
  const outcomes = flattener.flatten(key).leaves.map(({ rarity, ...leaf }) => {
    const weight = leaf.table === key ? leaf.entry.weight : leaf.chance * total;
    // An empty result is no prize, however seldom it comes.
    const isPlain = leaf.entry.type === 'nothing' && rarity === undefined;
    return { ...leaf, weight, tier: isPlain ? 0 : tierOf(rarities, weight, rarity) };
  });
  return {
    ...{ key, table, outcomes, rarities },
    pickCounts: pickCountsOf(table),
    pity: pityOf(table, rarities, outcomes),
    revision: revisionOf(outcomes.map(({ id, entry, chance }) => [id, nameOf(entry), chance])),
  };
}

export function lootOdds(key: string, find: FindTable): OddsResult {
  try {
    return { ok: true, ...calculate(key, find) };
  } catch (error) {
    if (!(error instanceof Unrollable)) throw error;
    return { ok: false, code: error.code, problem: error.message };
  }
}

export const totalChance = (outcomes: Outcome[]) =>
  outcomes.reduce((sum, { chance }) => sum + chance, 0);

/** The chance of each rarity in one draw, in the order of `rarities`. Empty results are in none. */
export function rarityChances({ outcomes, rarities }: Odds): number[] {
  const prizes = outcomes.filter(({ entry }) => entry.type !== 'nothing');
  return rarities.map((_, index) => totalChance(prizes.filter(({ tier }) => tier === index)));
}
