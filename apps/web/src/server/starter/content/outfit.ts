import { MAGAZINE_SLOT, slotLayoutKind } from '@hotdrop/core/inventory';
import { starterDocument, starterItem } from './document';
import * as icons from './icons/outfit';
import * as weapons from './icons/weapons';

export const SIDEARM_LAYOUT = 'sidearm';

const BONES = { spine: 24818, leftHand: 60309 };

/** What is worn, held, or fitted to a weapon, and what shows how temperature works. */
export const outfit = [
  starterDocument(slotLayoutKind, SIDEARM_LAYOUT, {
    label: 'Sidearm',
    isWindow: true,
    slots: [
      {
        ...{ id: MAGAZINE_SLOT, title: 'Magazine', icon: 'fas fa-bars' },
        ...{ width: 2, height: 2, accepts: ['ammo'], maxCount: 12 },
      },
      {
        ...{ id: 'suppressor', title: 'Suppressor', icon: 'fas fa-volume-xmark' },
        ...{ left: 104, width: 2, height: 2, accepts: ['suppressor'] },
      },
    ],
  }),
  starterItem('suppressor', weapons.suppressor, {
    label: 'Suppressor',
    description: 'Turns a bang that wakes the street into one that wakes the house.',
    weight: 280,
    rarity: 'epic',
    categories: ['suppressor'],
    metadata: { component: 'COMPONENT_AT_PI_SUPP_02' },
  }),
  starterItem('backpack', icons.backpack, {
    label: 'Backpack',
    description: 'Room for a day out, and it leaves both hands free.',
    weight: 700,
    rarity: 'uncommon',
    categories: ['bag'],
    container: { width: 6, height: 4, maxWeight: 15_000, blockedCategories: ['bag'] },
    prop: {
      model: 'p_michael_backpack_s',
      attach: true,
      bone: BONES.spine,
      offset: { x: 0.07, y: -0.11, z: -0.05 },
      rotation: { y: 90, z: 175 },
    },
  }),
  starterItem('cooler', icons.cooler, {
    label: 'Cooler',
    description: 'Keeps food and drink below freezing, even in the desert.',
    weight: 1800,
    rarity: 'uncommon',
    categories: ['container'],
    container: {
      ...{ width: 4, height: 3, maxWeight: 8000 },
      ...{ allowedCategories: ['food', 'drink'], temperature: 20 },
    },
  }),
  starterItem('ice_cream', icons.iceCream, {
    label: 'Ice cream',
    description: 'Good for a quarter of an hour, unless it goes in a cooler.',
    weight: 90,
    rarity: 'common',
    categories: ['food'],
    stack: true,
    maxStack: 6,
    usable: true,
    removeOnUse: true,
    onUse: { actions: [{ type: 'status', status: 'hunger', amount: 10 }] },
    temperature: { initial: 20, meltingPoint: 50, absorptionRate: 2 },
  }),
  starterItem('leather_jacket', icons.jacket, {
    label: 'Leather jacket',
    description: 'Has been off a motorcycle twice, and looks better for it.',
    weight: 1400,
    rarity: 'uncommon',
    categories: ['clothing', 'jacket'],
    metadata: { component: 11, drawable: 6, texture: 0 },
  }),
  starterItem('parachute', icons.parachute, {
    label: 'Parachute',
    description: 'Opens once. Nobody has come back to complain.',
    weight: 7000,
    rarity: 'rare',
    categories: ['parachute'],
    metadata: { tint: 1 },
  }),
  starterItem('parcel', icons.parcel, {
    label: 'Parcel',
    description: 'Takes both arms to carry, and ticks only a little.',
    weight: 4000,
    rarity: 'common',
    categories: ['cargo'],
    prop: {
      model: 'hei_prop_heist_box',
      holdingAnimation: 'anim@heists@box_carry@@idle',
      bone: BONES.leftHand,
      offset: { x: 0.025, y: 0.08, z: 0.255 },
      rotation: { x: -145, y: 290 },
    },
  }),
  starterItem('supply_case', icons.supplyCase, {
    label: 'Supply case',
    description: 'Fell off the back of a lorry. Use it to see what is inside.',
    weight: 500,
    rarity: 'rare',
    stack: true,
    maxStack: 10,
    usable: true,
  }),
];
