import { DEFAULT_GRAMS_PER_UNIT } from '@hotdrop/core/esx-weight';
import type { SetupFeature } from '@hotdrop/core/protocol';
import { amount } from '../../bridges/lua-values';
import { wait } from '../../runtime/task';
import type { InventoryDriver, InventoryHost } from '../foreign/driver';
import { EmptyLoads } from './empty-loads';
import { esxPlayers, heldBy } from './player';
import { EsxTable } from './table';

function features(gramsPerUnit: number): SetupFeature[] {
  return [
    { name: 'New items without a restart', support: 'yes', note: "They go into ESX's table." },
    {
      name: 'Editing existing items',
      support: 'partly',
      note:
        `Only label and weight, in whole units of ${gramsPerUnit} g (hotdrop_esx_grams_per_unit). ` +
        "ESX adds up a player's new total weight at their next login.",
    },
    { name: 'Uploaded images', support: 'no', note: 'ESX shows no images, and keeps no metadata.' },
    { name: 'Stashes and shops', support: 'yes', note: "On Hotdrop's own screens." },
    {
      name: "Items' trail",
      support: 'partly',
      note: 'Changes that Hotdrop did not make are only observed: ESX tells no cause or counterpart.',
    },
  ];
}

export function esxInventory(host: InventoryHost): InventoryDriver {
  const gramsPerUnit = Math.max(
    GetConvarInt('hotdrop_esx_grams_per_unit', DEFAULT_GRAMS_PER_UNIT),
    1,
  );
  const table = new EsxTable(gramsPerUnit);
  const find = esxPlayers();
  const emptyLoads = new EmptyLoads(host, find);

  /** ESX reports nothing either way, so the count says what happened. */
  function* change(source: number, name: string, call: () => unknown) {
    const before = heldBy(find(source), name);
    yield* wait(call(), "Changing ESX's inventory");
    return heldBy(find(source), name) - before;
  }

  return {
    table,
    itemFiles: [],

    read(source) {
      const player = find(source);
      if (!player || emptyLoads.isUnrepaired(player)) return undefined;
      const items = player.inventory.filter(({ count }) => count > 0);
      const weapons = player.loadout.map((weapon) => ({ ...weapon, count: 1, weight: 0 }));
      const slots = [...items, ...weapons]
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .map(({ name, label, count, weight }, index) => ({
          slot: index + 1,
          item: name,
          count,
          label,
          weight: weight * gramsPerUnit,
        }));
      // ESX's own total goes stale when a weight changes.
      const weight = slots.reduce((sum, slot) => sum + slot.weight * slot.count, 0);
      return { slots, slotCount: null, weight, maxWeight: player.maxWeight * gramsPerUnit };
    },

    follow(witness) {
      for (const event of ['esx:onAddInventoryItem', 'esx:onRemoveInventoryItem']) {
        host.scope.on(event, (source) => witness.stirred(Number(source)));
      }
    },

    rulesOf: ({ weight, weapon }) =>
      weapon
        ? { weight: 0, stack: false, most: 1 }
        : { weight: amount.parse(weight) * gramsPerUnit, stack: true },

    metadataFor: ({ ammo }) => (typeof ammo === 'number' ? { ammo } : undefined),

    *add(source, { item, count, metadata }, planned, delivered) {
      const player = find(source);
      const added = yield* change(source, item, () =>
        table.isWeapon(item)
          ? player?.addWeapon(item, metadata?.ammo ?? 0)
          : player?.addInventoryItem(item, count),
      );
      if (added > 0) delivered.push({ slot: planned[0]?.slot ?? 0, count: added });
    },

    *remove(source, { item, count }) {
      const player = find(source);
      const remove = table.isWeapon(item) ? player?.removeWeapon : player?.removeInventoryItem;
      return (yield* change(source, item, () => remove?.(item, count))) < 0;
    },

    tend: (source) => emptyLoads.repair(source),
    onUsable() {
      table.owesRefresh = true;
    },

    features: () => features(gramsPerUnit),
    steps: () => [],
  };
}
