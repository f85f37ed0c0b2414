import { standingInFor } from './standing-in';

export const [ONEX_RADIAL, QB_RADIAL, QBX_RADIAL] = [
  'onex-radialmenu',
  'qb-radialmenu',
  'qbx_radialmenu',
] as const;

const item = { name: 'item', type: 'table' } as const;
const data = { name: 'data', type: 'table' } as const;
const id = { name: 'id', type: 'string or number', optional: true } as const;
const parentId = { ...id, name: 'parentId' } as const;

const removing = {
  summary: 'Removes an item from the radial menu or, with `childId`, that one of its submenu.',
  parameters: [
    { name: 'id', type: 'string or number' },
    { ...id, name: 'childId' },
  ],
  returns: 'nothing',
} as const;

const addingOption = (format: string, resource: string) =>
  ({
    summary: `Adds an item in ${format} to the radial menu. Returns its id.`,
    parameters: [data, id, parentId],
    returns: 'any',
    standsInFor: { resource, name: 'AddOption' },
  }) as const;

export const RADIAL_EXPORTS = {
  ...standingInFor(ONEX_RADIAL, {
    onexRadialItemAdd: {
      summary: 'Adds an item to the radial menu, or to the submenu of `parentId`. Returns its id.',
      parameters: [item, id, parentId],
      returns: 'any',
    },
    onexRemoveRadialItem: removing,
    clearRadialItems: {
      summary:
        "Removes every script's items from the radial menu, and hides staff's entries until the " +
        'caller stops or they are published again.',
      parameters: [],
      returns: 'nothing',
    },
    disableRadial: {
      summary:
        'Closes the radial menu and keeps it closed, until called with false or the caller stops. ' +
        'Without `state`, it switches.',
      parameters: [{ name: 'state', type: 'boolean', optional: true }],
      returns: 'nothing',
    },
    closeRadialMenu: { summary: 'Closes the radial menu.', parameters: [], returns: 'nothing' },
    ConvertToOnexRadial: {
      summary: 'Turns an item in the short format, or a list of them, into the full format.',
      parameters: [data],
      returns: 'table?',
    },
    addRadialItem: {
      summary: 'Adds an item in the short format, or a list of them. Returns the id, or the ids.',
      parameters: [data, parentId],
      returns: 'any',
    },
    removeRadialItem: removing,
  }),
  AddRadialOption: addingOption('the short format', ONEX_RADIAL),
  AddQbRadialOption: addingOption("qb-radialmenu's format", QB_RADIAL),
  AddQbxRadialOption: addingOption("qbx_radialmenu's format", QBX_RADIAL),
  RemoveRadialOption: { ...removing, standsInFor: { resource: ONEX_RADIAL, name: 'RemoveOption' } },
} as const;
