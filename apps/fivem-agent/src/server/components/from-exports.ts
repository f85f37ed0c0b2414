import { CUSTOM_ITEM_EXPORTS, HOOK_EXPORTS } from '../../shared/api/custom-items';
import { INVENTORY_EXPORTS } from '../../shared/api/inventory';
import { ACCESS_EXPORTS } from '../../shared/api/inventory-access';
import { HELD_ITEM_EXPORTS, ITEM_DETAIL_EXPORTS } from '../../shared/api/inventory-items';
import { SLOT_EXPORTS } from '../../shared/api/inventory-slots';
import { SEARCH_EXPORTS, WORLD_ITEM_EXPORTS } from '../../shared/api/inventory-world';
import { LOOTBOX_EXPORTS } from '../../shared/api/lootboxes';
import { PACK_EXPORTS } from '../../shared/api/packs';
import type { ExportCalls, ExportName } from '../api/exports';
import type { OwnComponent } from './own-components';

/** Hotdrop's inventory, loot, packs and world. Each method is the export of the same name. */
export function componentsFromExports(calls: ExportCalls): Record<string, OwnComponent> {
  const methods = (...names: ExportName[]) =>
    Object.fromEntries(names.map((name) => [name, calls[name]]));
  const allOf = (declarations: Partial<Record<ExportName, unknown>>) =>
    methods(...(Object.keys(declarations) as ExportName[]));

  return {
    Inventory: {
      ...allOf(INVENTORY_EXPORTS),
      ...allOf(HELD_ITEM_EXPORTS),
      ...allOf(ITEM_DETAIL_EXPORTS),
      ...allOf(SLOT_EXPORTS),
      ...allOf(ACCESS_EXPORTS),
      ...allOf(SEARCH_EXPORTS),
      ...allOf(CUSTOM_ITEM_EXPORTS),
      ...allOf(HOOK_EXPORTS),
      ...methods('GetPlayerItems', 'GetItemDefinition', 'RegisterUsableItem', 'UsePlayerItem'),
      // Scripts that use components expect this order, and not that of the export.
      *AddItem(caller, owner, item, count, metadata) {
        const [stackId] = yield* calls.AddItemToPlayer(caller, item, null, owner, count, metadata);
        return [stackId !== null];
      },
    },
    Loot: { ...allOf(LOOTBOX_EXPORTS), ...methods('GiveLoot') },
    Packs: allOf(PACK_EXPORTS),
    World: {
      ...allOf(WORLD_ITEM_EXPORTS),
      ...methods('GetZonesAt', 'GetGangLocations', 'HasRankPermission'),
      ...methods('NpcHasTrait', 'RerollNpcTraits'),
      ...methods('OpenStash', 'OpenShop', 'OpenPublishedShop', 'OpenBench'),
    },
  };
}
