import { moneyRefusal } from '@hotdrop/core/characters';
import { jsonEquals } from '@hotdrop/core/content';
import { COMMAND_PERMISSIONS, type CommandAction } from '@hotdrop/core/protocol';
import type { CharacterRef, CommandRow, ProposalState, Queries } from '@hotdrop/db';
import { type Actor, requirePermission } from '../auth/actor';
import { fieldError, UserError } from '../errors';
import { sha256 } from '../hashing';
import { cancelCommand, issueCommand, type Vetting } from '../players/commands';
import { withdraw } from '../review/deciding';
import type { ServerServices } from '../servers/servers';
import { actionOf, describeGift } from '../spawning/gifts';
import { ApiError } from './errors';
import type { KeyActor } from './key-actors';

/** Keeps staff's own commands out of a key's reach. */
const ID_PREFIX = 'api_';

type Gift =
  | { type: 'item' | 'pack' | 'case'; key: string; count: number }
  | { type: 'money'; account: string; amount: number };

type GrantRequest = CharacterRef & { gift: Gift; reason: string };

type Grant = Pick<
  CommandRow,
  'id' | 'serverId' | 'characterId' | 'action' | 'reason' | 'createdAt' | 'settledAt'
> & {
  state: CommandRow['state'] | 'awaiting_approval' | 'rejected';
  problem: { code: string; message: string } | null;
};

const STATES_BEFORE_A_COMMAND: Record<ProposalState, Grant['state']> = {
  waiting: 'awaiting_approval',
  scheduled: 'awaiting_approval',
  rejected: 'rejected',
  withdrawn: 'cancelled',
  voided: 'failed',
  failed: 'failed',
  done: 'done',
};

/** A grant is a command, and before that a proposal with the same id, if it has to be approved. */
async function findGrant({ proposals, commands }: Queries, id: string): Promise<Grant | undefined> {
  // In this order, an approval between the two reads cannot show as done before it is.
  const proposal = await proposals.find(id);
  const command = await commands.find(id);
  if (command) {
    const { outcome } = command;
    const problem =
      outcome && outcome.state !== 'done' ? { code: outcome.state, ...outcome } : null;
    return { ...command, problem };
  }
  if (proposal?.subject.type !== 'command' || proposal.state === 'done') return undefined;
  const { subject, state, remark, createdAt, settledAt } = proposal;
  return {
    ...subject.request,
    characterId: subject.request.characterId ?? null,
    state: STATES_BEFORE_A_COMMAND[state],
    problem: remark ? { code: state, message: remark } : null,
    createdAt,
    settledAt,
  };
}

export async function readGrant(queries: Queries, actor: Actor, id: string): Promise<Grant> {
  const grant = id.startsWith(ID_PREFIX) ? await findGrant(queries, id) : undefined;
  if (!grant) throw new UserError('not_found', 'There is no such grant.');
  requirePermission(actor, COMMAND_PERMISSIONS[grant.action.type], grant);
  return grant;
}

function commandActionOf(gift: Gift): CommandAction {
  if (gift.type === 'money') return { ...gift, type: 'giveMoney' };
  const { type, key, count } = gift;
  return type === 'item' ? { type: 'give', item: key, count } : actionOf({ type, key, count });
}

function vetting({ gift, ...recipient }: GrantRequest, action: CommandAction): Vetting {
  return async (queries, server) => {
    if (gift.type === 'money') {
      const profile = (await queries.characters.find(recipient))?.profile;
      const refusal = profile && moneyRefusal(profile, gift.account, gift.amount);
      if (refusal) throw fieldError('gift', refusal.message);
    } else if (gift.type !== 'item') {
      await describeGift(queries, server, { ...gift, type: gift.type });
    }
    return { action: `player.${action.type}`, after: action };
  };
}

/**
 * The command's id follows from the two keys. So the transaction that stores the command is also
 * what uses up the idempotency key, and a request that is refused leaves it free.
 */
export async function grant(
  services: ServerServices,
  actor: KeyActor,
  idempotencyKey: string,
  request: GrantRequest,
): Promise<Grant> {
  const { db } = services;
  const { serverId, characterId, reason } = request;
  const id = ID_PREFIX + sha256(`${actor.id}:${idempotencyKey}`).slice(0, 40);
  const action = commandActionOf(request.gift);
  try {
    const command = { id, serverId, characterId, action, reason };
    await issueCommand(services, actor, command, vetting(request, action));
  } catch (error) {
    // For a key that has been used, the answer is in what it was used for.
    if (!(await findGrant(db, id))) throw error;
  }

  const stored = await readGrant(db, actor, id);
  const first = [stored.serverId, stored.characterId, stored.action, stored.reason];
  if (jsonEquals(first, [serverId, characterId, action, reason])) return stored;
  const message = `This Idempotency-Key has been used for another request: grant ${id}.`;
  throw new ApiError('idempotency_key_reused', message);
}

/** Cancelling again is no error, since a caller who missed the answer has to ask again. */
export async function cancelGrant(services: ServerServices, actor: Actor, id: string) {
  const { state } = await readGrant(services.db, actor, id);
  if (state === 'awaiting_approval') await withdraw(services, actor, id);
  else if (state === 'waiting') await cancelCommand(services, actor, id);
  else if (state !== 'cancelled') {
    throw new UserError(
      'refused',
      `Only a grant that waits can be cancelled. This one is ${state}.`,
    );
  }
  return readGrant(services.db, actor, id);
}
