import type { ClientDeclarations } from './client-declaration';
import type { Declarations } from './declaration';

const name = { name: 'name', type: 'string' } as const;
const rewardType = { name: 'rewardType', type: 'string' } as const;

const originally = (name: string) => ({ standsInFor: { resource: 'sleepless_lootbox', name } });

export const LOOTBOX_EXPORTS = {
  openLootbox: {
    summary:
      'Takes the case, unless `skipItemRemoval` is true, rolls the [lootbox](lootboxes.md) and ' +
      'starts the reel. False if the player has no such case, or is opening one already.',
    parameters: [
      { name: 'player', type: 'player' },
      name,
      { name: 'skipItemRemoval', type: 'boolean', optional: true },
    ],
    returns: 'boolean',
    ...originally('open'),
  },
  registerLootbox: {
    summary:
      'Adds a [lootbox](lootboxes.md#from-a-script) until the calling resource stops. False if ' +
      'a loot table has that name, or a field is wrong.',
    parameters: [name, { name: 'data', type: 'table' }],
    returns: 'boolean',
    ...originally('registerLootbox'),
  },
  unregisterLootbox: {
    summary: 'Removes a lootbox that `registerLootbox` added. A published one stays.',
    parameters: [name],
    returns: 'nothing',
    ...originally('unregisterLootbox'),
  },
  getLootbox: {
    summary:
      'A lootbox, published or registered, as `{ label, description, image, items, totalWeight, ' +
      'rarityThresholds }`.',
    parameters: [name],
    returns: 'table?',
    ...originally('getLootbox'),
  },
  getAllLootboxes: {
    summary: 'Every lootbox by its name, each as `getLootbox` gives it.',
    parameters: [],
    returns: 'table?',
    ...originally('getAllLootboxes'),
  },
  getLootboxPreview: {
    summary:
      "A lootbox's rewards, heaviest first, each with its `chance` in per cent. It hides " +
      'nothing, so do not pass it on to a client.',
    parameters: [name],
    returns: 'table[]?',
    aliases: ['getPreview'],
    ...originally('getPreview'),
  },
  registerRewardHook: {
    summary:
      'Calls `hook(source, reward, caseName)` to hand out custom rewards of this type. Unless ' +
      "it returns true, the item of the reward's name is given. It may wait for 30 seconds.",
    parameters: [rewardType, { name: 'hook', type: 'callback' }],
    returns: 'nothing',
    ...originally('registerRewardHook'),
  },
  removeRewardHook: {
    summary: 'Removes the hook of a reward type.',
    parameters: [rewardType],
    returns: 'nothing',
    ...originally('removeRewardHook'),
  },
} as const satisfies Declarations;

export const CLIENT_LOOTBOX_EXPORTS = {
  isLootboxRolling: {
    summary: "Whether a lootbox's reel is spinning.",
    parameters: [],
    returns: 'boolean',
    aliases: ['isRolling'],
    ...originally('isRolling'),
  },
  previewLootbox: {
    summary: 'Shows what a lootbox can hold, unless a reel is spinning.',
    parameters: [name],
    returns: 'nothing',
    ...originally('preview'),
  },
  closeLootbox: {
    summary: 'Closes the reel or the preview. A reward arrives when it would have anyway.',
    parameters: [],
    returns: 'nothing',
    ...originally('close'),
  },
} as const satisfies ClientDeclarations;
