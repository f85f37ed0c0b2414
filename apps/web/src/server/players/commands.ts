import { jsonEquals } from '@hotdrop/core/content';
import { COMMAND_PERMISSIONS, type CommandAction } from '@hotdrop/core/protocol';
import type { AuditEvent, CommandRow, ProposalRow, Queries, ServerRow } from '@hotdrop/db';
import { type Actor, requirePermission } from '../auth/actor';
import { UserError } from '../errors';
import { type Granted, holdGrant } from '../review/grant-gate';
import { type Pending, requireOpen } from '../review/proposals';
import { grantValue } from '../review/worth';
import type { ServerServices } from '../servers/servers';
import type { Services } from '../services';
import { type CommandTarget, resolveTarget } from './command-targets';
import { requireOnServer } from './server-content';

/** The caller picks `id`, so that a double click or a retried request makes one command. */
export type CommandRequest = CommandTarget & { id: string; action: CommandAction; reason: string };

const editsProfile = ({ type }: CommandAction) => type === 'setGroup' || type === 'setMoney';

function requireStandalone({ name, setup }: ServerRow): void {
  if (setup?.framework.id === 'standalone') return;
  const keeper = setup?.framework.label ?? 'its framework';
  throw new UserError('refused', `On "${name}", jobs, gangs and money are set in ${keeper}.`);
}

async function requireObtainable(queries: Queries, server: ServerRow, action: CommandAction) {
  if (action.type !== 'give' && action.type !== 'addItems' && action.type !== 'rollLoot') return;
  const [field, kind, key] =
    action.type === 'rollLoot'
      ? ['table', 'lootTable', action.table]
      : ['item', 'item', action.item];
  await requireOnServer(queries, server, { kind, key }, field);
}

type Subject = Pick<CommandRow, 'serverId' | 'characterId' | 'inventoryId'>;

function auditTarget({ serverId, characterId, inventoryId }: Subject) {
  if (characterId !== null) return { targetKind: 'player', targetKey: characterId };
  if (inventoryId !== null) return { targetKind: 'inventory', targetKey: inventoryId };
  return { targetKind: 'server', targetKey: serverId };
}

function isRepeatOf(earlier: CommandRow | CommandRequest, request: CommandRequest): boolean {
  const [first, second] = [earlier, request].map(({ serverId, inventoryId, characterId, action }) =>
    JSON.parse(JSON.stringify([serverId, inventoryId ?? characterId ?? null, action])),
  );
  return jsonEquals(first, second);
}

/** Runs with the issuing, but not for a repeat. It may refuse, and says what the audit log keeps. */
export type Vetting = (
  queries: Queries,
  server: ServerRow,
) => Promise<Partial<AuditEvent> & Pick<AuditEvent, 'action'>>;

function grantTitle(action: CommandAction, recipient: string): string {
  const amount = (count: number) => count.toLocaleString('en');
  switch (action.type) {
    case 'give':
    case 'addItems':
      return `Give ${amount(action.count)} × ${action.item} to ${recipient}`;
    case 'rollLoot':
      return `Roll ${action.table} for ${recipient}`;
    case 'giveMoney':
      return `Give ${amount(action.amount)} ${action.account} to ${recipient}`;
    case 'setMoney':
      return `Set ${action.account} of ${recipient} to ${amount(action.balance)}`;
    case 'placePack':
      return `Place a pack of ${action.item}`;
    default:
      return `Edit an item of ${recipient}`;
  }
}

/** Stores a new command, or a proposal in its place. */
export async function enterCommand(
  queries: Queries,
  actor: Actor,
  request: CommandRequest,
  vet?: Vetting,
  approved?: ProposalRow,
): Promise<Pending | undefined> {
  const { id, serverId, inventoryId = null, action, reason } = request;
  requirePermission(actor, COMMAND_PERMISSIONS[action.type], { serverId });
  const { server, characterId, awaitsHolder } = await resolveTarget(queries, request, action);
  if (editsProfile(action)) requireStandalone(server);
  await requireObtainable(queries, server, action);
  const event = (await vet?.(queries, server)) ?? {
    action: `player.${action.type}`,
    after: action,
  };
  const holder =
    characterId === null ? undefined : await queries.characters.find({ serverId, characterId });

  const grant = {
    subject: { type: 'command', request, event } as const,
    title: grantTitle(action, holder?.name ?? inventoryId ?? server.name),
    worth: await grantValue(queries, server, { action, characterId }),
  };
  const proposal = await holdGrant(queries, actor, grant, approved);
  if (proposal) return proposal;

  const subject = { serverId, characterId, inventoryId };
  await queries.commands.add({ id, ...subject, awaitsHolder, action, reason, staff: actor.name });
  const after = {
    ...event.after,
    server: server.name,
    ...(holder && { player: holder.name }),
    reason,
  };
  await queries.audit.record(actor, [{ ...auditTarget(subject), ...event, after }]);
  return undefined;
}

export async function issueCommand(
  { db, changes, agents }: ServerServices,
  actor: Actor,
  request: CommandRequest,
  vet?: Vetting,
): Promise<Granted> {
  const { id, serverId, action } = request;
  requirePermission(actor, COMMAND_PERMISSIONS[action.type], { serverId });
  const proposal = await db.transaction(async (queries) => {
    const earlier = await queries.commands.find(id);
    if (earlier && isRepeatOf(earlier, request)) return undefined;
    const held = await queries.proposals.find(id);
    if (held?.subject.type === 'command' && isRepeatOf(held.subject.request, request)) {
      return requireOpen(held);
    }
    if (earlier || held) throw new UserError('conflict', 'Another command has this id.');
    return enterCommand(queries, actor, request, vet);
  });
  changes.announce(proposal ? 'reviews' : 'commands', 'audit');
  agents.deliverCommands(serverId);
  return { id, proposal };
}

export async function readCommand({ commands }: Queries, id: string): Promise<CommandRow> {
  const command = await commands.find(id);
  if (!command) throw new UserError('not_found', 'There is no such command.');
  return command;
}

function moveEvent(name: string, command: CommandRow, to: CommandRow['state']): AuditEvent[] {
  const { action, state } = command;
  // A restore holds whole inventories, which have no place in the log.
  const summary = action.type === 'restore' ? { type: action.type, at: action.at } : action;
  const [before, after] = [state, to].map((each) => ({ ...summary, state: each }));
  return [{ action: name, ...auditTarget(command), before, after }];
}

export async function cancelCommand({ db, changes }: Services, actor: Actor, id: string) {
  await db.transaction(async (queries) => {
    const command = await readCommand(queries, id);
    const { action, state } = command;
    requirePermission(actor, COMMAND_PERMISSIONS[action.type], command);
    if (!(await queries.commands.move(id, ['waiting'], 'cancelled'))) {
      const why = state === 'cancelled' ? 'is cancelled already' : 'has reached the game server';
      throw new UserError('refused', `This command ${why}, so it cannot be cancelled.`);
    }
    await queries.audit.record(actor, moveEvent('player.cancelCommand', command, 'cancelled'));
  });
  changes.announce('commands', 'audit');
}

/** Staff have looked at whether it happened. Nothing changes on the game server. */
export async function markChecked({ db, changes }: Services, actor: Actor, id: string) {
  await db.transaction(async (queries) => {
    const command = await readCommand(queries, id);
    requirePermission(actor, 'players.give', command);
    if (!(await queries.commands.move(id, ['needs_checking'], 'checked'))) {
      const why = command.state === 'checked' ? 'has been checked already' : 'needs no checking';
      throw new UserError('refused', `This command ${why}.`);
    }
    await queries.audit.record(actor, moveEvent('player.checkCommand', command, 'checked'));
  });
  changes.announce('commands', 'audit');
}
