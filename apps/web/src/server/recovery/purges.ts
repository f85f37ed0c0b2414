import { onlyOn } from '@hotdrop/core/access';
import { UNCLAIMED_PREFIX } from '@hotdrop/core/recovery';
import type { Queries } from '@hotdrop/db';
import { type Actor, requirePermissionOn } from '../auth/actor';
import { requireNoGapSince } from '../backups/gaps';
import { readRetention, requireKept } from '../economy/retention';
import { UserError } from '../errors';
import { runsOtherInventory } from '../players/command-targets';
import type { ServerServices } from '../servers/servers';

/** What a purge would take from each server, by the mirror, and the purges so far. */
export async function readPurges(queries: Queries, item: string, among?: readonly string[]) {
  const servers = await queries.servers.list(among);
  const counts = await queries.holders.count({ by: 'item', key: item, withCopies: true });
  const held = servers.map((server) => {
    const { id, name } = server;
    const { items = 0, holders = 0 } = counts.find(({ serverId }) => serverId === id) ?? {};
    return { serverId: id, name, items, holders, isForeign: runsOtherInventory(server) };
  });
  const rows = await queries.recoveries.list({ type: 'purge', subject: item });
  const { horizon } = await readRetention(queries);
  const purges = await Promise.all(
    onlyOn(among, rows).map(async (row) => ({
      ...row,
      isPruned: row.createdAt < horizon && (row.state === 'purged' || row.state === 'undone'),
      serverName: servers.find(({ id }) => id === row.serverId)?.name ?? '',
      ...(await queries.recoveries.tally(row.id, UNCLAIMED_PREFIX)),
    })),
  );
  return { held, purges };
}

/** The caller picks `id`, so that a double click or a retried request purges once. */
export type PurgeRequest = { id: string; item: string; serverIds: string[]; reason: string };

export async function startPurge(
  { db, changes, agents }: ServerServices,
  actor: Actor,
  { id: requestId, item, serverIds, reason }: PurgeRequest,
): Promise<void> {
  await db.transaction(async (queries) => {
    const { held } = await readPurges(queries, item);
    for (const serverId of serverIds) {
      await requirePermissionOn(queries, actor, 'inventories.purge', serverId);
      const id = `${requestId}-${serverId}`;
      const earlier = await queries.recoveries.find(id);
      if (earlier?.subject === item) continue;
      if (earlier) throw new UserError('conflict', 'Another purge has this id.');
      const server = held.find((each) => each.serverId === serverId);
      if (!server) throw new UserError('not_found', 'There is no such server.');
      const purge = { serverId, type: 'purge', subject: item } as const;
      const states = ['purging', 'stopping', 'undoing'] as const;
      if ((await queries.recoveries.list({ ...purge, states: [...states] })).length > 0) {
        const message = `On "${server.name}", "${item}" is still being purged or given back.`;
        throw new UserError('refused', message);
      }
      const decision = { staff: actor.name, reason, createdAt: Date.now() };
      await queries.recoveries.add({ ...purge, ...decision, id, state: 'purging' });
      const after = { server: server.name, items: server.items, holders: server.holders, reason };
      await queries.audit.record(actor, [
        { action: 'inventory.purge', targetKind: 'item', targetKey: item, after },
      ]);
    }
  });
  changes.announce('recoveries', 'audit');
  for (const serverId of serverIds) agents.deliverCommands(serverId);
}

export async function undoPurge(
  { db, changes, agents }: ServerServices,
  actor: Actor,
  { id, reason }: { id: string; reason: string },
): Promise<void> {
  const serverId = await db.transaction(async (queries) => {
    const { recoveries, servers, audit } = queries;
    const purge = await recoveries.find(id);
    if (purge?.type !== 'purge') throw new UserError('not_found', 'There is no such purge.');
    if (purge.state === 'purged') {
      await requireKept(queries, purge.createdAt, 'what this purge took is no longer known');
    }
    const since = { serverId: purge.serverId, at: purge.createdAt };
    await requireNoGapSince(queries, since, 'what this purge took may have been given back');
    const to = { state: 'stopping', staff: actor.name, reason } as const;
    if (!(await recoveries.move(id, ['purging', 'purged'], to))) {
      throw new UserError('refused', `${purge.staff} has undone this purge already.`);
    }
    const after = { server: (await servers.find(purge.serverId))?.name, reason };
    await audit.record(actor, [
      { action: 'inventory.undoPurge', targetKind: 'item', targetKey: purge.subject, after },
    ]);
    return purge.serverId;
  });
  changes.announce('recoveries', 'audit');
  agents.deliverCommands(serverId);
}
