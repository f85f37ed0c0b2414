import { countItem } from '@hotdrop/core/inventory';
import { lootTableKind } from '@hotdrop/core/loot';
import { itemCountSchema } from '@hotdrop/core/protocol';
import { useWatch } from 'react-hook-form';
import * as z from 'zod';

import { formatNumber } from '../../ui/format';
import { matchingOptions, type PickerSource } from '../../ui/picker';
import { api } from '../api/client';
import { searchDocuments } from '../content/search-documents';
import { NumberField, PickerField } from '../forms/fields';
import { itemOption, itemsOnServer, useItemNames } from '../items/item-picker';
import { CommandDialog, reasonSchema } from './command-dialog';
import type { Player } from './player';

type Props = { player: Player; onClose(): void };

const itemSchema = reasonSchema.extend({
  item: z.string().min(1, 'Choose an item'),
  count: itemCountSchema,
});
const lootSchema = reasonSchema.extend({ table: z.string().min(1, 'Choose a loot table') });

export const LOOT_TABLES: PickerSource = {
  async find(search) {
    const tables = await searchDocuments(lootTableKind, search);
    return tables.map(({ key, title }) => ({ value: key, label: title, hint: key }));
  },
};

/** Free text too, since the mirror of an offline player's inventory may be behind. */
function heldBy({ inventory, items }: Player): PickerSource {
  const labels = new Map(inventory?.stacks.map(({ item, shown }) => [item, shown?.label || item]));
  const options = [...labels].map(([key, label]) => ({
    ...itemOption({ key, data: items.find((each) => each.key === key)?.item ?? { label } }),
    hint: inventory ? `× ${formatNumber(countItem(inventory, key))}` : undefined,
  }));
  return { freeText: true, find: (search) => matchingOptions(options, search) };
}

export function ItemFields({ source }: { source: PickerSource }) {
  const nameItem = useItemNames([useWatch({ name: 'item' })]);
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_6rem] gap-3">
      <PickerField name="item" label="Item" source={source} show={nameItem} />
      <NumberField name="count" label="Amount" />
    </div>
  );
}

export function GiveDialog({ player: { character }, onClose }: Props) {
  return (
    <CommandDialog
      title={`Give to ${character.name}`}
      verb="Give"
      character={character}
      schema={itemSchema}
      defaults={{ item: '', count: 1 }}
      send={(request) => api.commands.give.mutate(request)}
      onClose={onClose}
    >
      <ItemFields source={itemsOnServer(character.serverId)} />
    </CommandDialog>
  );
}

export function TakeDialog({ player, onClose }: Props) {
  return (
    <CommandDialog
      title={`Take from ${player.character.name}`}
      verb="Take"
      character={player.character}
      schema={itemSchema}
      defaults={{ item: '', count: 1 }}
      send={(request) => api.commands.take.mutate(request)}
      onClose={onClose}
    >
      <ItemFields source={heldBy(player)} />
    </CommandDialog>
  );
}

export function RollLootDialog({ player: { character }, onClose }: Props) {
  return (
    <CommandDialog
      title={`Roll loot for ${character.name}`}
      verb="Roll"
      character={character}
      schema={lootSchema}
      defaults={{ table: '' }}
      send={(request) => api.commands.rollLoot.mutate(request)}
      onClose={onClose}
    >
      <PickerField name="table" label="Loot table" source={LOOT_TABLES} />
    </CommandDialog>
  );
}
