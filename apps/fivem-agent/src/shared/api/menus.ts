import { standingInFor } from './standing-in';

const id = { name: 'id', type: 'string' } as const;
const data = { name: 'data', type: 'table' } as const;

const hiding = {
  parameters: [{ name: 'runOnClose', type: 'boolean', optional: true }],
  returns: 'nothing',
} as const;

export const MENU_EXPORTS = standingInFor('ak47_lib', {
  RegisterContext: {
    summary: 'Stores a menu under its `id`, for `ShowContext`. An open one changes in place.',
    parameters: [data],
    returns: 'boolean',
  },
  RegisterMenu: {
    summary:
      'Stores a menu for `ShowMenu`. Enter on an option calls ' +
      '`callback(selected, scrollIndex, args)`.',
    parameters: [data, { name: 'callback', type: 'callback', optional: true }],
    returns: 'boolean',
  },
  ShowContext: {
    summary: 'Opens a registered menu, with a mouse cursor unless `keyboardOnly`.',
    parameters: [id, { name: 'keyboardOnly', type: 'boolean', optional: true }],
    returns: 'boolean',
  },
  ShowMenu: {
    summary: 'Opens a registered menu for the keyboard alone.',
    parameters: [id],
    returns: 'boolean',
  },
  HideContext: {
    ...hiding,
    summary: "Closes the open menu, and with `true` calls its `onClose`. Staff's menus stay.",
  },
  HideMenu: { ...hiding, summary: 'The same as `HideContext`.' },
  GetOpenMenu: {
    summary: 'The `id` of the open menu.',
    parameters: [],
    returns: 'string?',
  },
  SetMenuOptions: {
    summary:
      'Replaces all options of a registered menu or, with `index`, the given fields of one. ' +
      'An open menu changes in place.',
    parameters: [
      id,
      { name: 'options', type: 'table' },
      { name: 'index', type: 'number', optional: true },
    ],
    returns: 'boolean',
  },
});
