import { itemKind } from '../items';
import {
  expectationOf,
  type LootEntry,
  type LootTable,
  lootOdds,
  lootTableKind,
  type Odds,
} from '../loot';
import type { Content } from './content';
import type { Finding, Severity } from './finding';
import type { Offer } from './offers';

/** A way in which a table is drawn from. A container gets only its items. */
type Use = { groups?: string[]; fillsContainer?: boolean };

/** By table, how the content uses it. One that is not here is left to scripts and staff. */
export function tableUses(content: Content, offers: Offer[]): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  const add = (table: string, use: Use) => uses.get(table)?.push(use) ?? uses.set(table, [use]);
  for (const action of offers.flatMap(({ actions }) => actions)) {
    if ('table' in action) add(action.table, { fillsContainer: action.type === 'openCrate' });
  }
  for (const [, { fillType }] of content.all(itemKind)) {
    if (fillType) add(fillType, { fillsContainer: true });
  }
  for (const [key, { lootbox, entries }] of content.all(lootTableKind)) {
    if (lootbox) add(key, {});
    for (const entry of entries) {
      if (entry.type === 'table') add(entry.table, { groups: entry.onlyGroups });
    }
  }
  return uses;
}

function nameOf(entry: LootEntry): string {
  if (entry.type === 'table') return entry.table;
  return 'item' in entry ? entry.item : entry.type;
}

function whyNever(entry: LootEntry, uses: Use[] = []): string | undefined {
  if (entry.weight === 0) return 'its weight is 0';
  if (uses.length === 0) return undefined;
  const reaching = uses.filter(
    ({ groups }) => !groups?.length || groups.some((group) => entry.groups?.includes(group)),
  );
  if (reaching.length === 0) return 'other tables draw only from groups that it is not in';
  const isItem = entry.type !== 'money' && entry.type !== 'custom';
  if (isItem || reaching.some(({ fillsContainer }) => !fillsContainer)) return undefined;
  return 'the table only fills containers, which hold nothing but items';
}

/** The entries that are drawn, but that pity replaces every time. */
function replacedByPity(odds: Odds): Set<number> {
  if (odds.pity?.within !== 1) return new Set();
  const { picks } = expectationOf(odds);
  const kept = odds.outcomes.filter(({ chance }, index) => (picks[index] ?? 0) > chance * 1e-9);
  const reached = new Set(kept.flatMap(({ via }) => via));
  return new Set([...odds.table.entries.keys()].filter((index) => !reached.has(index)));
}

function findInTable(content: Content, key: string, table: LootTable, uses?: Use[]): Finding[] {
  const finding = (id: string, severity: Severity, message: string): Finding => ({
    id: `drop:${key}:${id}`,
    check: 'drops',
    severity,
    document: content.titled({ kind: lootTableKind.name, key }),
    message,
  });
  const odds = lootOdds(key, (each) => content.get(lootTableKind, each));
  if (!odds.ok) {
    // A missing table is a dangling reference.
    if (odds.code === 'missing') return [];
    return [finding(odds.code, 'problem', `Nothing can drop: it ${odds.problem}.`)];
  }
  const replaced = replacedByPity(odds);
  return table.entries.flatMap((entry, index) => {
    const why = whyNever(entry, uses) ?? (replaced.has(index) && 'pity replaces it in every roll');
    if (!why || entry.type === 'nothing') return [];
    const message = `Entry ${index + 1} (${nameOf(entry)}) never drops: ${why}.`;
    return finding(`${entry.type}:${nameOf(entry)}`, 'warning', message);
  });
}

export function findDeadEntries(content: Content, offers: Offer[]): Finding[] {
  const uses = tableUses(content, offers);
  return content
    .all(lootTableKind)
    .flatMap(([key, table]) => findInTable(content, key, table, uses.get(key)));
}
