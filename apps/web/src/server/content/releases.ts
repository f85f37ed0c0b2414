import {
  type Change,
  type DocumentRef,
  documentId,
  jsonEquals,
  updateContentHash,
} from '@hotdrop/core/content';
import type { Queries, ReleaseChange } from '@hotdrop/db';
import { type Actor, requirePermission } from '../auth/actor';
import { UserError } from '../errors';
import type { Services } from '../services';
import { type ContentEdit, editContent } from './edit';
import { findDanglingReferences } from './references';
import { requireVersions, type VersionedRef } from './versions';

const DOCUMENTS_NAMED_IN_AUDIT = 20;

type ReleaseDetails = { note: string; restores?: number };

/** Releases changes to loaded documents. Returns its number, or null if nothing would change. */
export async function createRelease(
  edit: ContentEdit,
  wanted: Change[],
  { note, restores }: ReleaseDetails,
): Promise<number | null> {
  requirePermission(edit.actor, 'content.publish');
  const unique = new Map(wanted.map((change) => [documentId(change), change]));
  const changes = [...unique.values()].filter(
    (change) => !jsonEquals(edit.row(change).published, change.data),
  );
  if (changes.length === 0) return null;

  const rows = changes.map((change) => edit.row(change));
  const dangling = await findDanglingReferences(edit.queries, changes, rows);
  const causes = dangling.map((each) => each.message);
  if (causes.length > 0) {
    const more = causes.length > 1 ? ` And ${causes.length - 1} more.` : '';
    throw new UserError('refused', `Nothing was published. ${causes[0]}${more}`, { causes });
  }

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
  return number;
}

export function releaseDrafts(edit: ContentEdit, refs: DocumentRef[], note: string) {
  const drafts = refs.map((ref) => edit.row(ref)).filter((row) => row.hasDraft);
  const changes = drafts.map(({ kind, key, draft }) => ({ kind, key, data: draft }));
  return createRelease(edit, changes, { note });
}

/** Each draft carries the version that was reviewed, so a later edit cannot slip into a release. */
export function publishDrafts(
  services: Services,
  actor: Actor,
  drafts: VersionedRef[],
  note: string,
) {
  return editContent(services, actor, async (edit) => {
    await requireVersions(edit, drafts);
    const release = await releaseDrafts(edit, drafts, note);
    if (release === null) throw new UserError('refused', 'These changes are published already.');
    return { release };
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
  { from, to, note }: { from: number; to: number; note: string },
) {
  return editContent(services, actor, async (edit) => {
    const plan = await planRollback(edit.queries, to);
    if (plan.from !== from) {
      throw new UserError('conflict', `Release ${plan.from} came out meanwhile. Review it first.`);
    }
    await edit.load(plan.changes);
    const changes = plan.changes.map(({ kind, key, after }) => ({ kind, key, data: after }));
    const release = await createRelease(edit, changes, { note, restores: to });
    if (release === null) {
      throw new UserError('refused', `The content is already that of release ${to}.`);
    }
    return { release };
  });
}
