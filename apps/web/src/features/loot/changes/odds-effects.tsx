'use client';

import type { Change } from '@hotdrop/core/content';
import { lootOdds, lootTableKind, type Odds } from '@hotdrop/core/loot';
import { useQuery } from '@tanstack/react-query';
import { ChevronRight } from 'lucide-react';
import { useState } from 'react';
import { Notice } from '../../../ui/notice';
import { LoadingState } from '../../../ui/states';
import type { EffectsProps } from '../../content/collection';
import { nestedKeys, type Tables, tableOf, tablesIn, tablesQuery } from '../tables';
import { changedChances } from './compare-odds';
import { OddsComparison } from './odds-comparison';

function oddsIn(tables: Tables, key: string) {
  const result = lootOdds(key, (each) => tables.get(each));
  return result.ok ? { odds: result } : { problem: result.problem };
}

function tablesAmong(changes: readonly Change[] = []) {
  return changes
    .filter(({ kind }) => kind === lootTableKind.name)
    .map((change) => [change.key, tableOf(change.data)] as const);
}

/** A table whose odds change because one that it nests does. */
function Holder({ before, after }: { before: Odds; after: Odds }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="group/holder" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="flex items-center gap-1.5 py-1">
        <ChevronRight className="text-muted transition-transform group-open/holder:rotate-90" />
        <span className="truncate">
          Also changes the odds of <span className="font-medium">{after.table.label}</span>
        </span>
      </summary>
      {isOpen && <OddsComparison before={before} after={after} />}
    </details>
  );
}

export function OddsEffects({ documentKey: key, comparison }: EffectsProps) {
  const { from, to, changes, earlierChanges } = comparison;
  const changed = tablesAmong(changes);
  const earlier = useQuery(tablesQuery(from, [], key));
  const later = useQuery(
    tablesQuery(
      to,
      changed.flatMap(([, table]) => nestedKeys(table)),
      key,
    ),
  );
  const error = earlier.error ?? later.error;
  if (error) return <Notice>The odds could not be compared. {error.message}</Notice>;
  if (!earlier.data || !later.data) return <LoadingState />;

  const oldTables = new Map([...tablesIn(earlier.data), ...tablesAmong(earlierChanges)]);
  const newTables = new Map([...tablesIn(later.data), ...changed]);
  if (!newTables.get(key)) return null;
  const { odds, problem } = oddsIn(newTables, key);
  if (!odds)
    return <Notice>With only these changes there are no odds: the table {problem}.</Notice>;

  // A holder may also change for reasons of its own, which are not this table's to show.
  const withoutThis = new Map([...oldTables, ...newTables]).set(key, oldTables.get(key));
  const holders = later.data.holders.flatMap((holder) => {
    const [before, otherwise, after] = [oldTables, withoutThis, newTables].map(
      (tables) => oddsIn(tables, holder).odds,
    );
    const isAffected = before && after && changedChances(otherwise, after).length > 0;
    return isAffected ? { before, after } : [];
  });
  return (
    <div className="my-2 grid grid-cols-1 gap-1 rounded-lg border p-3">
      <OddsComparison before={oddsIn(oldTables, key).odds} after={odds} />
      {holders.map((holder) => (
        <Holder key={holder.after.key} {...holder} />
      ))}
    </div>
  );
}
