import type { PackAction } from '@hotdrop/core/protocol';
import type { CommandHandlers } from '../commands/handlers';

export const packCommands: CommandHandlers<PackAction> = {
  placePack: ({ item, position, heading, bucket }, { gameplay, operation }) =>
    gameplay.packs.placed.create(item, { position, heading, bucket }, operation),

  removePack: ({ packId }, { gameplay, operation }) =>
    gameplay.packs.placed.destroy(packId, operation),
};
