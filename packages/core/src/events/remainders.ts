import type { DocumentRef } from '../content/document';
import type { JsonObject } from '../content/json';
import type { LootEntry } from '../loot/entries';
import { lootTableKind } from '../loot/kind';
import { isInGroups, lootOdds } from '../loot/odds';
import { type LootTable, lootTableSchema } from '../loot/schema';
import { recipeKind, recipeSchema } from '../shops';

/** The content as it is while events hide some of it. */
export type Surroundings = {
  isGone(ref: DocumentRef): boolean;
  find(ref: DocumentRef): JsonObject | undefined;
};

/** What is left of a document that names hidden ones. Null if nothing is. */
type Remainder = (data: JsonObject, around: Surroundings) => JsonObject | null;

const tableRef = (key: string) => ({ kind: lootTableKind.name, key });
const hasItem = ({ isGone }: Surroundings, key: string) => !isGone({ kind: 'item', key });

const lootTableLeft: Remainder = (data, around) => {
  const table = lootTableSchema.parse(data);
  const findTable = (key: string) => lootTableSchema.safeParse(around.find(tableRef(key))).data;

  function canDrop(entry: LootEntry): boolean {
    if (entry.type !== 'table') return entry.type !== 'item' || hasItem(around, entry.item);
    if (around.isGone(tableRef(entry.table))) return false;
    const isDrawn = (each: LootEntry) =>
      each.weight > 0 && isInGroups(each, entry.onlyGroups ?? []);
    return findTable(entry.table)?.entries.some(isDrawn) ?? true;
  }

  function withBonusLeft(entry: LootEntry): LootEntry {
    if (!('bonus' in entry) || !entry.bonus) return entry;
    return { ...entry, bonus: entry.bonus.filter(({ item }) => hasItem(around, item)) };
  }

  const left: LootTable = { ...table, entries: table.entries.filter(canDrop).map(withBonusLeft) };
  // A bin may well be empty, but nobody is to spend a case on a certain blank.
  const counts = ({ type, weight }: LootEntry) =>
    weight > 0 && !(table.lootbox && type === 'nothing');
  if (!left.entries.some(counts)) return null;

  const { pity, ...withoutPity } = left;
  const odds = pity && lootOdds('', (key) => (key === '' ? left : findTable(key)));
  return odds && !odds.ok && odds.code === 'pity' ? withoutPity : left;
};

const recipeLeft: Remainder = (data, around) =>
  recipeSchema.parse(data).outputs.every(({ item }) => hasItem(around, item)) ? data : null;

/** The kinds that would stop working otherwise. All others refuse only what is hidden. */
export const REMAINDERS = new Map([
  [lootTableKind.name, lootTableLeft],
  [recipeKind.name, recipeLeft],
]);

/** The kinds whose absence makes a difference to those. */
export const MISSED_KINDS = ['item', lootTableKind.name];
