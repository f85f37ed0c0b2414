import { WEBHOOK_TOPIC_NAMES } from '@hotdrop/core/automation';
import type { Queries } from '@hotdrop/db';
import { type Actor, SYSTEM_ACTOR } from '../auth/actor';
import { reviewEvent } from '../review/proposals';
import type { Services } from '../services';
import { SOURCES } from '../webhooks/sources';
import { BACKUP_MARK } from './files';
import { openGapOf, replaceOpenGap } from './gaps';
import { HELD, holdCommands } from './held-commands';

export async function takenAtOf({ settings }: Queries): Promise<number | undefined> {
  const takenAt = (await settings.read(BACKUP_MARK))?.takenAt;
  return typeof takenAt === 'number' ? takenAt : undefined;
}

/** Whether `other` holds all of the backup's past, and not some earlier or separate one. */
export async function wentOnFrom(other: Queries, backup: Queries): Promise<boolean> {
  const last = await backup.catchingUp.auditMark();
  return last !== undefined && (await other.catchingUp.auditMark(last.id))?.at === last.at;
}

/** Game servers and shops have today's secrets, and one that was revoked must stay so. */
async function keepSecrets({ servers, apiKeys }: Queries, later: Queries): Promise<void> {
  for (const server of (await later.servers.list()).filter(({ simulated }) => !simulated)) {
    const { id, tokenHash } = server;
    if (await servers.find(id)) await servers.update(id, { tokenHash });
    else await servers.add({ ...server, isMirrorWhole: false });
  }
  for (const key of await later.apiKeys.list()) {
    if (await apiKeys.find(key.id)) await apiKeys.update(key.id, { revokedAt: key.revokedAt });
    else await apiKeys.add(key);
  }
}

async function voidProposals({ proposals, audit }: Queries, later?: Queries): Promise<number> {
  const remark = HELD.proposal;
  const voided = { state: 'voided', remark, needsAttention: true, settledAt: Date.now() } as const;
  let count = 0;
  for (const proposal of await proposals.open()) {
    if ((await later?.proposals.find(proposal.id))?.state === proposal.state) continue;
    await proposals.move(proposal.id, proposal.state, voided);
    await audit.record(SYSTEM_ACTOR, [reviewEvent('void', proposal, { remark })]);
    count += 1;
  }
  return count;
}

/** Discord has had all of it already. */
async function silenceWebhooks(queries: Queries): Promise<void> {
  for (const { id, cursors } of await queries.webhooks.list()) {
    for (const topic of WEBHOOK_TOPIC_NAMES.filter((name) => name in cursors)) {
      cursors[topic] = await SOURCES[topic].start(queries);
    }
    await queries.webhooks.update(id, { cursors });
    await queries.webhooks.failWaiting(id, 'Not sent again after a backup was restored.');
  }
}

type Resumption = { actor: Actor; takenAt: number; later?: Queries };

/** Turns a backup into a database that can go live without doing anything a second time. */
export async function resume(queries: Queries, { actor, takenAt, later }: Resumption) {
  if (later) await keepSecrets(queries, later);
  let commands = 0;
  for (const { id: serverId, storeId } of await queries.servers.list()) {
    commands += await holdCommands(queries, serverId, later);
    const hasTold = storeId ?? (await later?.servers.find(serverId))?.storeId;
    if (!hasTold || (await openGapOf(queries, serverId))) continue;
    await replaceOpenGap(queries, serverId, {
      serverId,
      from: takenAt,
      to: null,
      isCertain: false,
    });
  }
  const proposals = await voidProposals(queries, later);
  await silenceWebhooks(queries);
  await queries.catchingUp.endSessionsAndInvitations();

  await queries.settings.write(BACKUP_MARK, {});
  const targetKey = new Date(takenAt).toISOString();
  await queries.audit.record(actor, [
    { action: 'backup.restore', targetKind: 'backup', targetKey, after: { commands, proposals } },
  ]);
  return { commands, proposals };
}

/** At start, before any agent or chore can act on it. */
export async function resumeIfBackup({ db }: Services): Promise<void> {
  if ((await takenAtOf(db)) === undefined) return;
  await db.transaction(async (queries) => {
    const takenAt = await takenAtOf(queries);
    if (takenAt !== undefined) await resume(queries, { actor: SYSTEM_ACTOR, takenAt });
  });
}
