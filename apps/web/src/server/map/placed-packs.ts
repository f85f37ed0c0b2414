import { packKey } from '@hotdrop/core/packs';
import type { PackAction } from '@hotdrop/core/protocol';
import type { Queries } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { UserError } from '../errors';
import { issueCommand } from '../players/commands';
import { heldItemsOn } from '../players/held-items';
import type { ServerServices } from '../servers/servers';
import { describePack, requireServings } from '../spawning/gifts';

type Request = { id: string; serverId: string; reason: string };
type Spot = Omit<Extract<PackAction, { type: 'placePack' }>, 'type' | 'item'>;

export async function listPlacedPacks(queries: Queries) {
  const rows = await queries.placedPacks.list();
  const labelled = [];
  for (const server of await queries.servers.list()) {
    const own = rows.filter(({ serverId }) => serverId === server.id);
    const keys = new Set(own.map(({ pack }) => packKey(pack.item)));
    const items = await heldItemsOn(queries, server, [...keys]);
    for (const row of own) {
      const key = packKey(row.pack.item);
      labelled.push({ ...row, label: String(items.get(key)?.data.label ?? key) });
    }
  }
  return labelled;
}

/** `key` is the item that the pack holds, and `servings` what staff confirmed. */
export function placePack(
  services: ServerServices,
  actor: Actor,
  {
    id,
    serverId,
    reason,
    key,
    servings,
    ...spot
  }: Request & Spot & { key: string; servings: number },
) {
  const action = { type: 'placePack', item: key, ...spot } as const;
  return issueCommand(
    services,
    actor,
    { id, serverId, reason, action },
    async (queries, server) => {
      const pack = await describePack(queries, server, key);
      requireServings(pack.servings, servings);
      const after = { ...spot, servings };
      return { action: 'map.placePack', targetKind: 'item', targetKey: key, after };
    },
  );
}

export function removePack(
  services: ServerServices,
  actor: Actor,
  { packId, ...request }: Request & { packId: string },
) {
  const action = { type: 'removePack', packId } as const;
  return issueCommand(services, actor, { ...request, action }, async ({ placedPacks }, server) => {
    const before = await placedPacks.find(server.id, packId);
    if (!before) throw new UserError('not_found', `"${server.name}" no longer has that pack.`);
    return { action: 'map.removePack', targetKind: 'item', targetKey: before.item, before };
  });
}
