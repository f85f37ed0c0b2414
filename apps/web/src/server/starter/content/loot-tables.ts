import { lootTableKind } from '@hotdrop/core/loot';
import { starterDocument } from './document';

// Each table's weights add up to 100, so that they read as percentages.
export const lootTables = [
  starterDocument(lootTableKind, 'dumpster', {
    label: 'Dumpster',
    description: 'Mostly rubbish, with just enough luck to keep people looking.',
    pickCounts: [1, 2, 2, 3],
    container: { width: 5, height: 3, maxWeight: 10_000 },
    entries: [
      { item: 'scrap_metal', weight: 45, min: 1, max: 4 },
      { item: 'copper_wire', weight: 22, min: 1, max: 2 },
      { item: 'pizza_slice', weight: 18 },
      { item: 'lockpick', weight: 8 },
      { item: 'circuit_board', weight: 6 },
      { item: 'gold_watch', weight: 1 },
    ],
  }),
  starterDocument(lootTableKind, 'glovebox', {
    label: 'Glovebox',
    description: 'What people leave in a parked car.',
    entries: [
      { item: 'cola', weight: 30 },
      { item: 'bandage', weight: 22, min: 1, max: 3 },
      { item: 'flashlight', weight: 16 },
      { item: 'ammo-9', weight: 14, min: 4, max: 12 },
      { item: 'phone', weight: 10 },
      { item: 'cash_bundle', weight: 6 },
      { item: 'WEAPON_PISTOL', weight: 2 },
    ],
  }),
  starterDocument(lootTableKind, 'medical_cabinet', {
    label: 'Medical cabinet',
    description: 'Supplies from a clinic or the back of an ambulance.',
    picks: 2,
    entries: [
      { item: 'bandage', weight: 55, min: 2, max: 5 },
      { item: 'painkillers', weight: 25, min: 1, max: 2 },
      { item: 'water', weight: 12 },
      { item: 'first_aid_kit', weight: 8 },
    ],
  }),
  starterDocument(lootTableKind, 'deposit_box', {
    label: 'Safe deposit box',
    description: 'The payout of a bank job.',
    picks: 3,
    entries: [
      { item: 'cash_bundle', weight: 56, min: 2, max: 8 },
      { item: 'gold_watch', weight: 25, min: 1, max: 2 },
      { item: 'diamond_ring', weight: 13 },
      { item: 'gold_bar', weight: 4 },
      { item: 'golden_ticket', weight: 2 },
    ],
  }),
  starterDocument(lootTableKind, 'supply_case', {
    label: 'Supply case',
    description: 'Fell off the back of a lorry.',
    lootbox: {},
    pity: { rarity: 'rare', within: 20 },
    entries: [
      { item: 'bandage', weight: 30, min: 2, max: 4 },
      { item: 'pack_donut', weight: 28 },
      { type: 'money', weight: 22, min: 50, max: 250 },
      { item: 'repair_kit', weight: 9 },
      { item: 'first_aid_kit', weight: 7 },
      { item: 'WEAPON_PISTOL', weight: 3.1, bonus: [{ item: 'ammo-9', count: 24 }] },
      { type: 'table', table: 'deposit_box', weight: 0.64, rarity: 'epic' },
      { item: 'race_trophy', weight: 0.26 },
    ],
  }),
];
