import type { Form } from '@hotdrop/core/forms';
import { menuSchema, shownMenu } from '@hotdrop/core/menus';
import type { OpenScreen } from '@hotdrop/core/screens';

const menu = shownMenu(
  menuSchema.parse({
    label: 'Vehicle',
    search: true,
    entries: [
      { label: 'Repair', icon: 'wrench', description: 'Engine at **62 %**', progress: 62 },
      { label: 'Headlights', icon: 'lightbulb', control: { type: 'checkbox', checked: true } },
      { label: 'Paint', icon: 'palette', control: { type: 'list', choices: ['Red', 'Blue'] } },
      { label: 'Refuel', icon: 'gas-pump', aside: '$40' },
      { label: 'Doors', icon: 'door-open', entries: [{ label: 'Bonnet' }, { label: 'Boot' }] },
    ],
  }),
);

const form: Form = {
  title: 'Rent a van',
  icon: 'truck',
  inputs: [
    { type: 'text', name: 'plate', label: 'Plate', placeholder: 'ABC 123' },
    { type: 'slider', name: 'hours', label: 'Hours', min: 1, max: 8, step: 1, defaultValue: 3 },
    { type: 'checkbox', name: 'insured', label: 'With insurance', defaultValue: true },
  ],
  buttons: [{ text: 'Rent it' }],
  hasCancel: true,
  closesOnBackdrop: false,
};

const goods = Object.entries({ Water: 4, Bread: 6, Bandage: 25 });

const shop: OpenScreen = {
  id: 1,
  opening: 1,
  view: {
    type: 'shop',
    title: 'Corner shop',
    description: '',
    account: 'cash',
    balance: 120,
    entries: goods.map(([label, price], index) => ({
      index,
      item: { key: label, label, description: '', weight: 250 },
      price,
      held: index,
    })),
  },
};

/** Screens to judge a theme by. */
export const SAMPLES = {
  Menu: { layer: 'menu', view: { menu } },
  'Radial menu': { layer: 'radial', view: { entries: menu.entries } },
  Form: { layer: 'form', view: { form } },
  Shop: { layer: 'screen', view: shop },
};
