import type { CommandOutcome } from '@hotdrop/core/protocol';
import type { Queries, ServerRow } from '@hotdrop/db';
import type { AgentChannel } from '../agents/channel';
import type { Actor } from '../auth/actor';
import { storeGiven } from '../economy/given';
import type { ServerServices } from '../servers/servers';
import type { Services } from '../services';

// What a backup has as still to be done may have happened since, or have been called off.

/** Staff read these, and the database finds held commands by them, so their wording is fixed. */
export const HELD = {
  unasked: 'Held since a backup was restored, until its server says whether it ran.',
  notRun: 'It has not run, but may have been cancelled after the backup that was restored.',
  forgotten: 'It may have run after the backup that was restored. Its server cannot tell any more.',
  proposal: 'A backup was restored. This may have been carried out, or stopped, after that backup.',
} as const;

const PER_MESSAGE = 500;
/** The two machines' clocks need not agree. */
const CLOCK_MARGIN_MS = 24 * 60 * 60_000;

/** `later` is a database that went on from the backup, and so knows what became of them. */
export async function holdCommands(queries: Queries, serverId: string, later?: Queries) {
  const unknown: string[] = [];
  for (const { id, state } of await queries.catchingUp.openCommands(serverId)) {
    const since = (await later?.commands.find(id))?.state;
    if (since === 'cancelled') await queries.commands.move(id, [state], 'cancelled');
    else if (since !== 'waiting') unknown.push(id);
  }
  await queries.catchingUp.hold(unknown, HELD.unasked);
  return unknown.length;
}

async function resolve(
  queries: Queries,
  server: ServerRow,
  command: { id: string; outcome: CommandOutcome },
) {
  await queries.catchingUp.resolve(command.id, command.outcome);
  // If its journal entry is in the gap, a spawn's reversal has only the outcome to go by.
  const isTold = (await queries.commands.find(command.id))?.given;
  if (!isTold) await storeGiven(queries, server, [{ command }]);
}

/** A grant's command has its proposal's id, so the agent knows whether it was approved and ran. */
async function askAboutGrants({ db, changes }: Services, serverId: string, channel: AgentChannel) {
  for (const proposal of await db.catchingUp.proposalsVoidedWith(HELD.proposal)) {
    const { id, subject, proposer } = proposal;
    if (subject.type !== 'command' || subject.request.serverId !== serverId) continue;
    const [known] = (await channel.ask('outcomes', { ids: [id] })).outcomes;
    if (!known) continue;
    await db.transaction(async ({ proposals, commands }) => {
      await proposals.move(id, 'voided', { state: 'done', remark: null, needsAttention: false });
      await commands.add({ ...subject.request, staff: proposer.name });
      await commands.settle(serverId, id, known.outcome);
    });
    changes.announce('reviews', 'commands');
  }
}

/** Asks a server what became of its held commands. None of them runs by being asked about. */
export async function askAboutHeld(services: Services, server: ServerRow, channel: AgentChannel) {
  const { db, changes } = services;
  await askAboutGrants(services, server.id, channel);
  for (;;) {
    const held = await db.catchingUp.held(HELD.unasked, server.id, PER_MESSAGE);
    if (held.length === 0) return;
    const { outcomes, keptMs } = await channel.ask('outcomes', { ids: held.map(({ id }) => id) });

    await db.transaction(async (queries) => {
      const [loss] = await queries.recoveries.list({ serverId: server.id, type: 'lostStore' });
      const knownSince = Math.max(Date.now() - keptMs + CLOCK_MARGIN_MS, loss?.createdAt ?? 0);
      const ids = (isKnown: boolean) =>
        held.filter(({ createdAt }) => createdAt > knownSince === isKnown).map(({ id }) => id);
      await queries.catchingUp.hold(ids(true), HELD.notRun);
      await queries.catchingUp.hold(ids(false), HELD.forgotten);
      for (const command of outcomes) await resolve(queries, server, command);
    });
    changes.announce('commands', 'backups');
  }
}

/** Sends or cancels all that certainly have not run. They keep their ids, so none can run twice. */
export async function decideHeld(
  { db, changes, agents }: ServerServices,
  actor: Actor,
  to: 'waiting' | 'cancelled',
) {
  const released = await db.transaction(async ({ catchingUp, audit }) => {
    const rows = await catchingUp.release(HELD.notRun, to);
    const action = to === 'waiting' ? 'backup.sendHeld' : 'backup.cancelHeld';
    const target = { targetKind: 'setting', targetKey: 'Backups' };
    if (rows.length > 0) {
      await audit.record(actor, [{ action, ...target, after: { commands: rows.length } }]);
    }
    return rows;
  });
  changes.announce('commands', 'backups', 'audit');
  for (const id of new Set(released.map(({ serverId }) => serverId))) agents.deliverCommands(id);
  return { commands: released.length };
}
