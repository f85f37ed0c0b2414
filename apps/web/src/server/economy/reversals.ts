import { reversalIdOf } from '@hotdrop/core/economy';
import type { Queries, ReversalRow } from '@hotdrop/db';
import { type Actor, requirePermission } from '../auth/actor';
import type { Chore } from '../chores/chore';
import type { ServerServices } from '../servers/servers';
import { readSpawn } from '../spawning/spawns';

type Part = Awaited<ReturnType<Queries['reversals']['parts']>>[number];

/** It may have happened, or has, and the record that says what it gave is yet to come. */
export const isOnItsWay = ({ state, given }: Part) =>
  state === 'sent' || (state === 'done' && !given);

/** Each part of a spawn, with the command that takes it back. Its id allows only one. */
export async function pairedParts({ reversals }: Queries, spawnId: string) {
  const takeBacks = await reversals.parts(reversalIdOf(spawnId));
  const byId = new Map(takeBacks.map((each) => [each.id, each]));
  const parts = await reversals.parts(spawnId);
  return parts.map((part) => ({ part, takeBack: byId.get(reversalIdOf(part.id)) }));
}

/** Cancels the parts that wait, and takes back those that have landed. Gives how many of each. */
async function advance(queries: Queries, serverId: string, reversal: ReversalRow) {
  const { spawnId, reason, staff } = reversal;
  const cancelled = await queries.spawns.cancelWaiting(spawnId);
  const pairs = await pairedParts(queries, spawnId);
  // With a spawn's id they go out in rounds, as the spawn did.
  const common = { serverId, spawnId: reversalIdOf(spawnId), reason, staff };
  const due = pairs.flatMap(({ part: { id, characterId, state, given }, takeBack }) => {
    if (takeBack || state !== 'done' || !given) return [];
    if (given.items.length + given.money.length === 0) return [];
    const action = { type: 'takeBack' as const, grantId: id, ...given };
    return { ...common, id: reversalIdOf(id), characterId, action };
  });
  await queries.commands.addAll(due);
  if (!pairs.some(({ part }) => isOnItsWay(part))) await queries.reversals.stopFollowing(spawnId);
  return { cancelled, players: due.length };
}

/** A spawn is reversed once. Asking again, or a colleague's asking, changes nothing. */
export async function reverseSpawn(
  { db, changes, agents }: ServerServices,
  actor: Actor,
  { id: spawnId, reason }: { id: string; reason: string },
): Promise<void> {
  const { serverId, label } = await readSpawn(db, spawnId);
  requirePermission(actor, 'economy.manage', { serverId });
  await db.transaction(async (queries) => {
    if (await queries.reversals.find(spawnId)) return;
    const reversal = {
      spawnId,
      reason,
      staff: actor.name,
      createdAt: Date.now(),
      isFollowing: true,
    };
    await queries.reversals.add(reversal);
    const after = { spawn: spawnId, ...(await advance(queries, serverId, reversal)), reason };
    await queries.audit.record(actor, [
      { action: 'spawn.reverse', targetKind: 'spawn', targetKey: label, after },
    ]);
  });
  changes.announce('commands', 'audit');
  agents.deliverCommands(serverId);
}

export const followReversals: Chore = {
  name: 'take back the last parts of a reversed spawn',
  everyMs: 3000,
  async run({ db, changes, agents }) {
    for (const reversal of await db.reversals.following()) {
      const { serverId } = await readSpawn(db, reversal.spawnId);
      const { cancelled, players } = await db.transaction((each) =>
        advance(each, serverId, reversal),
      );
      if (cancelled + players === 0) continue;
      changes.announce('commands');
      agents.deliverCommands(serverId);
    }
  },
};
