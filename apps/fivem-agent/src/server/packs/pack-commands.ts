import type { PackAction } from '@hotdrop/core/protocol';
import type { CommandHandlers } from '../commands/handlers';
import { refusal } from '../ports/results';

const unsupported = () => refusal('unsupported', 'Update the agent. It cannot run this command.');

export const packCommands: CommandHandlers<PackAction> = {
  placePack: unsupported,
  removePack: unsupported,
};
