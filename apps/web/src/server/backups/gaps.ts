import type { AgentRequests } from '@hotdrop/core/protocol';
import type { Queries, ServerRow } from '@hotdrop/db';
import * as z from 'zod';
import { UserError } from '../errors';
import type { Services } from '../services';
import { holdCommands } from './held-commands';

const SETTING = 'ledgerGaps';

const gapSchema = z.object({
  serverId: z.string(),
  from: z.number(),
  /** Null until the mirror is right again. */
  to: z.number().nullable(),
  /** Until its server has connected, it may turn out that nothing is missing. */
  isCertain: z.boolean(),
});

/** A time of which a server had told the dashboard, before the database went back to a backup. */
export type Gap = z.output<typeof gapSchema>;

export async function readGaps({ settings }: Queries): Promise<Gap[]> {
  return z.array(gapSchema).parse((await settings.read(SETTING))?.gaps ?? []);
}

const isOpenOn = (serverId: string) => (gap: Gap) => gap.serverId === serverId && gap.to === null;

export async function openGapOf(queries: Queries, serverId: string): Promise<Gap | undefined> {
  return (await readGaps(queries)).find(isOpenOn(serverId));
}

/** A server has one open gap at most. This takes its place, or without `gap` removes it. */
export async function replaceOpenGap(queries: Queries, serverId: string, gap?: Gap) {
  const others = (await readGaps(queries)).filter((each) => !isOpenOn(serverId)(each));
  await queries.settings.write(SETTING, { gaps: gap ? [...others, gap] : others });
}

/** `consequence` completes "…, so". */
export async function requireNoGapSince(
  queries: Queries,
  { serverId, at }: { serverId: string; at: number },
  consequence: string,
): Promise<void> {
  const isSince = (gap: Gap) => gap.serverId === serverId && (gap.to === null || at < gap.to);
  if (!(await readGaps(queries)).some(isSince)) return;
  const why = "This server's ledger has a gap since then, from a restored backup";
  throw new UserError('refused', `${why}, so ${consequence}.`);
}

type Hello = Pick<AgentRequests['hello'], 'reported' | 'hasTakenReturns'>;

async function compare(queries: Queries, server: ServerRow, { reported }: Hello) {
  const { id: serverId, storeId, lastSeenAt, createdAt } = server;
  const expected = await openGapOf(queries, serverId);
  const stored = reported && (await queries.servers.journalCursor(serverId, reported.run));
  const isBehind = reported && (stored ?? 0) < reported.sequence;
  // So that the same loss is not found again at the next hello.
  if (isBehind) await queries.servers.moveJournalCursor(serverId, reported.run, reported.sequence);

  if (expected?.isCertain) return true;
  // A store that is new here has told other dashboards, which is no loss.
  const isLoss = expected ? isBehind || !reported : isBehind && storeId !== null;
  if (!isLoss) {
    if (expected) await replaceOpenGap(queries, serverId);
    return false;
  }

  // Nobody ran `hotdrop restore`: the file was swapped, or the whole machine went back in time.
  if (!expected) await holdCommands(queries, serverId);
  const from = expected?.from ?? lastSeenAt ?? createdAt;
  await replaceOpenGap(queries, serverId, { serverId, from, to: null, isCertain: true });
  await queries.servers.update(serverId, { isMirrorWhole: false });
  return true;
}

/** Runs at hello, before anything is sent. Gives whether the dashboard lacks what it was told. */
export async function noteGap({ db, changes }: Services, server: ServerRow, hello: Hello) {
  const hasGap = await db.transaction((queries) => compare(queries, server, hello));
  changes.announce('backups');
  if (hasGap) changes.announce('commands', 'inventories');
  return hasGap;
}
