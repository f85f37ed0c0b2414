import { type Action, type ActionOf, POSES, type Pose } from '@hotdrop/core/actions';
import { starterItem } from './document';
import * as food from './icons/food';
import * as medical from './icons/medical';

const usedUp = { stack: true, usable: true, removeOnUse: true };

type Changes = Array<[status: ActionOf<'status'>['status'], amount: number]>;

function taking(label: string, pose: Pose, changes: Changes) {
  const actions: Action[] = [
    { type: 'progress', label, seconds: 3, canCancel: true, canMove: true, ...pose },
    ...changes.map(([status, amount]): Action => ({ type: 'status', status, amount })),
  ];
  return { actions };
}

const emptyHanded = { animation: POSES.eating.animation };

export const supplies = [
  starterItem('burger', food.burger, {
    ...usedUp,
    label: 'Cheeseburger',
    onUse: taking('Eating', POSES.eating, [['hunger', 35]]),
    description: 'Still warm, and the wrapper has gone see-through.',
    weight: 220,
    rarity: 'common',
    categories: ['food'],
    maxStack: 5,
    decay: 720,
  }),
  starterItem('donut', food.donut, {
    ...usedUp,
    label: 'Sprinkled donut',
    onUse: taking('Eating', emptyHanded, [['hunger', 10]]),
    description: 'Has talked more drivers out of a ticket than any lawyer.',
    weight: 80,
    value: 4,
    rarity: 'common',
    categories: ['food'],
    maxStack: 12,
    pack: { amount: 6, canPlace: true },
  }),
  starterItem('pizza_slice', food.pizza, {
    ...usedUp,
    label: 'Pizza slice',
    onUse: taking('Eating', emptyHanded, [['hunger', 20]]),
    description: 'Pepperoni. Best folded and eaten at a red light.',
    weight: 140,
    rarity: 'common',
    categories: ['food'],
    maxStack: 8,
    decay: 480,
  }),
  starterItem('water', food.water, {
    ...usedUp,
    label: 'Bottled water',
    onUse: taking('Drinking', POSES.drinking, [['thirst', 35]]),
    description: 'Half a litre from a mountain spring, says the label.',
    weight: 500,
    rarity: 'common',
    categories: ['drink'],
    maxStack: 6,
  }),
  starterItem('coffee', food.coffee, {
    ...usedUp,
    label: 'Coffee',
    onUse: taking('Drinking', POSES.drinkingCoffee, [
      ['thirst', 15],
      ['stress', -10],
    ]),
    description: 'Black, scalding, and good for one more night shift.',
    weight: 300,
    rarity: 'common',
    categories: ['drink'],
    maxStack: 4,
  }),
  starterItem('cola', food.cola, {
    ...usedUp,
    label: 'Can of cola',
    onUse: taking('Drinking', POSES.drinkingCan, [['thirst', 25]]),
    description: 'Let it settle after a car chase.',
    weight: 350,
    rarity: 'common',
    categories: ['drink'],
    maxStack: 6,
  }),
  starterItem('bandage', medical.bandage, {
    ...usedUp,
    label: 'Bandage',
    description: 'Stops the bleeding long enough to reach a doctor.',
    weight: 40,
    value: 15,
    rarity: 'common',
    categories: ['medical'],
    maxStack: 20,
  }),
  starterItem('painkillers', medical.painkillers, {
    ...usedUp,
    label: 'Painkillers',
    description: 'Take two, and stop jumping off things.',
    weight: 60,
    rarity: 'uncommon',
    categories: ['medical'],
    maxStack: 10,
  }),
  starterItem('first_aid_kit', medical.firstAidKit, {
    ...usedUp,
    label: 'First aid kit',
    description: 'Gauze, splints and sutures for when a bandage will not do.',
    weight: 1200,
    value: 120,
    rarity: 'rare',
    categories: ['medical'],
    maxStack: 2,
  }),
];
