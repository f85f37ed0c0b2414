import type { ProposalRow, Queries } from '@hotdrop/db';
import type { App } from '../app';
import { SYSTEM_ACTOR } from '../auth/actor';
import type { Chore } from '../chores/chore';
import { ContentEdit } from '../content/edit';
import { createRelease } from '../content/releases';
import { UserError } from '../errors';
import { enterCommand } from '../players/commands';
import { enterSpawn } from '../spawning/spawns';
import { actorBehind } from './people';
import { reviewEvent } from './proposals';

async function perform(queries: Queries, proposal: ProposalRow): Promise<void> {
  const { id, subject, note } = proposal;
  const actor = await actorBehind(queries, proposal.proposer);
  if (subject.type === 'command') {
    await enterCommand(queries, actor, subject.request, async () => subject.event, proposal);
  } else if (subject.type === 'spawn') {
    await enterSpawn(queries, actor, subject.request, proposal);
  } else {
    const edit = new ContentEdit(queries, actor);
    const frozen = await queries.proposals.changes(id);
    await edit.load(frozen);
    const changes = frozen.map(({ kind, key, after }) => ({ kind, key, data: after }));
    const details = { note, restores: subject.restores, skipsReview: true };
    const { release } = await createRelease(edit, changes, details);
    await edit.store();
    await queries.proposals.move(id, 'done', { release });
  }
}

async function fail({ db, log }: App, proposal: ProposalRow, error: unknown, now: number) {
  const isRefusal = error instanceof UserError;
  if (!isRefusal) log.error(`Could not carry out "${proposal.title}"`, error);
  const remark = isRefusal
    ? error.message
    : 'Something went wrong. The console of Hotdrop has the cause.';
  await db.transaction(async ({ proposals, audit }) => {
    const failure = { state: 'failed', remark, needsAttention: true, settledAt: now } as const;
    if (!(await proposals.move(proposal.id, 'scheduled', failure))) return;
    await audit.record(SYSTEM_ACTOR, [reviewEvent('fail', proposal, { remark })]);
  });
}

/** It becomes done in the transaction of its effect, so it happens once, whoever else tries. */
export async function carryOut(app: App, proposal: ProposalRow, now: number): Promise<void> {
  const { id, subject } = proposal;
  try {
    await app.db.transaction(async (queries) => {
      const isOurs = await queries.proposals.move(id, 'scheduled', {
        state: 'done',
        settledAt: now,
      });
      if (isOurs) await perform(queries, proposal);
    });
  } catch (error) {
    await fail(app, proposal, error, now);
  }
  app.changes.announce('reviews', 'audit', subject.type === 'release' ? 'content' : 'commands');
  if (subject.type !== 'release') app.agents.deliverCommands(subject.request.serverId);
}

export const carryOutProposals: Chore = {
  name: 'carry out what is scheduled',
  everyMs: 1000,
  async run(app, now, signal) {
    for (const proposal of await app.db.proposals.due(now)) {
      if (!signal.aborted) await carryOut(app, proposal, now);
    }
  },
};
