import { type Change, type DocumentRef, documentId } from '@hotdrop/core/content';
import {
  CHECKS,
  type Check,
  type Circumstances,
  checkChanges,
  checkHealth,
  type Finding,
} from '@hotdrop/core/health';
import type { Queries } from '@hotdrop/db';

// Reads all content, so for all but a small catalogue it runs as a job.

export const MAX_LISTED_PER_CHECK = 2000;

/** Stored drafts, and edits that are not saved yet. */
export type Proposed = { drafts: DocumentRef[]; changes: Change[] };

/** `unlisted` counts the open findings beyond the most that one check lists. */
export type Examination = { findings: Finding[]; unlisted: Partial<Record<Check, number>> };

async function circumstancesOf({ health, servers }: Queries, now: number): Promise<Circumstances> {
  const setups = (await servers.list()).flatMap((it) => (it.simulated ? [] : (it.setup ?? [])));
  return {
    now,
    seenItems: new Set(await health.seenItems()),
    retiredItems: new Set((await health.retired()).map(({ key }) => key)),
    images: new Set(await health.imageHashes()),
    // Only the built-in inventory is known to have none.
    hasImageFolder: setups.length === 0 || setups.some(({ uncatalogued }) => uncatalogued !== null),
  };
}

/** Dismissed findings have room of their own, so that dismissing brings on those that were left off. */
async function listed({ health }: Queries, all: Finding[]): Promise<Examination> {
  const dismissed = new Set((await health.dismissals()).map(({ findingId }) => findingId));
  const examination: Examination = { findings: [], unlisted: {} };
  for (const check of CHECKS) {
    const own = all.filter((finding) => finding.check === check);
    const open = own.filter(({ id }) => !dismissed.has(id));
    const closed = own.filter(({ id }) => dismissed.has(id));
    for (const some of [open, closed]) {
      examination.findings.push(...some.slice(0, MAX_LISTED_PER_CHECK));
    }
    if (open.length > MAX_LISTED_PER_CHECK) {
      examination.unlisted[check] = open.length - MAX_LISTED_PER_CHECK;
    }
  }
  return examination;
}

async function changesOf({ documents }: Queries, { drafts, changes }: Proposed) {
  const chosen = new Set(drafts.map(documentId));
  const rows = chosen.size > 0 ? await documents.drafts() : [];
  const stored = rows.filter((row) => chosen.has(documentId(row)));
  return [...stored.map(({ kind, key, draft }) => ({ kind, key, data: draft })), ...changes];
}

/** The published content, or with `proposed`, what publishing that would newly cause. */
export async function examine(queries: Queries, now: number, proposed?: Proposed) {
  const published = await queries.documents.allPublished();
  const circumstances = await circumstancesOf(queries, now);
  const findings = proposed
    ? checkChanges(published, await changesOf(queries, proposed), circumstances)
    : checkHealth(published, circumstances);
  return listed(queries, findings);
}
