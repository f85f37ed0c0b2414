import type { StoreQuery } from '@hotdrop/core/protocol';
import type { Actor } from '../auth/actor';
import { UserError } from '../errors';
import { auditLook } from '../inspection/looking';
import { askServer, requireOnline } from '../servers/asking';
import { requireServer, type ServerServices } from '../servers/servers';

/** Checked first, so that the audit log has no look that could not have seen anything. */
async function requireOnlineServer({ db, agents }: ServerServices, serverId: string) {
  const server = await requireServer(db, serverId);
  requireOnline(agents, server);
  return server;
}

export async function listCollections(services: ServerServices, actor: Actor, serverId: string) {
  const server = await requireOnlineServer(services, serverId);
  await auditLook(services, actor, {
    action: 'look.store',
    targetKind: 'server',
    targetKey: server.name,
  });
  return (await askServer(services.agents, server, 'storeCollections', {})).collections;
}

export async function queryCollection(
  services: ServerServices,
  actor: Actor,
  { serverId, ...request }: StoreQuery & { serverId: string },
) {
  const server = await requireOnlineServer(services, serverId);
  // Without the paging, so that all pages of one query are one look.
  const { database, collection, skip: _skip, limit: _limit, ...texts } = request;
  await auditLook(services, actor, {
    action: 'look.collection',
    targetKind: 'collection',
    targetKey: `${database}.${collection}`,
    after: { server: server.name, ...texts },
  });
  const page = await askServer(services.agents, server, 'storeQuery', request);
  if (!page.ok) throw new UserError('invalid', page.refusal);
  return page;
}
