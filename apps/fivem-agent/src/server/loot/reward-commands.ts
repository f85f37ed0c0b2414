import { playerInventoryId } from '@hotdrop/core/inventory';
import type { RewardAction } from '@hotdrop/core/protocol';
import type { CommandHandlers } from '../commands/handlers';
import { refusal } from '../ports/results';

const BUSY = refusal('busy', 'The reward is being given right now');

export const rewardCommands: CommandHandlers<RewardAction> = {
  releaseReward({ rewardId, state }, { agent, gameplay: { rewards }, operation }) {
    const reward = rewards.store.get(rewardId);
    if (rewards.isBusy(rewardId)) return BUSY;
    if (!reward) return refusal('unknown_reward', 'The server no longer owes this reward');
    if (reward.state !== state)
      return refusal('changed', 'The reward has changed. Look at it again');
    agent.journal.asOne(() => {
      rewards.store.put({ ...reward, state: 'waiting', reason: undefined });
      agent.operations.record(operation, [], []);
    });
    rewards.unstick(reward);
    rewards.give(rewardId);
    return { ok: true };
  },

  /** Also of one that the server does not know, so that the dashboard can be rid of it. */
  cancelReward({ rewardId }, { agent, gameplay: { rewards }, operation }) {
    const reward = rewards.store.get(rewardId);
    if (rewards.isBusy(rewardId)) return BUSY;
    const lines = (reward?.drops ?? []).map((drop) => ({
      inventoryId: playerInventoryId(reward?.characterId ?? ''),
      ...(drop.type === 'money'
        ? { unit: 'money' as const, item: drop.account }
        : { item: drop.item }),
      delta: 0,
    }));
    agent.journal.asOne(() => {
      rewards.store.remove(rewardId);
      agent.operations.record({ ...operation, cause: 'reward_cancelled' }, lines, []);
    });
    return { ok: true };
  },
};
