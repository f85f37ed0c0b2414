import type { Drop } from '@hotdrop/core/loot';
import type { CommandAction } from '@hotdrop/core/protocol';
import type { StateLook } from '../../ui/badge';
import { formatList, formatNumber } from '../../ui/format';
import { formatMoment } from '../../ui/time';
import type { Outputs } from '../api/client';
import { accountLabel, describeGroup } from './profile';

export type Command = Outputs['commands']['get'];

export const COMMAND_LOOKS: Record<Command['state'], StateLook> = {
  waiting: { label: 'Waiting for the player', tone: 'warning' },
  sent: { label: 'Sent', tone: 'info' },
  done: { label: 'Done', tone: 'success' },
  failed: { label: 'Failed', tone: 'danger' },
  cancelled: { label: 'Cancelled', tone: 'neutral' },
  needs_checking: { label: 'Needs checking', tone: 'danger' },
  checked: { label: 'Checked', tone: 'neutral' },
};

export const COMMAND_STATES = Object.keys(COMMAND_LOOKS) as Array<Command['state']>;

export function lookOf({ state, awaitsHolder }: Command): StateLook {
  const look = COMMAND_LOOKS[state];
  return state === 'waiting' && !awaitsHolder ? { ...look, label: 'Waiting for the server' } : look;
}

const amountOf = ({ item, count }: { item: string; count: number }) =>
  `${formatNumber(count)} × ${item}`;

export function describeDrop(drop: Drop): string {
  if (drop.type === 'item') return amountOf(drop);
  if (drop.type === 'custom') return `${amountOf(drop)} (${drop.rewardType})`;
  return `${formatNumber(drop.count)} ${accountLabel(drop.account).toLowerCase()}`;
}

export function describeAction(action: CommandAction): string {
  switch (action.type) {
    case 'give':
    case 'addItems':
      return `Give ${amountOf(action)}`;
    case 'take':
      return `Take ${amountOf(action)}`;
    case 'rollLoot':
      return `Roll ${action.table}`;
    case 'setMoney':
      return `Set ${accountLabel(action.account).toLowerCase()} to ${formatNumber(action.balance)}`;
    case 'giveMoney':
      return `Give ${formatNumber(action.amount)} ${accountLabel(action.account).toLowerCase()}`;
    case 'setGroup':
      return action.group
        ? `Set ${action.as} to ${describeGroup(action.group)}`
        : `Remove ${action.as}`;
    case 'takeStack':
      return `Take ${amountOf({ ...action.stack, ...action })}`;
    case 'moveStack':
      return `Move ${amountOf({ ...action.stack, ...action })} to ${action.to.inventoryId}`;
    case 'editMetadata':
      return `Edit the metadata of ${action.stack.item}`;
    case 'repairStack':
      return `Repair ${action.stack.item}`;
    case 'confiscate':
      return `Confiscate ${action.stack?.item ?? 'everything'}`;
    case 'restore':
    case 'restoreCopy':
      return `Restore to ${formatMoment(action.at)}`;
    case 'giveBack':
      return `Give back ${amountOf(action)}`;
    case 'takeBack':
      return 'Take back a spawn';
    case 'releaseReward':
      return 'Give a waiting reward';
    case 'cancelReward':
      return 'Close a waiting reward';
    case 'placePack':
      return `Place a pack of ${action.item}`;
    case 'removePack':
      return 'Remove a placed pack';
  }
}

/** What the state alone does not say: why it failed or is in doubt, or what a roll gave. */
export function describeOutcome({ action, outcome, extras }: Command): string | undefined {
  if (outcome && outcome.state !== 'done') return outcome.message;
  if (!outcome || action.type !== 'rollLoot') return undefined;
  const got = [...outcome.items.map(amountOf), ...(extras ?? []).map(describeDrop)];
  return `Got ${formatList(got) || 'nothing'}`;
}
