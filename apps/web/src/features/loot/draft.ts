import {
  type FieldProblem,
  isJsonObject,
  type Json,
  type JsonObject,
  parseKnownFields,
} from '@hotdrop/core/content';
import {
  type LootTable,
  lootEntrySchema,
  lootOdds,
  lootTableKind,
  type Odds,
} from '@hotdrop/core/loot';
import type { Tables } from './tables';

// The odds of a table that is still being typed.

const UNFINISHED = { type: 'custom', item: 'unfinished', rewardType: 'none', label: 'Unfinished' };

/** An entry that is not valid yet keeps its share of the odds, as long as its weight is. */
function readEntry(entry: Json, index: number, problems: FieldProblem[]) {
  const { data, error } = lootEntrySchema.safeParse(entry);
  for (const { path, message } of error?.issues ?? []) {
    problems.push({ path: ['entries', index, ...path].join('.'), message });
  }
  if (data || !isJsonObject(entry)) return entry;
  return { ...UNFINISHED, weight: entry.weight, rarity: entry.rarity };
}

/** There is no `table` while a problem touches the odds. */
export function readDraft(values: JsonObject): { table?: LootTable; problems: FieldProblem[] } {
  const { picks, pickCounts, rarities, pity } = values;
  const problems: FieldProblem[] = [];
  const typed = Array.isArray(values.entries) ? values.entries : [];
  const entries = typed.map((entry, index) => readEntry(entry, index, problems));
  const fields = { label: 'Draft', entries, picks, pickCounts, rarities, pity };
  const parsed = parseKnownFields(lootTableKind, fields);
  if (parsed.ok) return { table: parsed.data, problems };
  return { problems: [...problems, ...parsed.problems] };
}

export type Assessment = { odds?: Odds; fault?: FieldProblem & { isMissing: boolean } };

/** Its odds, or why it cannot be rolled and which field is to blame. */
export function assess(key: string, table: LootTable, others: Tables): Assessment {
  const oddsOf = (own: LootTable) =>
    lootOdds(key, (each) => (each === key ? own : others.get(each)));
  const result = oddsOf(table);
  if (result.ok) return { odds: result };

  const plain = { ...table, pity: undefined };
  const fault = { message: `This table ${result.problem}.`, isMissing: result.code === 'missing' };
  if (result.code === 'pity') {
    return { odds: assess(key, plain, others).odds, fault: { ...fault, path: 'pity.rarity' } };
  }
  const index = table.entries.findIndex((entry) => {
    if (entry.type !== 'table') return false;
    const alone = oddsOf({ ...plain, entries: [{ ...entry, weight: 1 }] });
    return !alone.ok && alone.code === result.code;
  });
  const field = result.code === 'empty' ? 'onlyGroups' : 'table';
  return { fault: { ...fault, path: index < 0 ? 'entries' : `entries.${index}.${field}` } };
}
