import type { Command, CommandAction } from '@hotdrop/core/protocol';
import type { Agent } from '../agent';
import type { Gameplay } from '../gameplay';
import type { Risks } from '../inventory/foreign/risks';
import type { Operation } from '../inventory/operations';
import type { PortResult } from '../ports/results';
import type { Task } from '../runtime/task';

/** An id that the command does not name is empty, and so matches nothing. */
export type CommandContext = Required<Pick<Command, 'characterId' | 'inventoryId'>> & {
  agent: Agent;
  gameplay: Gameplay;
  /** The stake is a command's id. One that ends in doubt then needs checking. */
  risks: Risks<string>;
  /** Holds the command's id. A success must be recorded with it, in the record of its effect. */
  operation: Operation & { commandId: string };
};

export type CommandHandler<Action> = (
  action: Action,
  context: CommandContext,
) => PortResult | Task<PortResult>;

/** One subject's commands. A refusal is final, unless its code is `NOT_LOADED`. */
export type CommandHandlers<Action extends CommandAction> = {
  [Type in Action['type']]: CommandHandler<Extract<Action, { type: Type }>>;
};
