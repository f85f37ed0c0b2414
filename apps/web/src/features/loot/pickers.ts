import type { PickerSource } from '../../ui/picker';
import { api } from '../api/client';
import { itemOption } from '../items/item-picker';

/** Its values are the tables' keys, which are also those of the items that open them. */
export const LOOTBOXES: PickerSource = {
  create: { label: 'New loot table', href: '/loot-tables?new=true' },
  find: async (search) => (await api.content.searchLootboxes.query({ search })).map(itemOption),
};
