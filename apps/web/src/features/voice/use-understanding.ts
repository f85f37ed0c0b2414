import { shopKind } from '@hotdrop/core/shops';
import {
  createUnderstander,
  itemsNamedBy,
  phraseProblemIn,
  type VoiceCatalogue,
  type VoiceEntry,
} from '@hotdrop/core/voice';
import { skipToken, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { trpc } from '../api/client';
import { useField } from '../forms/use-field';
import { useItems } from '../items/item-picker';

/** Understands sentences as a server would, by the unsaved form and drafts of shops and items. */
export function useUnderstanding() {
  const { value: written } = useField<VoiceEntry[]>({ name: 'entries' });
  const entries = useMemo(
    () =>
      (written ?? []).map((entry, index) => ({
        ...entry,
        label: entry.label || `Entry ${index + 1}`,
        phrases: entry.phrases.filter((phrase) => !phraseProblemIn(entry, phrase)),
      })),
    [written],
  );

  const refs = entries.flatMap(({ trade }) =>
    trade?.shop ? [{ kind: shopKind.name, key: trade.shop }] : [],
  );
  const found = useQuery(trpc.content.find.queryOptions(refs.length > 0 ? refs : skipToken));
  const shops = useMemo(
    () => new Map(found.data?.map(({ key, data }) => [key, shopKind.schema.safeParse(data).data])),
    [found.data],
  );
  const items = useItems(itemsNamedBy(entries, (key) => shops.get(key)));

  const understanding = useMemo(() => {
    const catalogue: VoiceCatalogue = {
      shop: (key) => shops.get(key),
      itemLabel: (key) => items?.get(key)?.data.label,
    };
    return { entries, catalogue, understand: createUnderstander(entries, catalogue) };
  }, [entries, shops, items]);

  // In the shape of a query, for `Loaded`.
  const isReady = refs.length === 0 || found.data !== undefined;
  return { data: isReady ? understanding : undefined, error: found.error, refetch: found.refetch };
}

export type Understanding = NonNullable<ReturnType<typeof useUnderstanding>['data']>;
