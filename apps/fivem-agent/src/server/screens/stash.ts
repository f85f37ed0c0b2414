import { type Inventory, playerInventoryId } from '@hotdrop/core/inventory';
import type { StashSide } from '@hotdrop/core/screens';
import { t } from '../../shared/locale';
import { inventoryDenial } from '../actions/wording';
import type { Stashes } from '../inventory/stashes';
import type { Task } from '../runtime/task';
import { type Answer, itemCard, type Screen, type ScreenContext } from './screen';

export function stashScreen(
  { agent, character }: ScreenContext,
  stashes: Stashes,
  inventoryId: string,
  isTakeOnly: boolean,
): Screen {
  const sideOf = ({ stacks, maxWeight }: Inventory, weight: number): StashSide => ({
    weight,
    maxWeight,
    stacks: stacks.map(({ id, item, count, metadata, shown }) => ({
      id,
      count,
      metadata,
      item: itemCard(agent, item, shown),
    })),
  });

  function* move(way: 'deposit' | 'withdraw', stackId: string, count: number): Task<Answer> {
    const operation = { cause: 'move', by: character.name };
    const ref = { inventoryId, stackId };
    const moved = yield* stashes[way](character.characterId, ref, count, operation);
    return moved.ok ? moved : inventoryDenial(agent.content, moved);
  }

  return {
    handle: (request) =>
      (request.type === 'deposit' && !isTakeOnly) || request.type === 'withdraw'
        ? move(request.type, request.stackId, request.count)
        : undefined,

    view() {
      const pockets = agent.inventory.read(playerInventoryId(character.characterId));
      const stored = agent.inventory.read(inventoryId);
      if (!pockets || !stored) return undefined;
      return {
        type: 'stash',
        isTakeOnly,
        title: stored.label || t('stash.title'),
        pockets: sideOf(pockets, agent.inventory.weigh(pockets.id)),
        stash: sideOf(stored, agent.inventory.weigh(inventoryId)),
      };
    },
  };
}
