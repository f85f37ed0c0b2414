import type { JsonObject } from '@hotdrop/core/content';
import { itemSchema } from '@hotdrop/core/items';
import { skipToken, useQuery } from '@tanstack/react-query';
import { useCallback, useMemo } from 'react';
import { Badge } from '../../ui/badge';
import type { PickerOption, PickerSource } from '../../ui/picker';
import { api, type Outputs, trpc } from '../api/client';
import { ItemImage } from './item-image';

const SCRIPT_ITEMS_SHOWN = 15;

const pictureSchema = itemSchema.pick({ image: true, imageHash: true, weapon: true });

export function ItemIcon({ data, size = 20 }: { data: JsonObject | undefined; size?: number }) {
  return <ItemImage item={pictureSchema.safeParse(data).data ?? {}} size={size} />;
}

export function itemOption({ key, data }: { key: string; data: JsonObject }): PickerOption {
  return { value: key, label: String(data.label), hint: key, icon: <ItemIcon data={data} /> };
}

/** Every item that has a document, drafts too, and the packs and cases that those bring about. */
export const ALL_ITEMS: PickerSource = {
  create: { label: 'New item', href: '/items?new=true' },
  find: async (search) => (await api.content.searchItems.query({ search })).map(itemOption),
};

/** Its values are the keys of the items inside, not of their packs. */
export const ITEMS_WITH_PACKS: PickerSource = {
  find: async (search) => (await api.content.searchPacked.query({ search })).map(itemOption),
};

/** All items, and those that scripts made on one server. */
export function itemsOnServer(serverId: string): PickerSource {
  async function find(search: string) {
    const [documents, scripted] = await Promise.all([
      api.content.searchItems.query({ search }),
      api.scriptItems.list.query({ serverId, search, limit: SCRIPT_ITEMS_SHOWN }),
    ]);
    const scriptsOwn = scripted.rows.filter(
      ({ key }) => !documents.some((each) => each.key === key),
    );
    return [...documents, ...scriptsOwn].map(itemOption);
  }
  return { find };
}

const MAX_LOOKUP = 10_000;

export type KnownItems = ReadonlyMap<string, Outputs['content']['findItems'][number]>;

function useLookup(keys: string[]) {
  const unique = [...new Set(keys)].filter(Boolean).sort().slice(0, MAX_LOOKUP);
  return useQuery(
    trpc.content.findItems.queryOptions(unique.length > 0 ? unique : skipToken, {
      placeholderData: (previous) => previous,
    }),
  );
}

/** Those that the catalogue lacks. Given the same keys, it shares the request of `useItems`. */
export function useMissingItems(keys: string[]): string[] {
  const { data: found, isPlaceholderData } = useLookup(keys);
  if (!found || isPlaceholderData) return [];
  const present = new Set(found.flatMap(({ key, status }) => (status === 'retired' ? [] : key)));
  return [...new Set(keys)].filter((key) => key && !present.has(key));
}

/** Looks up many items in one request. Undefined until the first answer. */
export function useItems(keys: string[]): KnownItems | undefined {
  const found = useLookup(keys).data;
  return useMemo(() => found && new Map(found.map((item) => [item.key, item])), [found]);
}

export function ItemName({ itemKey, items }: { itemKey: string; items: KnownItems | undefined }) {
  const item = items?.get(itemKey);
  return (
    <>
      <ItemIcon data={item?.data} />
      <span className="truncate">{item?.data.label ?? itemKey}</span>
      {item?.status === 'new' && <Badge tone="info">Draft</Badge>}
      {item?.status === 'retired' && <Badge>Retired</Badge>}
    </>
  );
}

/** Returns a function that draws one of these items by its key. */
export function useItemNames(keys: string[]) {
  const items = useItems(keys);
  return useCallback((key: string) => <ItemName itemKey={key} items={items} />, [items]);
}
