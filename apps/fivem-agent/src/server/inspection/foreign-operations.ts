import type { JsonObject } from '@hotdrop/core/content';
import {
  fillLocker,
  inventoryOwner,
  lockerIdOf,
  type Stack,
  serialOf,
} from '@hotdrop/core/inventory';
import type { StaffAction } from '@hotdrop/core/protocol';
import type { CommandContext } from '../commands/handlers';
import { rewriteSlot } from '../inventory/rewriting';
import { notLoaded, type PortResult, refusal } from '../ports/results';
import type { Task } from '../runtime/task';
import { seenStackIn } from './seen-stacks';

const cannot = (what: string) => refusal('unsupported', `This server's inventory cannot ${what}`);

function* rewrite(context: CommandContext, stack: Stack, metadata: JsonObject): Task<PortResult> {
  const { agent, characterId, inventoryId, operation } = context;
  const { bridge } = agent.inventory;
  const character = agent.framework.byCharacterId(characterId);
  if (!bridge || !character) return notLoaded(characterId);
  const rewritten = yield* rewriteSlot(bridge, character, stack, metadata);
  const line = { inventoryId, item: stack.item, delta: 0, serial: serialOf({ metadata }) };
  if (rewritten.ok) agent.operations.record(operation, [line], []);
  return rewritten;
}

function* confiscate(context: CommandContext, stacks: Stack[]): Task<PortResult> {
  const { gameplay, characterId, inventoryId, operation } = context;
  if (stacks.length === 0) return refusal('not_enough', 'They carry nothing');
  const lockerId = lockerIdOf(inventoryId);
  return yield* gameplay.screens.stashes.depositAll(
    characterId,
    lockerId,
    stacks,
    operation,
    (transaction, add) => fillLocker(transaction, lockerId, add),
  );
}

/** Staff's operations on a character of another inventory, as far as its calls go. */
export function* operateOnCharacter(
  action: StaffAction,
  context: CommandContext,
): Task<PortResult> {
  const { agent, gameplay, characterId, inventoryId, operation } = context;
  const { inventory } = agent;
  if (action.type === 'addItems') {
    const { item, count, metadata } = action;
    return yield* inventory.give(characterId, [{ item, count, metadata }], operation);
  }
  const held = inventory.read(inventoryId);
  const stack = action.stack && seenStackIn(held, action.stack.id);
  if (!held) return notLoaded(characterId);
  if (action.type === 'confiscate')
    return yield* confiscate(context, stack ? [stack] : held.stacks);
  if (!stack) return notLoaded(characterId);

  switch (action.type) {
    case 'takeStack': {
      const { id: stackId, item, metadata } = stack;
      const taking = { item, stackId, count: action.count, state: metadata && { metadata } };
      return yield* inventory.take(characterId, taking, operation);
    }
    case 'moveStack': {
      if (inventoryOwner(action.to.inventoryId) !== null) return cannot('move items between slots');
      const to = { inventoryId: action.to.inventoryId, stackId: stack.id };
      return yield* gameplay.screens.stashes.deposit(characterId, to, action.count, operation);
    }
    case 'editMetadata':
      return yield* rewrite(context, stack, action.metadata);
    case 'repairStack': {
      const repaired = inventory.bridge?.driver.repaired?.(stack.metadata ?? {});
      return repaired ? yield* rewrite(context, stack, repaired) : cannot('repair this item');
    }
  }
}
