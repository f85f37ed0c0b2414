import type { Reward } from '@hotdrop/core/loot';
import type { RewardAction } from '@hotdrop/core/protocol';
import type { AuditEvent, Page, Queries, RewardFilter } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { UserError } from '../errors';
import { issueCommand } from '../players/commands';
import type { ServerServices } from '../servers/servers';

/** Rewards that are merely on their way show only on their player's page. */
export async function listRewards({ rewards }: Queries, filter: RewardFilter, page: Page) {
  const now = Date.now();
  const overdueBy = filter.characterId === undefined ? now : undefined;
  const { rows, total } = await rewards.list({ ...filter, overdueBy }, page);
  return { total, rows: rows.map((row) => ({ ...row, isOverdue: row.overdueAt <= now })) };
}

export function rewardEvent(action: string, row: { reward: Reward; name: string | null }) {
  const { characterId, table, state, drops } = row.reward;
  const owed = drops.map(
    (drop) => `${drop.count} × ${drop.type === 'money' ? drop.account : drop.item}`,
  );
  const after = { player: row.name ?? characterId, table, owed, state };
  return { action, targetKind: 'player', targetKey: characterId, after } satisfies AuditEvent;
}

type Decision = {
  id: string;
  serverId: string;
  rewardId: string;
  /** As staff saw it. */
  state: Reward['state'];
  reason: string;
};

export function decideReward(
  services: ServerServices,
  actor: Actor,
  type: RewardAction['type'],
  { rewardId, state, ...request }: Decision,
) {
  const action = type === 'releaseReward' ? { type, rewardId, state } : { type, rewardId };
  const command = { ...request, action };
  return issueCommand(services, actor, command, async ({ rewards }, server) => {
    const row = await rewards.find(server.id, rewardId);
    if (!row) throw new UserError('not_found', 'This reward is no longer owed.');
    if (row.reward.state !== state) {
      throw new UserError('conflict', 'This reward has changed meanwhile. Look at it again.');
    }
    // A server that is down may come back in doubt about the reward, and staff must hear that first.
    if (type === 'releaseReward' && !services.agents.isConnected(server.id)) {
      throw new UserError('refused', `"${server.name}" is offline.`);
    }
    return rewardEvent(`player.${row.reward.drops.length > 0 ? type : 'checkReward'}`, row);
  });
}
