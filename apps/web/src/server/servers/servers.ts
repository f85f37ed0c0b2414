import { onlyOn } from '@hotdrop/core/access';
import type { ContentHead, Setup } from '@hotdrop/core/protocol';
import type { AuditEvent, Queries, ServerRow } from '@hotdrop/db';
import type { AgentHub } from '../agents/hub';
import type { Actor } from '../auth/actor';
import { fieldError, UserError } from '../errors';
import type { Services } from '../services';
import { newServerId, newToken } from './tokens';

export type ServerServices = Services & { agents: AgentHub };
export type ServerSettings = Pick<ServerRow, 'name' | 'mode'>;
export type ServerState = 'never_connected' | 'offline' | 'syncing' | 'live';

function stateOf({ receipt }: ServerRow, connected: boolean, head: ContentHead): ServerState {
  if (!connected) return receipt ? 'offline' : 'never_connected';
  return receipt?.release === head.release && receipt.hash === head.hash ? 'live' : 'syncing';
}

async function serverViewer({ db, agents }: ServerServices) {
  const head = await db.releases.head();
  const online = await db.characters.onlineCounts();
  const view = (row: ServerRow) => {
    const { tokenHash: _secret, lacksRetired: _internal, ...shown } = row;
    const state = stateOf(row, agents.isConnected(row.id), head);
    return { ...shown, state, playersOnline: online.get(row.id) ?? 0 };
  };
  return { release: head.release, view };
}

function summaryOf({ framework, inventory, steps, differenceCount }: Setup) {
  const stepCounts = { urgent: 0, required: 0, optional: 0 };
  for (const { level } of steps) stepCounts[level] += 1;
  return { framework, inventory, stepCounts, differenceCount };
}

/** Every page loads this, so each set-up is cut down to a summary. */
export async function listServers(services: ServerServices, among?: readonly string[]) {
  const { release, view } = await serverViewer(services);
  const servers = (await services.db.servers.list(among)).map((row) => ({
    ...view(row),
    setup: row.setup && summaryOf(row.setup),
  }));
  return { release, servers, refusals: onlyOn(among, services.agents.refusals) };
}

export async function readServer(services: ServerServices, id: string) {
  const { view } = await serverViewer(services);
  return view(await requireServer(services.db, id));
}

export async function requireServer({ servers }: Queries, id: string): Promise<ServerRow> {
  const server = await servers.find(id);
  if (!server) throw new UserError('not_found', 'That server has been removed.');
  return server;
}

async function requireFreeName({ servers }: Queries, name: string, ownId?: string): Promise<void> {
  const others = (await servers.list()).filter(({ id, simulated }) => id !== ownId && !simulated);
  if (others.some((other) => other.name.toLowerCase() === name.toLowerCase())) {
    throw fieldError('name', 'Another server has this name');
  }
}

function event(action: string, before?: ServerSettings, after?: ServerSettings): AuditEvent[] {
  const settings = (server?: ServerSettings) => server && { name: server.name, mode: server.mode };
  const targetKey = (after ?? before)?.name ?? '';
  return [
    { action, targetKind: 'server', targetKey, before: settings(before), after: settings(after) },
  ];
}

/** The token is returned this once; only its hash is stored. */
export async function addServer(
  { db, changes }: Services,
  actor: Actor,
  { name, mode, simulated = false }: ServerSettings & { simulated?: boolean },
) {
  const id = newServerId();
  const { token, tokenHash } = newToken(id);
  await db.transaction(async (queries) => {
    if (!simulated) await requireFreeName(queries, name);
    await queries.servers.add({ id, name, mode, simulated, tokenHash, createdAt: Date.now() });
    await queries.audit.record(actor, event('server.add', undefined, { name, mode }));
  });
  changes.announce('servers', 'audit');
  return { id, token };
}

export async function updateServer(
  { db, changes, agents }: ServerServices,
  actor: Actor,
  { id, name, mode }: ServerSettings & { id: string },
) {
  const before = await db.transaction(async (queries) => {
    const server = await requireServer(queries, id);
    await requireFreeName(queries, name, id);
    if (server.simulated && mode !== 'preview') {
      throw fieldError(
        'mode',
        'The sandbox is always a preview server, so that Play shows drafts.',
      );
    }
    await queries.servers.update(id, { name, mode });
    await queries.audit.record(actor, event('server.update', server, { name, mode }));
    return server;
  });
  if (before.mode !== mode) agents.disconnect(id, `This server is now a ${mode} server.`);
  changes.announce('servers', 'players', 'audit');
}

export async function rotateToken(
  { db, changes, agents }: ServerServices,
  actor: Actor,
  id: string,
) {
  const { token, tokenHash } = newToken(id);
  await db.transaction(async (queries) => {
    const server = await requireServer(queries, id);
    if (server.simulated) throw new UserError('refused', 'The sandbox manages its own token.');
    await queries.servers.update(id, { tokenHash });
    await queries.audit.record(actor, event('server.rotateToken', server, server));
  });
  agents.disconnect(id, "This server's token was replaced in the dashboard.");
  changes.announce('servers', 'audit');
  return { token };
}

/** Also removes its players, mirror and ledger. The game server keeps its own state. */
export async function removeServer(
  { db, changes, agents }: ServerServices,
  actor: Actor,
  id: string,
) {
  await db.transaction(async (queries) => {
    const server = await requireServer(queries, id);
    await queries.servers.remove(id);
    await queries.audit.record(actor, event('server.remove', server));
  });
  agents.disconnect(id, 'This server was removed from the dashboard.');
  changes.announce('servers', 'players', 'commands', 'scriptItems', 'world', 'rewards', 'audit');
  changes.announce('inventories', 'recoveries', 'tallies', 'alerts');
}
