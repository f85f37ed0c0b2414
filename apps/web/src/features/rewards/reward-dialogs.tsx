import { Notice } from '../../ui/notice';
import { api } from '../api/client';
import { ServerCommandDialog } from '../players/server-command-dialog';
import { describeDelay, describeOwed, type OwedReward } from './reward';

export type RewardDialogProps = { owed: OwedReward; onClose(): void };

const nameOf = ({ name, reward }: OwedReward) => name ?? reward.characterId;

const refOf = ({ serverId, reward }: OwedReward) => ({
  serverId,
  rewardId: reward.id,
  state: reward.state,
});

export function ReleaseDialog({ owed, onClose }: RewardDialogProps) {
  return (
    <ServerCommandDialog
      title={`Give this reward to ${nameOf(owed)}?`}
      subtitle={describeOwed(owed)}
      verb="Give"
      subject={nameOf(owed)}
      send={(request) => api.rewards.release.mutate({ ...request, ...refOf(owed) })}
      onClose={onClose}
    >
      {owed.reward.state === 'needs_checking' && (
        <Notice tone="warning">
          {describeDelay(owed)} Look at the player's inventory and ledger first, or they could get
          it twice.
        </Notice>
      )}
      <p>The server tries now. What it cannot give goes on waiting.</p>
    </ServerCommandDialog>
  );
}

export function CheckDialog({ owed, onClose }: RewardDialogProps) {
  return (
    <ServerCommandDialog
      title={`Mark the reward of ${nameOf(owed)} as checked?`}
      verb="Mark as checked"
      subject={nameOf(owed)}
      send={(request) => api.rewards.cancel.mutate({ ...request, ...refOf(owed) })}
      onClose={onClose}
    >
      <Notice tone="warning">{describeDelay(owed)}</Notice>
      <p>This gives and takes nothing. If they still have the case, take it by hand.</p>
    </ServerCommandDialog>
  );
}

export function CancelDialog({ owed, onClose }: RewardDialogProps) {
  return (
    <ServerCommandDialog
      title={`Cancel the reward of ${nameOf(owed)}?`}
      subtitle={describeOwed(owed)}
      verb="Cancel the reward"
      danger
      subject={nameOf(owed)}
      send={(request) => api.rewards.cancel.mutate({ ...request, ...refOf(owed) })}
      onClose={onClose}
    >
      <p>The server stops owing it, and does not return what it cost. This cannot be undone.</p>
    </ServerCommandDialog>
  );
}
