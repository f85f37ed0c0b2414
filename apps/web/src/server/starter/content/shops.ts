import { POSES } from '@hotdrop/core/actions';
import { recipeKind, shopKind } from '@hotdrop/core/shops';
import { starterDocument } from './document';

export const shops = [
  starterDocument(shopKind, 'street_food', {
    label: 'Street food',
    description: 'Hot food, cold drinks, and cash for scrap.',
    entries: [
      { item: 'burger', price: 12 },
      { item: 'pizza_slice', price: 7 },
      { item: 'donut', price: 4 },
      { item: 'water', price: 3 },
      { item: 'cola', price: 4 },
      { item: 'coffee', price: 5 },
      { item: 'scrap_metal', price: 15, buyPrice: 6 },
      { item: 'copper_wire', buyPrice: 14 },
      { item: 'gold_watch', buyPrice: 350 },
    ],
  }),
  starterDocument(shopKind, 'hardware', {
    label: 'Hardware and surplus',
    description: 'Tools, bags, and a few things from under the counter.',
    entries: [
      { item: 'repair_kit', price: 250 },
      { item: 'crowbar', price: 60 },
      { item: 'backpack', price: 120 },
      { item: 'duffel_bag', price: 180 },
      { item: 'cooler', price: 90 },
      { item: 'ice_cream', price: 5 },
      { item: 'leather_jacket', price: 300 },
      { item: 'parachute', price: 900 },
      { item: 'parcel', price: 20 },
      { item: 'suppressor', price: 1200 },
      { item: 'supply_case', price: 400 },
      { item: 'vault_keycard', price: 3, currency: 'gold_watch', stock: 2 },
    ],
  }),
];

export const recipes = [
  starterDocument(recipeKind, 'lockpick', {
    label: 'Lockpick',
    description: 'Bent, filed and good for a door or two.',
    benches: ['workbench'],
    ingredients: [{ item: 'scrap_metal', count: 2 }],
    outputs: [{ item: 'lockpick' }],
    ...POSES.repairing,
  }),
  starterDocument(recipeKind, 'radio', {
    label: 'Handheld radio',
    description: 'Put together from what others threw away.',
    benches: ['workbench'],
    ingredients: [
      { item: 'scrap_metal', count: 3 },
      { item: 'copper_wire', count: 2 },
      { item: 'circuit_board' },
    ],
    tools: [{ item: 'repair_kit' }],
    outputs: [{ item: 'radio' }],
    seconds: 8,
    ...POSES.repairing,
  }),
];
