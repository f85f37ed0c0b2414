import { type LootTable, lootTableKind, pickCountsOf } from '@hotdrop/core/loot';
import { Dices } from 'lucide-react';
import { Badge } from '../../ui/badge';
import type { Collection } from '../content/collection';
import { OddsEffects } from './changes/odds-effects';
import { LootTableForm } from './loot-table-form';
import { ListedOdds } from './odds/listed-odds';
import { RealDropsPanel } from './seen/real-drops-panel';
import { SimulationPanel } from './seen/simulation-panel';
import { checkTable } from './use-draft';

function picksOf(table: LootTable): string {
  const counts = pickCountsOf(table);
  return [...new Set([Math.min(...counts), Math.max(...counts)])].join('–');
}

export const lootTables: Collection<LootTable> = {
  slug: 'loot-tables',
  kind: lootTableKind,
  singular: lootTableKind.singular,
  plural: lootTableKind.plural,
  description: 'What drops, and how often.',
  icon: Dices,
  blank: { label: '', description: '', picks: 1, entries: [] },
  importable: true,
  Form: LootTableForm,
  hasWideEditor: true,
  locksOwnFields: true,
  check: checkTable,
  tabs: [
    { label: 'Simulation', Panel: SimulationPanel },
    { label: 'Real drops', Panel: RealDropsPanel },
  ],
  Effects: OddsEffects,
  heldAs: (key, { lootbox }) => (lootbox ? [key] : []),
  columns: [
    {
      header: 'Type',
      from: 'wide',
      width: 92,
      cell: ({ lootbox }) => lootbox && <Badge tone="accent">Lootbox</Badge>,
    },
    {
      header: 'Rarities',
      from: 'medium',
      width: 140,
      cell: (data) => <ListedOdds data={data} />,
    },
    {
      header: 'Entries',
      from: 'widest',
      width: 76,
      numeric: true,
      cell: ({ entries }) => entries.length,
    },
    { header: 'Picks', from: 'widest', width: 68, numeric: true, cell: picksOf },
  ],
};
