import { standingInFor } from './standing-in';

export const PACK_EXPORTS = standingInFor('zyke_consumables', {
  SpawnPack: {
    summary:
      'Gives a player a full pack of an item: `donut`, not `pack_donut`. False if the item has ' +
      'no packs, or there is no room.',
    parameters: [
      { name: 'playerId', type: 'player' },
      { name: 'item', type: 'string' },
    ],
    returns: 'boolean',
  },
});
