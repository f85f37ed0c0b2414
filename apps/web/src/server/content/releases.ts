import { gapForDocument } from '@hotdrop/core/access';
import {
  type Change,
  type DocumentRef,
  documentId,
  jsonEquals,
  updateContentHash,
} from '@hotdrop/core/content';
import { describeDocument } from '@hotdrop/core/kinds';
import type { Queries, ReleaseChange } from '@hotdrop/db';
import { type Actor, describeGap, requirePermission } from '../auth/actor';
import { UserError } from '../errors';
import type { Pending } from '../review/proposals';
import { holdRelease, type ReleaseDetails } from '../review/release-gate';
import { voidRollbacks } from '../review/voiding';
import type { Services } from '../services';
import { type ContentEdit, editContent } from './edit';
import { findDanglingReferences } from './references';
import { requireVersions, type VersionedRef } from './versions';

const DOCUMENTS_NAMED_IN_AUDIT = 20;

/** Without a `release` it either waits as a `proposal`, or would have changed nothing. */
export type Published = { release: number | null; proposal?: Pending };

/** Releases changes to loaded documents. It is the only way to, so review cannot be avoided. */
export async function createRelease(
  edit: ContentEdit,
  wanted: Change[],
  details: ReleaseDetails & { skipsReview?: boolean },
): Promise<Published> {
  requirePermission(edit.actor, 'content.publish');
  const unique = new Map(wanted.map((change) => [documentId(change), change]));
  const changes = [...unique.values()].filter(
    (change) => !jsonEquals(edit.row(change).published, change.data),
  );
  if (changes.length === 0) return { release: null };
  for (const { kind, key, data } of changes) {
    const { published } = edit.row({ kind, key });
    const gap = gapForDocument(edit.actor, 'content.publish', kind, published, data);
    if (gap) throw new UserError('forbidden', await describeGap(edit.queries, gap));
  }

  const rows = changes.map((change) => edit.row(change));
  const dangling = await findDanglingReferences(edit.queries, changes, rows);
  const causes = dangling.map((each) => each.message);
  if (causes.length > 0) {
    const more = causes.length > 1 ? ` And ${causes.length - 1} more.` : '';
    throw new UserError('refused', `Nothing was published. ${causes[0]}${more}`, { causes });
  }

  const proposal = details.skipsReview ? undefined : await holdRelease(edit, changes, details);
  if (proposal) return { release: null, proposal };
  return { release: await addRelease(edit, changes, details) };
}

async function addRelease(edit: ContentEdit, changes: Change[], details: ReleaseDetails) {
  const { note, restores } = details;
  const head = await edit.queries.releases.head();
  const number = head.release + 1;
  let hash = head.hash;
  const history = changes.map((change): ReleaseChange => {
    const before = edit.row(change).published;
    hash = updateContentHash(hash, change, before, change.data);
    edit.setPublished(change, number);
    return { kind: change.kind, key: change.key, before, after: change.data };
  });

  const release = { number, hash, note, restores: restores ?? null, changeCount: changes.length };
  await edit.queries.releases.add(
    { ...release, author: edit.actor.name, createdAt: Date.now() },
    history,
  );
  const documents = changes.slice(0, DOCUMENTS_NAMED_IN_AUDIT).map(documentId);
  edit.audit({
    action: restores === undefined ? 'release.publish' : 'release.rollback',
    targetKind: 'release',
    targetKey: String(number),
    before: { release: head.release },
    after: { release: number, note, restores, changes: changes.length, documents },
  });
  await voidRollbacks(edit, number);
  return number;
}

export function releaseDrafts(edit: ContentEdit, refs: DocumentRef[], details: ReleaseDetails) {
  const drafts = refs.map((ref) => edit.row(ref)).filter((row) => row.hasDraft);
  const changes = drafts.map(({ kind, key, draft }) => ({ kind, key, data: draft }));
  return createRelease(edit, changes, details);
}

/**
 * Each draft carries the version that was reviewed, so a later edit cannot slip into a release.
 * With `at`, the release is scheduled for that time.
 */
export function publishDrafts(
  services: Services,
  actor: Actor,
  drafts: VersionedRef[],
  note: string,
  at?: number,
): Promise<Published> {
  return editContent(services, actor, async (edit) => {
    await requireVersions(edit, drafts);
    const held = await edit.queries.proposals.holding(drafts);
    const published = await releaseDrafts(edit, drafts, { note, at });
    // Otherwise "publish everything" would give away what is meant for later.
    const taken = held.find(({ proposal }) => proposal.id !== published.proposal?.id);
    if (taken) {
      const holder = `a release that ${taken.proposal.proposer.name} has proposed or scheduled`;
      const message = `${describeDocument(taken)} is part of ${holder}. Leave it out.`;
      throw new UserError('conflict', message);
    }
    if (published.release !== null || published.proposal) return published;
    throw new UserError('refused', 'These changes are published already.');
  });
}

/** The net effect of the releases after `from` up to `to`: one change for each document. */
export async function netChanges({ releases }: Queries, from: number, to: number) {
  const net = new Map<string, ReleaseChange>();
  for (const change of await releases.changesBetween(from, to)) {
    const earliest = net.get(documentId(change)) ?? change;
    net.set(documentId(change), { ...earliest, after: change.after });
  }
  return [...net.values()].filter(({ before, after }) => !jsonEquals(before, after));
}

/** What going back to the content of release `to` would change. */
export async function planRollback(queries: Queries, to: number) {
  const head = await queries.releases.head();
  if (to > head.release) throw new UserError('not_found', `There is no release ${to}.`);
  const since = await netChanges(queries, to, head.release);
  const changes = since.map((change) => ({
    ...change,
    before: change.after,
    after: change.before,
  }));
  return { from: head.release, changes };
}

/** Publishes the content of an earlier release as a new one. Drafts stay as they are. */
export function rollBack(
  services: Services,
  actor: Actor,
  { from, to, note, at }: { from: number; to: number; note: string; at?: number },
): Promise<Published> {
  return editContent(services, actor, async (edit) => {
    const plan = await planRollback(edit.queries, to);
    if (plan.from !== from) {
      throw new UserError('conflict', `Release ${plan.from} came out meanwhile. Review it first.`);
    }
    await edit.load(plan.changes);
    const changes = plan.changes.map(({ kind, key, after }) => ({ kind, key, data: after }));
    const published = await createRelease(edit, changes, { note, restores: to, at });
    if (published.release !== null || published.proposal) return published;
    throw new UserError('refused', `The content is already that of release ${to}.`);
  });
}
