'use client';

import type { JsonObject } from '@hotdrop/core/content';
import { lootOdds } from '@hotdrop/core/loot';
import { useQuery } from '@tanstack/react-query';
import { Badge } from '../../../ui/badge';
import { nestedKeys, tableOf, tablesIn, tablesQuery } from '../tables';
import { RarityBar } from './rarity-bar';

/** No stored table has this key. */
const LISTED = '';

export function ListedOdds({ data }: { data: JsonObject }) {
  const table = tableOf(data);
  const query = useQuery(tablesQuery('drafts', nestedKeys(table)));
  if (query.isLoading || query.isError) return null;
  const nested = tablesIn(query.data);
  const odds = lootOdds(LISTED, (key) => (key === LISTED ? table : nested.get(key)));
  return odds.ok ? <RarityBar odds={odds} /> : <Badge tone="danger">Cannot be rolled</Badge>;
}
