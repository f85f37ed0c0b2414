import type { StateLook } from '../../ui/badge';
import { formatList } from '../../ui/format';
import type { Outputs } from '../api/client';
import { describeDrop } from '../players/command';

export type OwedReward = Outputs['rewards']['list']['rows'][number];

/** It was given in full, and what is in doubt is whether the player paid for it. */
export const owesNothing = ({ reward }: OwedReward) => reward.drops.length === 0;

export const describeOwed = (owed: OwedReward) =>
  owesNothing(owed) ? 'Nothing more is owed' : formatList(owed.reward.drops.map(describeDrop));

export function rewardLook({ reward, isOverdue }: OwedReward): StateLook {
  if (reward.state === 'needs_checking') return { label: 'Needs checking', tone: 'danger' };
  return isOverdue
    ? { label: 'Waiting', tone: 'warning' }
    : { label: 'On its way', tone: 'neutral' };
}

/** Why the player does not have it yet. */
export function describeDelay({ reward, source, isOverdue }: OwedReward): string | undefined {
  if (reward.state === 'needs_checking') return reward.reason ?? 'It may have been given already.';
  if (source === null) return 'The player is offline';
  return reward.reason ?? (isOverdue ? 'The server has not given it yet' : undefined);
}
