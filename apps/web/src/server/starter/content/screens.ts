import { formKind } from '@hotdrop/core/forms';
import { menuKind, radialKind } from '@hotdrop/core/menus';
import { starterDocument } from './document';

const says = (text: string) => [{ type: 'notify', text }];
const openGuide = [{ type: 'openMenu', menu: 'city_guide' }];
const openFeedback = [{ type: 'openForm', form: 'feedback' }];

export const screens = [
  starterDocument(menuKind, 'city_guide', {
    label: 'City guide',
    hotkey: 'F7',
    entries: [
      {
        label: 'Getting started',
        icon: 'fas fa-compass',
        description: 'What there is to do around **Legion Square**.',
        entries: [
          { label: 'Earning money', actions: says('The park keeper pays for picking up litter.') },
          { label: 'Crafting', actions: says('The workbench is west of the street vendor.') },
        ],
      },
      {
        label: 'Order water',
        icon: 'fas fa-bottle-water',
        description: '$8 a bottle, delivered.',
        control: { type: 'range', min: 1, max: 5, multiplies: true },
        actions: [
          { type: 'pay', amount: 8 },
          { type: 'give', item: 'water' },
        ],
      },
      { label: 'Tell us what you think', icon: 'fas fa-comment', actions: openFeedback },
    ],
  }),
  starterDocument(radialKind, 'everyday', {
    label: 'Everyday',
    entries: [
      { label: 'City guide', icon: 'fas fa-compass', actions: openGuide },
      { label: 'Feedback', icon: 'fas fa-comment', actions: openFeedback },
      {
        label: 'Take a break',
        icon: 'fas fa-mug-hot',
        actions: [
          { type: 'progress', label: 'Resting', seconds: 5, scenario: 'WORLD_HUMAN_AA_COFFEE' },
        ],
      },
    ],
  }),
  starterDocument(formKind, 'feedback', {
    label: 'Feedback',
    icon: 'fas fa-comment',
    inputs: [
      { type: 'slider', name: 'rating', label: 'How is the city?', min: 1, max: 5, start: 3 },
      { type: 'textarea', name: 'wish', label: 'What would make it better?', required: true },
    ],
    buttons: [
      {
        label: 'Send',
        conditions: [{ type: 'cooldown', seconds: 600 }],
        actions: says('Thank you for the {rating} out of 5.'),
      },
    ],
  }),
];
