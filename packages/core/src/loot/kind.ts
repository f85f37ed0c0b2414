import type { Kind, Reference } from '../content/kind';
import { itemReferences } from '../items/amounts';
import type { LootEntry } from './entries';
import { lootOdds } from './odds';
import { type LootTable, lootTableSchema } from './schema';

function entryReferences(entry: LootEntry, index: number): Reference[] {
  const path = `entries.${index}`;
  if (entry.type === 'nothing') return [];
  if (entry.type === 'table') {
    return [{ kind: 'lootTable', key: entry.table, path: `${path}.table` }];
  }
  const bonus = itemReferences(entry.bonus ?? [], `${path}.bonus`);
  if (entry.type === 'money' || entry.type === 'custom') return bonus;
  return [{ kind: 'item', key: entry.item, path: `${path}.item` }, ...bonus];
}

export const lootTableKind: Kind<LootTable> = {
  name: 'lootTable',
  singular: 'Loot table',
  plural: 'Loot tables',
  schema: lootTableSchema,
  title: (table) => table.label,
  references: (table) => table.entries.flatMap(entryReferences),
  nestingProblem(key, find) {
    const odds = lootOdds(key, find);
    return odds.ok || odds.code === 'missing' ? undefined : odds.problem;
  },
};
