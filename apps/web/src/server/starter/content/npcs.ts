import { POSES } from '@hotdrop/core/actions';
import { npcKind, traitKind } from '@hotdrop/core/world';
import { starterDocument } from './document';

export const traits = [
  starterDocument(traitKind, 'talkative', {
    label: 'Talkative',
    description: 'Tells anyone who asks where things are.',
    tags: ['social'],
  }),
];

const says = (text: string) => [{ type: 'notify', text }];

export const npcs = [
  starterDocument(npcKind, 'street_vendor', {
    label: 'Street vendor',
    model: 's_m_m_strvend_01',
    position: { x: 195.2, y: -933.8, z: 29.7 },
    heading: 145,
    scenario: 'WORLD_HUMAN_STAND_IMPATIENT',
    blip: { sprite: 52, colour: 2 },
    greeting: { goodbye: 'GENERIC_BYE' },
    interaction: { label: 'Browse', actions: [{ type: 'openShop', shop: 'street_food' }] },
  }),
  starterDocument(npcKind, 'park_keeper', {
    label: 'Park keeper',
    model: 's_m_m_gardener_01',
    position: { x: 203, y: -923, z: 29.7 },
    heading: 140,
    scenario: 'WORLD_HUMAN_GARDENER_LEAF_BLOWER',
    personality: { traits: [{ trait: 'talkative' }] },
    options: [
      {
        label: 'Pick up litter',
        icon: 'fas fa-broom',
        description: 'Pays $40, once every five minutes.',
        conditions: [{ type: 'cooldown', seconds: 300 }],
        actions: [
          { type: 'progress', label: 'Picking up litter', seconds: 4, ...POSES.searching },
          { type: 'pay', direction: 'reward', amount: 40 },
          { type: 'notify', text: 'That looks better. Here is $40.', tone: 'success' },
        ],
      },
      {
        label: 'Ask about',
        icon: 'fas fa-comments',
        conditions: [{ type: 'trait', trait: 'talkative' }],
        submenu: [
          {
            label: 'Making money',
            icon: 'fas fa-coins',
            actions: says('Try the dumpster south of here. The vendor pays for scrap and wire.'),
          },
          {
            label: 'The workbench',
            icon: 'fas fa-hammer',
            actions: says('It is west of the vendor. Two bits of scrap make a lockpick.'),
          },
        ],
      },
    ],
  }),
  starterDocument(npcKind, 'parking_attendant', {
    label: 'Parking attendant',
    model: 's_m_y_valet_01',
    position: { x: 215.8, y: -810.1, z: 29.7 },
    heading: 160,
    scenario: 'WORLD_HUMAN_CLIPBOARD',
  }),
  starterDocument(npcKind, 'desk_sergeant', {
    label: 'Desk sergeant',
    model: 's_f_y_cop_01',
    position: { x: 441, y: -978.9, z: 29.7 },
    heading: 180,
    scenario: 'WORLD_HUMAN_COP_IDLES',
    blip: { sprite: 60, colour: 3, label: 'Mission Row police station' },
  }),
  starterDocument(npcKind, 'paramedic', {
    label: 'Paramedic',
    model: 's_m_m_paramedic_01',
    position: { x: 298.6, y: -584.5, z: 42.3 },
    heading: 70,
    scenario: 'WORLD_HUMAN_AA_COFFEE',
    blip: { sprite: 61, colour: 1, label: 'Pillbox Hill hospital' },
  }),
  starterDocument(npcKind, 'mechanic', {
    label: 'Mechanic',
    model: 's_m_y_xmech_02',
    position: { x: -205.7, y: -1310.5, z: 30.3 },
    heading: 0,
    scenario: 'WORLD_HUMAN_WELDING',
    blip: { sprite: 446, colour: 5, label: 'Strawberry workshop' },
    interaction: { label: 'Browse', actions: [{ type: 'openShop', shop: 'hardware' }] },
  }),
];
